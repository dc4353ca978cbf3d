import { InputError, type Delay, type Measures } from '@fpolicy/core';

/** A measure, or a percentile such as `timeInSystemP99` or `waitInQueueP99.9`. */
export type Quantity = keyof Measures | `${Delay}P${number}`;

export interface Percentile {
  readonly delay: Delay;
  readonly percent: number;
}

/** A checked quantity. */
export interface Target {
  readonly name: Quantity;
  readonly percentile?: Percentile;
}

const MEASURES: readonly string[] = [
  'meanInSystem',
  'busyProbability',
  'startupProbability',
  'blockingProbability',
  'throughput',
  'meanTimeInSystem',
  'meanWaitInQueue',
  'meanInQueue',
  'blockingEpisodeRate',
  'meanBlockedDuration',
] satisfies (keyof Measures)[];

export function checkQuantity(name: string, field: string): Target {
  if (MEASURES.includes(name)) return { name: name as Quantity };
  const match = /^(waitInQueue|timeInSystem)P(\d+(?:\.\d+)?)$/.exec(name);
  if (!match) {
    throw new InputError(
      field,
      `${JSON.stringify(name)} is not a measure`,
      `Use a percentile such as timeInSystemP99 or waitInQueueP95, or one of: ${MEASURES.join(', ')}`,
    );
  }
  const percent = Number(match[2]);
  if (!(percent > 0 && percent <= 99.9999)) {
    const problem = 'must name a percentile above 0 and at most 99.9999';
    throw new InputError(field, problem, `Write the 99.9th as ${match[1]}P99.9`);
  }
  return { name: name as Quantity, percentile: { delay: match[1] as Delay, percent } };
}
