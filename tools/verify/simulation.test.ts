// The optimizer on top of the simulation engine.
import { solve } from '@fpolicy/core';
import { erlang, exponential } from '@fpolicy/distributions';
import { compareHabits, evaluate, optimize } from '@fpolicy/optimizer';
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

// With F = 0, a pause serves K customers and idles the server for 2, which only K over 8 makes up for.
const paused = { ...plain, startupRate: 0.5, arrivalRate: 0.8, backlog: true };
const engines = [simulationEngine({ arrivals: 5_000 })];

test('a search passes over the policies under which a backlog grows without end', () => {
  const best = optimize({ ...paused, capacity: 6 }, { perEpisode: 1 }, { engines });
  expect(best.threshold).toBeGreaterThan(0);
  expect(best.curve[0]).toBe(Infinity);
  expect(best.allowed[0].from).toBeGreaterThan(0);

  const goal = { minimize: 'capacity', limits: { meanBacklog: 100 }, engines };
  const least = optimize({ ...paused, capacity: { from: 1, to: 12 } }, {}, goal);
  expect(least).toMatchObject({ feasible: true, binding: ['meanBacklog'] });
  expect(least.capacity).toBeGreaterThan(3);
});

test('a search that finds no other says so', () => {
  expect(() =>
    optimize({ ...paused, capacity: { from: 1, to: 3 } }, { holding: 1 }, { engines }),
  ).toThrow(/grows without end at capacity 3 .*found no policy/);
});

test('habits and comparisons leave such policies out, and one that is asked for is refused', () => {
  const problem = { queue: { ...paused, capacity: 6 }, costs: { holding: 1 }, engines };
  expect(compareHabits(problem, 6).map(({ habit }) => habit)).not.toContain('0');
  expect(() => evaluate(problem, [{ capacity: 6, threshold: 0 }])).toThrow(/without end/);
});
