// Gives any quantity of any policy of one queue, whichever engine answers.
import { chooseEngine, type Chosen } from '@fpolicy/core';
import {
  InputError,
  toEstimate,
  type Bounds,
  type Engine,
  type Estimate,
  type Given,
  type Measures,
  type PolicyTable,
  type Queue,
} from '@fpolicy/core/contract';
import type { Target } from './problem.js';
import { chooseStrategy, type Strategy } from './strategy.js';

export interface Choice {
  readonly capacity: number;
  readonly threshold: number;
}

interface Percentile {
  readonly value: number;
  /** Absent where nothing was drawn at random. */
  readonly interval?: Bounds;
  readonly warnings: string[];
}

export interface Evaluator extends Pick<Chosen, 'engine' | 'solver'> {
  readonly strategy: Strategy;
  table(capacity: number): PolicyTable;
  /** The figure that results hold. Where it may be only a bound, `estimate` says so. */
  value(target: Target, choice: Choice): number;
  percentile(target: Target, choice: Choice): Percentile;
  estimate(target: Target, choice: Choice): Estimate;
  /** By threshold, what a limit is held against: the value, or the worse end of its interval. */
  worstCase(target: Target, capacity: number): (threshold: number) => number;
  /** The same queue on fresh random numbers, or this evaluator where nothing is random. */
  reporter(round: number): Evaluator;
  /** The same numbers with rare losses estimated, where the solver offers that. */
  withRareEvents(): Evaluator;
}

/** Fresh solvers come from `chosen`, so all evaluators of a queue share the numbers of a round. */
function wrapSolver(chosen: Chosen, solver = chosen.solver): Evaluator {
  const { engine } = chosen;
  // An exact table takes O(K) steps to build, and a search reads it once for each threshold.
  let latest: PolicyTable | undefined;
  const table = (capacity: number): PolicyTable =>
    latest?.capacity === capacity ? latest : (latest = solver.thresholds(capacity));

  // A percentile takes a run of its own and is read several times. Keeping it halves a search.
  const percentiles = new Map<string, Percentile>();
  function percentile(target: Target, { capacity, threshold }: Choice): Percentile {
    const key = `${capacity} ${threshold} ${target.name}`;
    if (!percentiles.has(key)) {
      const { delay, percent } = target.percentile!;
      const found = solver.waitingTimes(threshold, capacity)[delay];
      const [value, interval] = [found.percentile(percent), found.interval?.(percent)];
      percentiles.set(key, { value, interval, warnings: found.warnings ?? [] });
    }
    return percentiles.get(key)!;
  }

  function byThreshold(target: Target, capacity: number): (threshold: number) => number {
    const { name } = target;
    if (target.percentile) return (threshold) => percentile(target, { capacity, threshold }).value;
    if (name === 'capacity') return () => capacity;
    if (name === 'servers') return () => solver.queue.servers ?? 1;
    if (name !== 'meanTimeToFirstClosing') return table(capacity).measure(name as keyof Measures);
    const time = solver.meanTimeToFirstClosing?.(capacity);
    if (time !== undefined) return () => time;
    const problem = `needs an exact engine, and this queue is answered by ${engine}`;
    throw new InputError(name, problem, 'Use blockingEpisodeRate');
  }

  const value: Evaluator['value'] = (target, { capacity, threshold }) =>
    byThreshold(target, capacity)(threshold);
  const interval = (target: Target, choice: Choice): Bounds | undefined =>
    target.percentile
      ? percentile(target, choice).interval
      : table(choice.capacity).intervals?.(choice.threshold)[target.name as keyof Measures];
  const evaluator: Evaluator = {
    engine,
    solver,
    strategy: chooseStrategy(engine),
    table,
    percentile,
    value,
    estimate: (target, choice) => toEstimate(value(target, choice), interval(target, choice)),
    worstCase(target, capacity) {
      const valueAt = byThreshold(target, capacity);
      if (!table(capacity).intervals) return valueAt;
      const lower = target.better === 'lower';
      return (threshold) => {
        if (table(capacity).refusal?.(threshold)) return lower ? Infinity : 0;
        const found = interval(target, { capacity, threshold });
        // Where times are drawn, a limit of 0 is met if no replay lost anyone.
        if ('bound' in target && target.bound === 0)
          return found?.boundOnly ? 0 : valueAt(threshold);
        return found?.[lower ? 'high' : 'low'] ?? valueAt(threshold);
      };
    },
    reporter: (round) =>
      chosen.solver.fresh ? wrapSolver(chosen, chosen.solver.fresh(round)) : evaluator,
    withRareEvents: () => wrapSolver(chosen, solver.withRareEvents?.() ?? solver),
  };
  return evaluator;
}

export function createEvaluator(
  queue: Given<Queue>,
  engines?: readonly Engine[],
  percentiles = false,
): Evaluator {
  return wrapSolver(chooseEngine(queue, engines, { percentiles }));
}
