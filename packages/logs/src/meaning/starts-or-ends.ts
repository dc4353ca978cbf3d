// Infers from the data whether stamps mark the starts of requests or their ends. This is the last
// resort, for a log where no setting, format or heading says which.
import type { Stamps } from '../options.js';
import { shareFalling, spreadStamps } from './clock.js';
import { measureCrowding, type Crowding } from './crowding.js';
import { orderRows } from './order.js';
import { countWorkers } from './workers.js';

/**
 * Only this many rows are examined, around the longest duration, where the two readings differ most.
 * The number is a judgement: more rows cost time, and fewer leave more logs undecided.
 */
const ROWS_COMPARED = 20_000;

/** In simulated pools, the wrong reading never came out ahead by this factor on a precise clock. */
const MORE_OVERTAKING = 1.15;

/** Returns what the stamps mark, or undefined if the data fit both readings. */
export function inferStamps(
  stamps: Float64Array,
  durations: Float64Array,
  tick: number,
): Stamps | undefined {
  let longest = 0;
  for (let row = 0; row < durations.length; row++)
    if (durations[row] > (durations[longest] || 0)) longest = row;
  const from = Math.max(0, longest - ROWS_COMPARED / 2);
  const [written, lengths] = [stamps, durations].map((all) =>
    all.subarray(from, from + ROWS_COMPARED),
  );
  const shifted = (times: Float64Array, sign: number): Float64Array =>
    times.map((time, row) => time + sign * lengths[row]);

  // A log is written in order of arrival or of ending. If the stamps are out of order but adding the
  // durations sorts them, they are starts. If subtracting the durations sorts them, they are ends.
  if (Math.abs(shareFalling(written) - 0.5) < 0.45) {
    const inOrder = (sign: number): boolean =>
      shareFalling(shifted(written, sign), 2 * tick) < 0.01;
    if (inOrder(1) !== inOrder(-1)) return inOrder(1) ? 'start' : 'end';
  }
  // In a line few requests overtake many others, but under the wrong reading many seem to.
  const spread = tick ? spreadStamps(written, tick, 'end') : written;
  const [asStarts, asEnds] = [spread, shifted(spread, -1)].map((arrivals) =>
    measureCrowding(orderRows(arrivals), arrivals, lengths),
  );
  // The score sums the squares of the numbers overtaken. It starts at 100, so that a few cannot decide.
  const scoreOvertaking = ({ overtook }: Crowding): number =>
    overtook.reduce((sum, requests, others) => sum + requests * others ** 2, 100);
  const beats = (one: Crowding, other: Crowding): boolean =>
    scoreOvertaking(other) > MORE_OVERTAKING * scoreOvertaking(one) && countWorkers(one).waited;
  return beats(asEnds, asStarts) ? 'end' : beats(asStarts, asEnds) ? 'start' : undefined;
}
