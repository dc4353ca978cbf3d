import type { Queue, ThresholdBlock, ThresholdTable } from '@fpolicy/core';
import { NO_COSTS, type CostParts } from './costs.js';
import type { Mask } from './limits.js';
import type { Task } from './problem.js';
import type { Quantity } from './quantities.js';

/** The weights of the three contrasts in a cost. */
export interface Weights {
  readonly queue: number;
  readonly loss: number;
  readonly closings: number;
}

/** By L = Lq + P_b, P_b = ρ(1 − P_bl) and Pₛ = closings/β, a cost has only three free parts. */
export function weightsOf(
  prices: CostParts,
  { arrivalRate, startupRate, service }: Queue,
): Weights {
  return {
    queue: prices.holding,
    loss: arrivalRate * (prices.lostCustomer - (prices.holding + prices.busy) * service.mean),
    closings: prices.perEpisode + prices.startup / startupRate,
  };
}

/** A number that orders thresholds as the cost does, even where their costs are equal in doubles. */
export function rank({ contrasts, first }: ThresholdBlock, weights: Weights, f: number): number {
  return (
    weights.queue * contrasts.meanInQueue[f - first] +
    weights.loss * contrasts.blockingProbability[f - first] +
    weights.closings * contrasts.blockingEpisodeRate[f - first]
  );
}

function lowestByWeights(table: ThresholdTable, weights: Weights, mask?: Mask): number {
  // In overload the loss contrast underflows to 0 from some threshold on, but it still falls.
  const lastTieWins = weights.queue === 0 && weights.closings === 0 && weights.loss > 0;
  let best = -1;
  let lowest = Infinity;
  for (let f = 0; f < table.length;) {
    const block = table.blockAt(f);
    for (const end = f + block.length; f < end; f++) {
      const key = rank(block, weights, f);
      if (key > lowest || (key === lowest && !lastTieWins) || (mask && !mask[f])) continue;
      best = f;
      lowest = key;
    }
  }
  return best;
}

function lowestByKey(length: number, key: (f: number) => number, mask?: Mask): number {
  let best = -1;
  let lowest = Infinity;
  for (let f = 0; f < length; f++) {
    const value = !mask || mask[f] ? key(f) : Infinity;
    if (value >= lowest) continue;
    best = f;
    lowest = value;
  }
  return best;
}

/** The costs under which the total is a multiple of one measure. */
const AS_COST: Partial<Record<Quantity, Partial<CostParts>>> = {
  meanInSystem: { holding: 1 },
  busyProbability: { busy: 1 },
  startupProbability: { startup: 1 },
  blockingProbability: { lostCustomer: 1 },
  blockingEpisodeRate: { perEpisode: 1 },
};

/** The best allowed threshold for a cost or a mean measure, or −1 if none is allowed. */
export function bestThreshold(
  table: ThresholdTable,
  task: Task,
  queue: Queue,
  mask?: Mask,
): number {
  const name = task.objective?.name;
  if (!name) return lowestByWeights(table, weightsOf(task.prices, queue), mask);
  if (AS_COST[name])
    return lowestByWeights(table, weightsOf({ ...NO_COSTS, ...AS_COST[name] }, queue), mask);
  if (name === 'meanInQueue')
    return lowestByWeights(table, { queue: 1, loss: 0, closings: 0 }, mask);
  if (name === 'meanBlockedDuration') return lowestByKey(table.length, table.measure(name), mask);

  // The mean wait is Lq/throughput. This is its difference from F = 0, over a constant.
  const busy = table.measure('busyProbability');
  const weights = {
    queue: busy(0),
    loss: table.measures(0).meanInQueue * queue.arrivalRate * queue.service.mean,
    closings: 0,
  };
  const first = rank(table.blockAt(0), weights, 0);
  return lowestByKey(
    table.length,
    (f) => (rank(table.blockAt(f), weights, f) - first) / busy(f),
    mask,
  );
}
