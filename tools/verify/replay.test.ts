import { chooseEngine } from '@fpolicy/core';
import { deterministic } from '@fpolicy/distributions';
import { optimize } from '@fpolicy/optimizer';
import { replayEngine } from '@fpolicy/simulator';
import { expect, test } from 'vitest';
import { asRecorded, burstyTrace } from '../reference/traces.js';

const engines = [replayEngine()];

test.each([1, 2, 3])('the search comes near the best of all policies on trace %i', (seed) => {
  const capacity = { from: 4, to: 160 };
  const startup = deterministic({ mean: 0.5 });
  const queue = { ...asRecorded(burstyTrace(1500, seed)), servers: 4, startup };
  const { solver } = chooseEngine({ ...queue, capacity: capacity.to }, engines);
  const all = [];
  for (let k = capacity.from; k <= capacity.to; k++) {
    for (let f = 0; f < k; f++) all.push({ k, ...solver.thresholds(k).measures(f) });
  }
  const costOf = (policy) =>
    0.04 * policy.meanInSystem +
    queue.arrivalRate * policy.blockingProbability +
    20 * policy.blockingEpisodeRate;
  const costs = { holding: 0.04, lostCustomer: 1, perEpisode: 20 };
  const cheapest = optimize({ ...queue, capacity }, costs, { engines });
  expect(cheapest.search).toBe('coarse-to-fine');
  expect(cheapest.cost).toBeLessThanOrEqual(1.01 * Math.min(...all.map(costOf)));
  const row = all.filter(({ k }) => k === cheapest.capacity);
  expect(cheapest.cost).toBeCloseTo(Math.min(...row.map(costOf)), 12);

  const loss = solver.thresholds(80).measures(40).blockingProbability;
  const goal = { limits: { blockingProbability: loss }, minimize: 'capacity', engines };
  const smallest = optimize({ ...queue, capacity }, {}, goal);
  expect(smallest.feasible).toBe(true);
  const least = all.find(({ blockingProbability }) => blockingProbability <= loss).k;
  expect(smallest.capacity).toBeLessThanOrEqual(1.02 * least);
});
