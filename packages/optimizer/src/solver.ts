import { analyze, type Analysis, type Measures, type ThresholdTable } from '@fpolicy/core';
import type { QueueChoice } from './problem.js';
import type { Target } from './quantities.js';

export interface Choice {
  readonly capacity: number;
  readonly threshold: number;
}

/** An analysis that keeps its latest table, which is what cost cases on one queue share. */
export interface Solver {
  readonly analysis: Analysis;
  table(capacity: number): ThresholdTable;
  valueOf(target: Target, choice: Choice): number;
}

export function createSolver(queue: QueueChoice, largest: number): Solver {
  const analysis = analyze({ ...queue, capacity: largest });
  let latest: ThresholdTable | undefined;
  const table = (capacity: number): ThresholdTable =>
    latest?.capacity === capacity ? latest : (latest = analysis.thresholds(capacity));
  return {
    analysis,
    table,
    valueOf({ name, percentile }, { capacity, threshold }) {
      if (!percentile) return table(capacity).measures(threshold)[name as keyof Measures];
      const delays = analysis.waitingTimes(threshold, capacity);
      return delays[percentile.delay].percentile(percentile.percent);
    },
  };
}
