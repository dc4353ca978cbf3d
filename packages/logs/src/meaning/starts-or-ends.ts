// Whether stamps that nothing else explains mark the starts of requests or their ends.
import type { Stamps } from '../options.js';
import { shareFalling, spreadStamps } from './clock.js';
import { measureCrowding, type Crowding } from './crowding.js';
import { filledRows, sortRows } from './order.js';
import { countWorkers } from './workers.js';

/** The rows around the longest duration, from which the data tell starts from ends. */
const ROWS_COMPARED = 20_000;

/** In simulated pools, the wrong reading never came out ahead by this factor on a precise clock. */
const MORE_OVERTAKING = 1.15;

/** What the data show the stamps to mark, if they do. */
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

  // Lines are in order of arrival or of ending. Where the stamps are not in order, they mark the other.
  if (Math.abs(shareFalling(written) - 0.5) < 0.45) {
    const inOrder = (sign: number): boolean =>
      shareFalling(shifted(written, sign), 2 * tick) < 0.01;
    if (inOrder(1) !== inOrder(-1)) return inOrder(1) ? 'start' : 'end';
  }
  // In a line few requests overtake many others, but under the wrong reading many seem to.
  const spread = tick ? spreadStamps(written, tick, 'end') : written;
  const [asStarts, asEnds] = [spread, shifted(spread, -1)].map((arrivals) =>
    measureCrowding(sortRows(filledRows(arrivals), arrivals), arrivals, lengths),
  );
  const weigh = ({ overtook }: Crowding): number =>
    overtook.reduce((sum, requests, others) => sum + requests * others ** 2, 100);
  const beats = (one: Crowding, other: Crowding): boolean =>
    weigh(other) > MORE_OVERTAKING * weigh(one) && countWorkers(one).waited;
  return beats(asEnds, asStarts) ? 'end' : beats(asStarts, asEnds) ? 'start' : undefined;
}
