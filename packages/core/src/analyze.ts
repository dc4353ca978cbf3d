import { findBand } from './band.js';
import { findPassages, type Passages } from './passages.js';
import { checkCapacity, checkQueue, checkThreshold, type Queue } from './queue.js';
import { describeStartup } from './startup.js';
import { stateProbabilities, type StateProbabilities } from './states.js';
import { tabulateThresholds, type ThresholdTable } from './thresholds.js';
import { countVisits, type Visits } from './visits.js';
import { describeDelays, type Delays } from './waiting/delays.js';
import { createLevelTransforms, type Delay, type LevelTransforms } from './waiting/levels.js';
import { sharesOver } from './waiting/shares.js';

/** One queue, ready for any threshold and any capacity up to its own. */
export interface Analysis {
  readonly queue: Queue;
  /** Roughly how many steps the first question will take. Later ones share them. */
  readonly work: number;
  thresholds(capacity?: number): ThresholdTable;
  probabilities(threshold: number, capacity?: number): StateProbabilities;
  waitingTimes(threshold: number, capacity?: number): Delays;
  /**
   * P(delay > time) under every threshold at once. With `comparedWith`, each is refined only
   * until it is clear on which side of that share it lies.
   */
  sharesOver(delay: Delay, time: number, capacity?: number, comparedWith?: number): Float64Array;
}

/**
 * Checks a queue and sizes the work, which is cheap. The part that all policies share is done
 * once, when the first of them is asked for.
 */
export function analyze(queue: Queue): Analysis {
  checkQueue(queue);
  const { model = 'exact' } = queue;
  const band = findBand(queue);
  const load = queue.arrivalRate * queue.service.mean;
  let found: Passages | undefined;
  let transforms: LevelTransforms | undefined;

  function passages(capacity: number): Passages {
    checkCapacity(capacity, model, queue.capacity);
    return (found ??= findPassages(band, describeStartup(queue, band), load, queue.capacity));
  }
  function visits(threshold: number, capacity: number): Visits {
    checkThreshold(threshold, capacity, model);
    return countVisits(passages(capacity), capacity, threshold);
  }
  function levels(capacity: number): LevelTransforms {
    const shared = passages(capacity);
    return (transforms ??= createLevelTransforms(queue, shared));
  }

  return {
    queue,
    work: band.work,
    thresholds: (capacity = queue.capacity) =>
      tabulateThresholds(passages(capacity), queue, capacity),
    probabilities(threshold, capacity = queue.capacity) {
      const counted = visits(threshold, capacity);
      return stateProbabilities(passages(capacity), counted, capacity, threshold);
    },
    waitingTimes(threshold, capacity = queue.capacity) {
      const counted = visits(threshold, capacity);
      return describeDelays(levels(capacity), counted, capacity);
    },
    sharesOver: (delay, time, capacity = queue.capacity, comparedWith) =>
      sharesOver(levels(capacity), passages(capacity), { delay, time, capacity, comparedWith }),
  };
}
