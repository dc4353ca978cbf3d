// The optimizer on top of the simulation engine.
import { solve } from '@fpolicy/core';
import { erlang, exponential } from '@fpolicy/distributions';
import { optimize } from '@fpolicy/optimizer';
import { simulationEngine } from '@fpolicy/simulator';
import { expect, test } from 'vitest';

const plain = { startupRate: 1, service: exponential({ mean: 1 }) };

test('a limit whose interval has no end is not met, and is named', () => {
  const queue = { ...plain, arrivalRate: 0.1, capacity: 20 };
  const engines = [simulationEngine({ arrivals: 5_000 })];
  expect(optimize(queue, {}, { limits: { meanBlockedDuration: 3 }, engines })).toMatchObject({
    feasible: false,
    binding: ['meanBlockedDuration'],
  });
});

test('a policy chosen by simulation is near the best, and truly meets its limit', () => {
  const queue = {
    ...plain,
    arrivalRate: 2.4,
    servers: 3,
    service: erlang({ k: 2, mean: 1 }),
    capacity: { from: 3, to: 30 },
  };
  const goal = { limits: { blockingProbability: 0.01 }, minimize: 'capacity' };
  const found = optimize(
    queue,
    {},
    { ...goal, engines: [simulationEngine({ arrivals: 200_000 })] },
  );
  const { capacity, threshold } = found;
  expect(solve({ ...queue, capacity, threshold }).measures.blockingProbability).toBeLessThan(0.01);
  expect(capacity).toBeLessThanOrEqual(optimize(queue, {}, goal).capacity + 1);
});
