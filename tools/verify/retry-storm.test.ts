import { simulate } from '@fpolicy/simulator';
import { loadStudy } from '@fpolicy/study/node';
import { expect, test } from 'vitest';
import { ROOT } from '../packaging/packages.js';

test('each change that examples/retry-storm.yaml names ends its storm', async () => {
  const { problem } = await loadStudy(`${ROOT}examples/retry-storm.yaml`);
  const run = (capacity, threshold) => {
    const { measures, warnings } = simulate(
      { ...problem.queue, capacity, threshold },
      { arrivals: 40_000 },
    );
    return { failure: measures.failureProbability.estimate, warnings: warnings.join() };
  };
  const storm = run(100, 99);
  expect(storm.failure).toBeGreaterThan(0.8);
  expect(storm.warnings).toMatch(/Retry storm/);
  for (const { failure, warnings } of [run(100, 10), run(40, 39)]) {
    expect(failure).toBeLessThan(0.1);
    expect(warnings).not.toMatch(/storm/);
  }
});
