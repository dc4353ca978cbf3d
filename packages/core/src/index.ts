export { analyze, type Analysis } from './analyze.js';
export { InputError, PrecisionError } from './errors.js';
export type { Measures } from './measures.js';
export type { Model, Queue, QueueWithThreshold } from './queue.js';
export type { RecursionSteps } from './recursion.js';
export {
  withMean,
  type ArrivalCounts,
  type ComplexValues,
  type ServiceTime,
  type TransformLine,
} from './service-time.js';
export { solve, waitingTimes, type Solution } from './solve.js';
export { solveByRecursion, type RecursiveSolution } from './solve-by-recursion.js';
export type { StateProbabilities } from './states.js';
export type { Contrasts, ThresholdBlock } from './threshold-block.js';
export type { ThresholdTable } from './thresholds.js';
export type { DelayDistribution, Delays, Percentiles } from './waiting/delays.js';
export type { Delay } from './waiting/levels.js';
