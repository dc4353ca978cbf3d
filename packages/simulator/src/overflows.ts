// Counts a policy's losses on a log by replaying only the arrivals among which the door can close.
// Until it first closes in a busy period, the policy agrees with the run with no door.
import { emptyTotals, type QueueWithThreshold } from '@fpolicy/core/contract';
import { admit, emptyState, type State } from './admit.js';
import { replaceEarliest } from './heap.js';
import { findPeriods, type OpenRun, type Period } from './open-run.js';
import type { Path } from './paths.js';

/** The part of a busy period in which the door can close, and the state of a pass as it gets there. */
interface Overflow {
  readonly start: number;
  readonly first: number;
  readonly last: number;
  readonly state: State;
}

/** The state before arrival `first` brings the count to K. It follows from the K − 1 then present. */
function restoreState(
  path: Path,
  { waits }: OpenRun,
  state: State,
  start: number,
  first: number,
): State {
  const { times, services, tie } = path;
  const { free, starts, capacity } = state;
  for (let i = first - 1, present = 0; i >= start; i--) {
    const place = starts.length - (first - i);
    if (place < 0 && present === capacity - 1) break;
    const begins = (times.values[i] - times.values[first]) * times.scale + waits[i];
    const leaves = begins + services.values[i] * services.scale;
    if (place >= 0) starts[place] = begins;
    if (leaves > tie) present++;
    if (leaves > free[0]) replaceEarliest(free, free.length - 2, leaves);
  }
  return state;
}

/** A pass checks its losses every K + this many arrivals, since a check takes about K steps. */
const STRIDE = 64;

export interface LossCount {
  /** The number lost, or any number over `most` if it is over that. */
  readonly lost: number;
  /** How many arrivals were replayed to find it. */
  readonly replayed: number;
}

export type LossCounter = (policy: QueueWithThreshold, most: number) => LossCount;

/** The counter is fastest if the policies of one capacity are asked about in a row. */
export function prepareLossCounter(path: Path, open: OpenRun): LossCounter {
  const { values: times, scale } = path.times;
  const busyPeriods = findPeriods(open.counts, 1);
  let latest:
    { periods: Period[]; overflows: Overflow[]; empty: State; scratch: State } | undefined;

  function findOverflow({ start, end }: Period, policy: QueueWithThreshold): Overflow {
    let [first, last] = [start, end - 1];
    while (open.counts[first] < policy.capacity) first++;
    while (open.counts[last] < policy.capacity) last--;
    const state = restoreState(path, open, emptyState(path, policy), start, first);
    return { start, first, last, state };
  }

  return (policy, most) => {
    const { capacity, threshold } = policy;
    if (latest?.empty.capacity !== capacity) {
      // At a capacity of 1 every admission closes the door, so no part of the log can be skipped.
      const periods =
        capacity > 1
          ? busyPeriods.filter(({ peak }) => peak >= capacity)
          : [{ start: 0, end: times.length, peak: 1 }];
      const [empty, scratch] = [emptyState(path, policy), emptyState(path, policy)];
      latest = { periods, overflows: [], empty, scratch };
    }
    const { periods, overflows, empty, scratch: state } = latest;
    const totals = emptyTotals();
    let next = 0;
    for (let i = 0; i < periods.length && totals.lost <= most; i++) {
      overflows[i] ??= findOverflow(periods[i], policy);
      const { start, first, last, state: full } = overflows[i];
      // A door that stays closed into this period opens on an empty system.
      const { free, starts } = next > start ? empty : full;
      if (next <= start) next = first;
      state.free.set(free);
      state.starts.set(starts);
      state.threshold = threshold;
      state.oldest = 0;
      state.opensAt = -Infinity;
      while (next <= last && totals.lost <= most) {
        const end = Math.min(next + capacity + STRIDE, last + 1);
        admit(path, state, [next, end], totals);
        next = end;
      }
      // The state's clock now counts from arrival `next`. All are lost until the door opens.
      const origin = times[next];
      while (next < times.length && state.opensAt > (times[next] - origin) * scale + path.tie) {
        totals.lost++;
        next++;
      }
    }
    return { lost: totals.lost, replayed: totals.arrivals };
  };
}
