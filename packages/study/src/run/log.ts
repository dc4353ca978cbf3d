// What a report on a log draws.
import type { Timeline } from '@fpolicy/core/contract';
import { evaluate, type Policy, type Quantity } from '@fpolicy/optimizer';
import type { Study } from '../format/study.js';
import { problemAround } from './decide.js';
import { solverOf } from './solver.js';
import { percentileOf, spread } from './trade-offs.js';

export interface LogView {
  readonly timeline: Timeline;
  /** The percentile that the study limits or minimizes, or else the p99 time in system. */
  readonly latency: Quantity;
  /** Other capacities, each with a threshold that is the same share of it as the policy's. */
  readonly byCapacity: {
    readonly capacity: number;
    readonly threshold: number;
    readonly loss: number;
    readonly latency: number;
  }[];
}

const [BINS, CAPACITIES] = [300, 25];

/** Nothing, unless the study replays a trace. */
export function logViewOf(study: Study, policy: Policy): LogView | undefined {
  const around = problemAround(study, policy);
  if (around.queue.arrivals?.type !== 'trace') return undefined;
  const { capacity, threshold } = policy;
  const latency = percentileOf(around) ?? 'timeInSystemP99';
  const least = around.queue.servers ?? 1;
  const most = Math.min(Math.max(2 * capacity, least + 10), 1_000_000);
  const choices = [...new Set([...spread(least, most, CAPACITIES), capacity])]
    .sort((x, y) => x - y)
    .map((k) => ({
      capacity: k,
      threshold: Math.max(0, Math.round((k * (threshold + 1)) / capacity) - 1),
    }));
  return {
    timeline: solverOf(around, capacity).timeline!(threshold, capacity, BINS),
    latency,
    byCapacity: evaluate({ ...around, show: [latency] }, choices).map((one, i) => ({
      ...choices[i],
      loss: one.measures.blockingProbability,
      latency: one.values![latency]!,
    })),
  };
}
