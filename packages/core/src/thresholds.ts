import { columns, TINY } from './columns.js';
import { measuresAt, type BaseMeasures, type Measures } from './measures.js';
import { timeFullPerClosing, type Passages } from './passages.js';
import { highestThreshold, type Queue } from './queue.js';

/**
 * Three measures, each less a constant and all divided by one positive number. Every cost is a
 * constant plus a weighted sum of these three, and the contrasts keep their digits where the
 * measures are equal in doubles, so rank thresholds by them.
 */
export interface Contrasts {
  readonly meanInQueue: Float64Array;
  readonly blockingProbability: Float64Array;
  readonly blockingEpisodeRate: Float64Array;
}

/** Every threshold of one capacity. Arrays are indexed by threshold. */
export interface ThresholdTable extends BaseMeasures {
  readonly capacity: number;
  /** The number of thresholds that the model allows. */
  readonly length: number;
  readonly contrasts: Contrasts;
  measures(threshold: number): Measures;
  /** What a reader of these measures should be told. Nearly always empty. */
  warnings(threshold: number): string[];
}

/**
 * Time splits into two kinds of stretch. One runs from the end of a closing service until the
 * system is open and empty (probability P) or the next closing service ends. The other starts
 * open and empty and ends the same ways, closing with probability k₁. In the long run they occur
 * in the ratio k₁ : P, so no step divides by k₁ and it may underflow.
 *
 * One step takes F − 1 to F. It carries the totals from level F to the stretch's end, with the
 * door open (`open…`) and with the startup running (no prefix). `…Gain` is a total less that of
 * draining with the door shut, kept apart so that a drain of size K² does not swamp it.
 */
function fill(passages: Passages, capacity: number, mean: number, block: Float64Array[]): void {
  const [
    inQueue,
    busy,
    episodeRate,
    blockedDuration,
    queueContrast,
    lossContrast,
    episodeContrast,
  ] = block;
  const { load, open, starting, deepest } = passages;
  const { staysShut, opens, duration } = passages.startup;
  const bottom = Math.min(capacity - 1, deepest);
  const k1 = open.closes[bottom];
  const emptyServices = 1 + open.extra[bottom];
  const emptyArea = open.area[bottom];
  const emptyTime = 1 / load + emptyServices;
  const emptyQueue = emptyArea / emptyTime;
  const emptyFull = timeFullPerClosing(passages, capacity - 1).value;
  const perTime = 1 / mean;

  let [empties, closes, services, area, full, servicesGain, areaGain] = [1, 0, 0, 0, 0, 0, 0];
  let [openEmpties, openCloses, openServices, openArea, openFull] = [1, 0, 0, 0, 0];
  let [openServicesGain, openAreaGain, shut, opened] = [0, 0, 1, 0];
  let [firstQueue, firstLoss, firstEpisodes] = [0, 0, 0];

  for (let n = 0; n < inQueue.length; n++) {
    if (n > 0) {
      const d = Math.min(capacity - n, deepest);
      const waiting = n - 1;
      const restOfDrain = (waiting * (waiting - 1)) / 2;

      let q = starting.descends[d];
      let k = starting.closes[d];
      let extra = starting.extra[d];
      let added = waiting * extra + starting.area[d];
      empties = staysShut * empties + q * openEmpties;
      closes = k + staysShut * closes + q * openCloses;
      services = 1 + extra + staysShut * services + q * openServices;
      area = waiting + added + staysShut * area + q * openArea;
      full = starting.full[d] + staysShut * full + q * openFull;
      servicesGain = extra - k * waiting + staysShut * servicesGain + q * openServicesGain;
      areaGain = added - k * restOfDrain + staysShut * areaGain + q * openAreaGain;

      q = open.descends[d];
      k = open.closes[d];
      extra = open.extra[d];
      added = waiting * extra + open.area[d];
      openEmpties = q * openEmpties;
      openCloses = k + q * openCloses;
      openServices = 1 + extra + q * openServices;
      openArea = waiting + added + q * openArea;
      openFull = open.full[d] + q * openFull;
      openServicesGain = extra - k * waiting + q * openServicesGain;
      openAreaGain = added - k * restOfDrain + q * openAreaGain;

      opened += shut * opens;
      shut *= staysShut;
      if (shut < TINY) shut = 0;
      if (empties < TINY) empties = 0;
      if (openEmpties < TINY) openEmpties = 0;
    }

    const drain = capacity - 1 - n;
    const allServices = drain + services;
    const allArea = (drain * (capacity + n - 2)) / 2 + area;
    const idle = shut * duration;
    const closed = drain + duration + full + empties * emptyFull;
    const weight = 1 / (k1 * (allServices + idle) + empties * emptyTime);
    inQueue[n] = (k1 * allArea + empties * emptyArea) * weight;
    busy[n] = Math.min(1, (k1 * allServices + empties * emptyServices) * weight);
    episodeRate[n] = k1 * weight * perTime;
    blockedDuration[n] = closed * mean;

    if (load > 1) {
      // Loss is 1 − 1/ρ plus the idle probability over ρ, and only the second part is small.
      queueContrast[n] = inQueue[n];
      lossContrast[n] = ((k1 * idle + empties / load) * weight) / load;
      episodeContrast[n] = episodeRate[n];
    } else if (n === 0) {
      firstQueue = (allArea - emptyQueue * (allServices + idle)) * weight;
      firstLoss = closed * weight;
      firstEpisodes = weight * perTime;
    } else {
      // Each measure less its value at F = 0, over k₁.
      const timeGain = servicesGain - opened * duration;
      const totalGain = k1 * timeGain - closes * emptyTime;
      queueContrast[n] = (areaGain - emptyQueue * timeGain - firstQueue * totalGain) * weight;
      lossContrast[n] = (full - closes * emptyFull - n - firstLoss * totalGain) * weight;
      episodeContrast[n] = -firstEpisodes * totalGain * weight;
    }
  }
}

/** The measures of every threshold in O(K), given the passages. */
export function tabulateThresholds(
  passages: Passages,
  queue: Queue,
  capacity: number,
): ThresholdTable {
  const { mean } = queue.service;
  const length = highestThreshold(capacity, queue.model) + 1;
  const block = columns(7, length);
  fill(passages, capacity, mean, block);
  const doubt = timeFullPerClosing(passages, capacity - 1).doubt * mean;
  const table: ThresholdTable = {
    capacity,
    length,
    meanInQueue: block[0],
    busyProbability: block[1],
    blockingEpisodeRate: block[2],
    meanBlockedDuration: block[3],
    contrasts: {
      meanInQueue: block[4],
      blockingProbability: block[5],
      blockingEpisodeRate: block[6],
    },
    measures: (threshold) => measuresAt(table, threshold, mean, queue.startupRate),
    warnings: (threshold) =>
      doubt > 1e-9 * table.meanBlockedDuration[threshold]
        ? [
            'Closings are too rare for double precision, so meanBlockedDuration is extrapolated ' +
              `and may be off by about ${doubt.toExponential(0)}.`,
          ]
        : [],
  };
  return table;
}
