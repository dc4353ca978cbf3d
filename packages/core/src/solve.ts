import { analyze } from './analyze.js';
import type { Measures } from './measures.js';
import type { QueueWithThreshold } from './queue.js';
import type { StateProbabilities } from './states.js';
import type { Delays } from './waiting/delays.js';

export interface Solution {
  readonly measures: Measures;
  readonly probabilities: StateProbabilities;
  /** What a reader of these numbers should be told. Nearly always empty. */
  readonly warnings: string[];
}

/** The steady state of a queue under one threshold. A value below 1e-280 may come out as 0. */
export function solve(queue: QueueWithThreshold): Solution {
  const analysis = analyze(queue);
  const probabilities = analysis.probabilities(queue.threshold);
  const table = analysis.thresholds();
  return {
    measures: table.measures(queue.threshold),
    probabilities,
    warnings: table.warnings(queue.threshold),
  };
}

/** The distributions of an admitted customer's wait and time in system, under the exact model. */
export function waitingTimes(queue: QueueWithThreshold): Delays {
  return analyze(queue).waitingTimes(queue.threshold);
}
