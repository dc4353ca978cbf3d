import { simulate } from '@fpolicy/simulator';
import { parseStudy, runStudy } from '@fpolicy/study';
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

test('a study leaves out the thresholds and points at which its backlog grows without end', () => {
  const { best, given, sweeps, warnings } = runStudy(
    parseStudy(`
      version: 1
      arrivalRate: 0.8
      service: { type: exponential, mean: 1 }
      startupRate: 0.5
      capacity: 6
      threshold: 0
      backlog: true
      costs: { perEpisode: 10 }
      simulate: { arrivals: 2000 }
      sweeps:
        - { vary: threshold, values: [0, 3], show: [meanBacklog] }
        - { vary: arrivalRate, values: [0.5, 1.1], show: [threshold] }`),
  );
  expect([best.threshold > 0, given]).toEqual([true, undefined]);
  expect(sweeps.map(({ points }) => points.map(({ value }) => value))).toEqual([[3], [0.5]]);
  expect(warnings.join()).toMatch(/yours of 0 among them.*arrivalRate 1.1: The backlog grows/);
});
