import { columns } from './columns.js';
import { MEASURES, measuresAt, type Measures } from './measures.js';
import { timeFullPerClosing, type Passages } from './passages.js';
import { checkThreshold, highestThreshold, type Queue } from './queue.js';
import { fillBlock, START, type Carried, type ThresholdBlock } from './threshold-block.js';

/** Every threshold of one capacity. Reading them in order is fastest. */
export interface ThresholdTable {
  readonly capacity: number;
  /** The number of thresholds that the model allows. */
  readonly length: number;
  /** The block that holds a threshold. Asking the table for another may overwrite its arrays. */
  blockAt(threshold: number): ThresholdBlock;
  measures(threshold: number): Measures;
  /** One measure, as a function of the threshold. */
  measure(name: keyof Measures): (threshold: number) => number;
  /** What a reader of these measures should be told. Nearly always empty. */
  warnings(threshold: number): string[];
}

/** A block fits in the processor's cache, where refilling it is quicker than touching new memory. */
const BLOCK = 8192;
/** A table that is read more often than this, as in a sweep of costs, keeps its blocks. */
const PASSES = 3;

function blockReader(
  passages: Passages,
  capacity: number,
  mean: number,
  length: number,
): ThresholdTable['blockAt'] {
  const carried: Carried[] = [START];
  const kept: ThresholdBlock[] = [];
  let arrays: Float64Array[] | undefined;
  let latest: ThresholdBlock | undefined;
  let filled = 0;

  function fill(index: number): ThresholdBlock {
    const first = index * BLOCK;
    arrays ??= columns(7, Math.min(BLOCK, length));
    const block = {
      first,
      length: Math.min(BLOCK, length - first),
      meanInQueue: arrays[0],
      busyProbability: arrays[1],
      blockingEpisodeRate: arrays[2],
      meanBlockedDuration: arrays[3],
      contrasts: {
        meanInQueue: arrays[4],
        blockingProbability: arrays[5],
        blockingEpisodeRate: arrays[6],
      },
    };
    carried[index + 1] = fillBlock(passages, capacity, mean, block, carried[index]);
    filled += block.length;
    if (filled > PASSES * length) [kept[index], arrays] = [block, undefined];
    return block;
  }

  return (threshold) => {
    if (latest && threshold >= latest.first && threshold < latest.first + latest.length)
      return latest;
    const index = Math.floor(threshold / BLOCK);
    while (carried.length <= index) fill(carried.length - 1);
    return (latest = kept[index] ?? fill(index));
  };
}

/** The measures of every threshold in O(K), given the passages. */
export function tabulateThresholds(
  passages: Passages,
  queue: Queue,
  capacity: number,
): ThresholdTable {
  const { model = 'exact', startupRate } = queue;
  const { mean } = queue.service;
  const length = highestThreshold(capacity, model) + 1;
  const read = blockReader(passages, capacity, mean, length);
  const doubt = timeFullPerClosing(passages, capacity - 1).doubt * mean;

  function blockAt(threshold: number): ThresholdBlock {
    checkThreshold(threshold, capacity, model);
    return read(threshold);
  }
  function measures(threshold: number): Measures {
    const block = blockAt(threshold);
    return measuresAt(block, threshold - block.first, mean, startupRate);
  }
  return {
    capacity,
    length,
    blockAt,
    measures,
    measure(name) {
      const formula = MEASURES[name];
      return (threshold) => {
        const block = blockAt(threshold);
        return formula(block, threshold - block.first, mean, startupRate);
      };
    },
    warnings: (threshold) =>
      doubt > 0 && doubt > 1e-9 * measures(threshold).meanBlockedDuration
        ? [
            'Closings are too rare for double precision, so meanBlockedDuration is extrapolated ' +
              `and may be off by about ${doubt.toExponential(0)}.`,
          ]
        : [],
  };
}
