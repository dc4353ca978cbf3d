import { expect, test } from 'vitest';
import { runEvents, total } from './batches.js';
import { prepareLossCounter, runWithoutDoor } from './overflows.js';
import { pathSource } from './source.js';

test('counting losses in the overflows alone agrees with the event run, ties and all', () => {
  let seed = 1;
  const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
  const service = { mean: 1 };
  let losing = 0;
  for (let trial = 0; trial < 150; trial++) {
    const [servers, length] = [1 + below(5), 20 + below(400)];
    const list = (draw) => ({ values: Float64Array.from({ length }, draw), scale: 0.1 });
    let now = 0;
    const path = {
      times: list(() => (now += below(12) === 0 ? below(60) : below(3))),
      services: list(() => below(4 * servers)),
      startups: list(() => below(trial % 2 ? 80 : 3)),
      tie: 1e-9,
    };
    const sample = { path, edges: [0, length], source: () => pathSource(path, {}) };
    const count = prepareLossCounter(path, runWithoutDoor(sample, { servers, service }));
    for (let capacity = servers; capacity < servers + 25; capacity += 1 + below(8)) {
      for (const threshold of [0, below(capacity), capacity - 1]) {
        const policy = { servers, service, capacity, threshold };
        const lost = total(runEvents(sample, policy), 'lost');
        expect(count(policy, lost).lost).toBe(lost);
        if (lost === 0) continue;
        expect(count(policy, lost - 1).lost).toBeGreaterThan(lost - 1);
        losing++;
      }
    }
  }
  expect(losing).toBeGreaterThan(1000);
});
