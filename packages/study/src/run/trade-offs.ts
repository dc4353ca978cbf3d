// What a report draws around a policy: loss against latency, and a map of the objective.
import { findQuantity, highestThreshold } from '@fpolicy/core/contract';
import {
  compareCapacities,
  evaluate,
  type Optimum,
  type Policy,
  type Problem,
  type Quantity,
  type Range,
} from '@fpolicy/optimizer';
import { rankedBy } from './decide.js';

/** Loss against latency as the threshold moves, at a few capacities. */
export interface TradeOff {
  readonly latency: Quantity;
  readonly points: {
    readonly capacity: number;
    readonly threshold: number;
    readonly loss: number;
    /** With clients, the share who fail. It then takes the place of the loss in the chart. */
    readonly failure?: number;
    /** Present where `loss` is only an upper bound. */
    readonly boundOnly?: true;
    readonly latency: number;
    readonly objective: number;
  }[];
}

/** The objective on a grid of policies, with null where a policy does not exist. */
export interface PolicyMap {
  readonly capacities: number[];
  readonly thresholds: number[];
  /** By capacity, then by threshold. */
  readonly objective: (number | null)[][];
  readonly feasible: boolean[][];
  /** A finer grid of the capacities that come near the best, where those are a small part of this one. */
  readonly detail?: PolicyMap;
}

export const isPercentile = (name: string): boolean => Boolean(findQuantity(name)?.percentile);

export function findPercentile({ limits = {}, minimize }: Problem): Quantity | undefined {
  return [minimize ?? [], Object.keys(limits)].flat().find(isPercentile) as Quantity | undefined;
}

/** Up to `count` whole numbers spread over a range, both ends included. */
export function spread(from: number, to: number, count: number): number[] {
  return [
    ...new Set(
      Array.from({ length: count }, (_, i) => Math.round(from + ((to - from) * i) / (count - 1))),
    ),
  ];
}

/** Enough of a curve to draw it, with its best point. */
export function sampleCurve({ curve, threshold }: Optimum): [number, number][] {
  const thresholds = new Set([...spread(0, curve.length - 1, 200), threshold]);
  const drawn = [...thresholds].filter((f) => Number.isFinite(curve[f]));
  return drawn.sort((x, y) => x - y).map((f) => [f, curve[f]]);
}

/** The value of a percentile that a policy was limited by or chosen for, or of a measure. */
export function readValue(policy: Policy, name: Quantity | 'cost'): number {
  if (name === 'cost') return policy.cost;
  return (
    [policy.objective, ...policy.limits].find((one) => one.name === name)?.value ??
    policy.values?.[name] ??
    policy.measures[name as keyof Policy['measures']]
  );
}

/** From here on a replay takes some milliseconds, and a chart makes do with fewer of them. */
export const isLongLog = ({ queue: { arrivals } }: Problem): boolean =>
  arrivals?.type === 'trace' && arrivals.times.length > 200_000;

export function tradeOff(problem: Problem, best: Policy): TradeOff {
  const { capacity: range, model, servers = 1 } = problem.queue;
  const percentile = findPercentile(problem);
  const latency = percentile ?? 'meanTimeInSystem';
  const around =
    typeof range === 'number'
      ? []
      : [2 / 3, 1.5].map((factor) => Math.round(factor * best.capacity));
  const capacities = new Set([
    best.capacity,
    ...around.filter(
      (k) => k >= Math.max((range as Range).from, servers) && k <= (range as Range).to,
    ),
  ]);
  const choices = [...capacities].flatMap((capacity) => {
    const thresholds = spread(
      0,
      highestThreshold(capacity, model),
      (percentile && capacity > 100) || best.engine === 'simulation' || isLongLog(problem) ? 7 : 31,
    );
    const all = new Set(capacity === best.capacity ? [...thresholds, best.threshold] : thresholds);
    return [...all].sort((x, y) => x - y).map((threshold) => ({ capacity, threshold }));
  });
  const ranked = evaluate(problem, choices, { toCompare: true }).filter(
    (policy) => !policy.intervals?.[rankedBy(policy).name]?.boundOnly,
  );
  const points = ranked.map((policy) => ({
    capacity: policy.capacity,
    threshold: policy.threshold,
    loss: policy.measures.blockingProbability,
    ...(policy.clients && { failure: policy.measures.failureProbability }),
    ...(policy.intervals?.blockingProbability?.boundOnly && { boundOnly: true as const }),
    latency: readValue(policy, latency),
    objective: rankedBy(policy).value,
  }));
  return { latency, points };
}

/** At most 32 evenly spaced values of a range, among them `through`. */
function gridThrough(through: number, from: number, to: number): number[] {
  const step = Math.ceil((to - from + 1) / 32);
  const first = from + ((through - from) % step);
  return Array.from({ length: Math.floor((to - first) / step) + 1 }, (_, i) => first + i * step);
}

/** A policy within this factor of the best is worth a place on the map. */
const NEAR = 2;

/** The neighbourhood of the best policy, where the capacity was searched. */
export function mapPolicies(problem: Problem, best: Optimum): PolicyMap | undefined {
  const { capacity: range, servers = 1 } = problem.queue;
  if (typeof range === 'number' || range.from === range.to || best.curve.length === 0)
    return undefined;
  const last = Math.min(range.to, Math.max(2 * best.capacity, range.from + 19));
  const compare = compareCapacities(problem, last);
  function mapRange(from: number, to: number): PolicyMap {
    const capacities = gridThrough(best.capacity, from, to);
    const thresholds = gridThrough(best.threshold, 0, to - 1);
    const columns = capacities.map(compare);
    return {
      capacities,
      thresholds,
      objective: columns.map(({ curve }) => thresholds.map((f) => curve[f] ?? null)),
      feasible: columns.map(({ allowed }) => thresholds.map((f) => allowed[f] === 1)),
    };
  }
  const first = Math.max(range.from, servers);
  const map = mapRange(first, last);
  const bound = NEAR * rankedBy(best).value;
  const near = map.capacities.filter((_, i) =>
    map.objective[i].some((value, j) => map.feasible[i][j] && value! <= bound),
  );
  const room = 2 * (map.capacities[1] - map.capacities[0]);
  const [from, to] = [Math.max(first, near[0] - room), Math.min(last, near.at(-1)! + room)];
  return to - from < (last - first) / 2 ? { ...map, detail: mapRange(from, to) } : map;
}
