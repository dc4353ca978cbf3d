// How crowded the logged system was, which shows whether requests waited and for how many workers.

/** Each list is indexed by a number of requests present. */
export interface Crowding {
  /** How many arrivals found so many present, and the sums of their durations and of the squares. */
  readonly found: Float64Array;
  readonly durations: Float64Array;
  readonly squares: Float64Array;
  /** The time for which so many were present. */
  readonly time: Float64Array;
  /** How many requests ended before so many that had arrived earlier. */
  readonly overtook: Float64Array;
  readonly count: number;
}

/** Counting stops after so many overtakings, a fraction of a second's work. Pools stay far below. */
const MOST_OVERTAKINGS = 3e7;

/**
 * Goes through `rows`, which are in order of arrival, and keeps the ends of those present in a sorted
 * list. The places that a new end moves forward in it are the requests that it overtakes.
 */
export function measureCrowding(
  rows: Uint32Array,
  arrivals: Float64Array,
  lengths: Float64Array,
): Crowding {
  // Only the few entries that are written to take memory.
  const [found, durations, squares, time, overtook, ends] = Array.from(
    { length: 6 },
    () => new Float64Array(rows.length + 1),
  );
  let [head, count, most, overtakings, now] = [0, 0, 0, 0, arrivals[rows[0]]];
  for (; count < rows.length && overtakings < MOST_OVERTAKINGS; count++) {
    const arrival = arrivals[rows[count]];
    const length = lengths[rows[count]];
    for (; head < count && ends[head] <= arrival; head++) {
      time[count - head] += ends[head] - now;
      now = ends[head];
    }
    const present = count - head;
    time[present] += arrival - now;
    now = arrival;
    found[present]++;
    durations[present] += length;
    squares[present] += length * length;
    most = Math.max(most, present + 1);
    let at = count;
    for (; at > head && ends[at - 1] > arrival + length; at--) ends[at] = ends[at - 1];
    ends[at] = arrival + length;
    overtook[count - at]++;
    overtakings += count - at;
  }
  for (; head < count; now = ends[head++]) time[count - head] += ends[head] - now;
  const cut = (list: Float64Array): Float64Array => list.slice(0, most + 1);
  return {
    found: cut(found),
    durations: cut(durations),
    squares: cut(squares),
    time: cut(time),
    overtook: cut(overtook),
    count,
  };
}

/** The least index beyond which a list of counts has at most `share` of its total. */
export function upperQuantile(counts: Float64Array, share: number): number {
  let spare = share * counts.reduce((sum, count) => sum + count, 0);
  let index = counts.length - 1;
  while (index > 0 && (spare -= counts[index]) >= 0) index--;
  return index;
}
