// The entry point of @fpolicy/core, which solves a queue exactly.

// Most programs need only these: the measures of one policy, its delays, or all thresholds at once.
export { analyze, solve, waitingTimes, type Solution } from './solve.js';
export { withMean, type ServiceTime } from './model/service-time.js';
export { InputError, PrecisionError } from './model/errors.js';
export type { Model, Queue, QueueWithThreshold } from './model/queue.js';
export type { Arrivals } from './model/arrivals.js';
export type { Measures } from './model/measures.js';
export type { DelayDistribution, Delays, Percentiles, StateProbabilities } from './model/engine.js';
export type { Delay } from './model/quantities.js';

// The paper's own recursion, for comparison.
export { solveByRecursion, type RecursiveSolution } from './recursion/solve-by-recursion.js';
export type { RecursionSteps } from './recursion/ten-steps.js';

// For those who choose among engines, read the tables of thresholds or supply a service time by hand.
export { chooseEngine, EXACT_ENGINES, type Chosen } from './choose.js';
export type { Analysis } from './passages/engine.js';
export type { Contrasts, ThresholdBlock } from './passages/threshold-block.js';
export type { ThresholdTable } from './passages/thresholds.js';
export type { ArrivalCounts, ComplexValues, Phases, TransformLine } from './model/service-time.js';
