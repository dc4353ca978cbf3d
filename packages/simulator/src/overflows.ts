// Counts a policy's losses on a log without replaying all of it. Refusing a customer delays nobody,
// so the count under a policy is never above the count with no door. The door can therefore close
// only where that count reaches K, and until it first does so in a busy period the two runs agree.
import { emptyTotals, type Queue, type QueueWithThreshold } from '@fpolicy/core/contract';
import { runEvents, type Sample } from './batches.js';
import { replaceEarliest } from './heap.js';
import { admit, emptyState, type State } from './pass.js';
import type { Path } from './paths.js';

/** What each customer of a log meets if the door never closes. */
export interface OpenRun {
  /** The count just after the arrival. */
  readonly counts: Int32Array;
  readonly waits: Float64Array;
}

/** A study makes several solvers for one log, and this run takes as long as ten passes. */
const latestRuns = new WeakMap<Float64Array, { inputs: unknown[]; run: OpenRun }>();

/** Only `patience` is kept of the clients, since the others change the count only through the door. */
export function runWithoutDoor(sample: Sample, queue: Queue): OpenRun {
  const { times, services } = sample.path!;
  const inputs = [times.scale, services.values, services.scale, queue.servers];
  const latest = latestRuns.get(times.values);
  if (!queue.patience && latest?.inputs.every((input, i) => input === inputs[i])) return latest.run;
  const length = sample.edges.at(-1)!;
  const [counts, waits] = [new Int32Array(length), new Float64Array(length)];
  const open = { ...queue, retry: undefined, timeout: undefined, capacity: Infinity, threshold: 0 };
  let arrived = 0;
  runEvents(sample, open, {
    attempt: (_time, _refused, present) => void (counts[arrived++] = present),
    exit: ({ customer, wait }) => void (waits[customer] = wait),
  });
  if (!queue.patience) latestRuns.set(times.values, { inputs, run: { counts, waits } });
  return { counts, waits };
}

/** The arrivals from `start` up to `end`, between which the count stays above some level. */
export interface Period {
  readonly start: number;
  readonly end: number;
  readonly peak: number;
}

/** Cuts a log at each arrival that leaves at most `calm` present, and drops the calm periods. */
export function findPeriods(counts: Int32Array, calm: number): Period[] {
  const periods: Period[] = [];
  for (let start = 0, end = 1; start < counts.length; start = end++) {
    let peak = 0;
    for (; end < counts.length && counts[end] > calm; end++) peak = Math.max(peak, counts[end]);
    if (peak > 0) periods.push({ start, end, peak });
  }
  return periods;
}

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
