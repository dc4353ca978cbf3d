// The fast way to run one policy over a list of arrivals. It gives the same totals as event-run.ts,
// against which it is tested.
import {
  addTotals,
  CLIENT_INPUTS,
  emptyTotals,
  findSetInput,
  type Queue,
  type QueueWithThreshold,
  type Totals,
} from '@fpolicy/core/contract';
import { admit, emptyState, type State } from './admit.js';
import type { Sample } from './batches.js';
import { isConstant } from './draws.js';
import { runWithoutDoor } from './open-run.js';
import type { Path } from './paths.js';

/** Of the clients' inputs a pass takes only a timeout and retries. Any other needs the event run. */
const EVENTS_ONLY = CLIENT_INPUTS.filter((name) => name !== 'timeout' && name !== 'retry');

/** A pass meets failures out of order, so it cannot draw retry delays as an event run does. */
export const canPass = (queue: Queue): boolean =>
  !findSetInput(queue, EVENTS_ONLY) && (!queue.retry?.delay || isConstant(queue.retry.delay));

/**
 * Does what `admit` does, on a log. Where the policy meets a stretch with an empty, open system and
 * the count stays below K, it does just what the run with no door did, whose totals are found once.
 */
function admitByStretches(
  path: Path,
  state: State,
  queue: QueueWithThreshold,
  [first, end]: [number, number],
  totals: Totals,
  waits?: Float64Array,
): void {
  const open = runWithoutDoor(path, queue);
  let next = first;
  for (const stretch of open.stretches) {
    const { start, peak } = stretch;
    if (start < next || stretch.end >= end || peak >= state.capacity) continue;
    // A call of `admit` takes K steps of its own, so it should cover a good share of K arrivals.
    if (next < start && start - next < state.capacity / 8) continue;
    if (!stretch.totals) {
      const roomy = { ...queue, capacity: Math.max(peak + 1, queue.servers ?? 1) };
      admit(path, emptyState(path, roomy), [start, stretch.end], (stretch.totals = emptyTotals()));
    }
    if (queue.retry && stretch.totals.timedOut > 0) continue;
    if (next < start) admit(path, state, [next, start], totals, waits);
    const isRetryDue = (state.retrying?.retries.nextAt ?? Infinity) < Infinity;
    const isCalm = Math.max(state.emptyAt, state.opensAt) <= path.tie && !isRetryDue;
    next = isCalm ? stretch.end : start;
    if (!isCalm) continue;
    addTotals(totals, stretch.totals);
    waits?.set(open.waits.subarray(start, next), start);
  }
  admit(path, state, [next, end], totals, waits);
}

function sumAhead(times: Float64Array, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) if (times[i] > 0) sum += times[i];
  return sum;
}

/** Moves what has yet to happen out of the time integrals of a batch, and returns it to open the next. */
function carryOver({ free, starts, emptyAt, startupAt, opensAt }: State, totals: Totals): Totals {
  const next = emptyTotals();
  next.waitingArea = sumAhead(starts, starts.length);
  next.serviceArea = sumAhead(free, free.length - 2);
  next.busyTime = Math.max(0, emptyAt);
  next.closedTime = Math.max(0, opensAt);
  next.startupTime = Math.max(0, opensAt - Math.max(0, startupAt));
  totals.waitingArea = Math.max(0, totals.waitingArea - next.waitingArea);
  totals.serviceArea = Math.max(0, totals.serviceArea - next.serviceArea);
  totals.busyTime = Math.max(0, totals.busyTime - next.busyTime);
  totals.closedTime = Math.max(0, totals.closedTime - next.closedTime);
  totals.startupTime = Math.max(0, totals.startupTime - next.startupTime);
  return next;
}

/**
 * Runs a whole path from an empty, open system, and gives the totals of the warm-up and of each
 * batch. The wait of each admitted customer is written to `waits`, at the index of the arrival.
 */
export function runPass(sample: Sample, queue: QueueWithThreshold, waits?: Float64Array): Totals[] {
  const path = sample.path!;
  const state = emptyState(path, queue, queue.retry && sample.source());
  // Drawn service times differ from one replay to the next, so those replays share no stretches.
  const isWholeLog = queue.arrivals?.type === 'trace' && queue.arrivals.serviceTimes;
  const batches: Totals[] = [];
  let totals = emptyTotals();
  let from = 0;
  for (const edge of sample.edges) {
    if (isWholeLog) admitByStretches(path, state, queue, [from, edge], totals, waits);
    else admit(path, state, [from, edge], totals, waits);
    from = edge;
    batches.push(totals);
    totals = carryOver(state, totals);
    if (sample.stopsAfter?.(batches)) break;
  }
  if (queue.retry && from === path.times.values.length) {
    // What follows a trace is counted, but is no part of its time averages.
    const last = batches.at(-1)!;
    const { waitingArea, serviceArea, busyTime, startupTime, closedTime } = last;
    admit(path, state, [from, from], last);
    Object.assign(last, { waitingArea, serviceArea, busyTime, startupTime, closedTime });
  }
  return batches;
}
