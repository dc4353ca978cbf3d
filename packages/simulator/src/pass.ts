// The fast way to run one policy over a list of arrivals. It needs no list of events, because first
// come first served fixes a customer's start and departure as they enter, and a closing fixes its
// own reopening. It gives the same totals as event-run.ts, against which it is tested.
import { emptyTotals, type QueueWithThreshold, type Totals } from '@fpolicy/core/contract';
import { replaceEarliest, nthEarliest } from './heap.js';
import type { Path } from './paths.js';

/** What a pass knows between two arrivals. Its times count from the first arrival of the block. */
export interface State {
  readonly capacity: number;
  threshold: number;
  /** When each server runs out of work, as a heap. Two places past its end hold `Infinity`. */
  readonly free: Float64Array;
  /** When the last K − c customers start service, in a ring whose oldest is at `oldest`. */
  readonly starts: Float64Array;
  oldest: number;
  /** When the last server runs out of work, and when the latest startup begins and ends. */
  emptyAt: number;
  startupAt: number;
  opensAt: number;
}

export function emptyState(path: Path, queue: QueueWithThreshold): State {
  const times = path.times.values;
  const { capacity, threshold } = queue;
  // Servers and places beyond the number of arrivals are never used.
  const servers = Math.min(queue.servers ?? 1, times.length + 1);
  return {
    capacity,
    threshold,
    free: new Float64Array(servers + 2).fill(Infinity, servers),
    starts: new Float64Array(Math.min(capacity - servers, times.length + 1)),
    oldest: 0,
    emptyAt: -Infinity,
    startupAt: -Infinity,
    opensAt: -Infinity,
  };
}

/** The clock restarts after so many arrivals, so that their rounding stays within a path's `tie`. */
const BLOCK = 2048;

/**
 * Adds to the totals all that the arrivals from `first` up to `end` bring, however late it happens.
 * Both loops belong in one function: V8 can otherwise stay in code that it compiled in the middle of
 * the inner one, which keeps the sums boxed and takes twice as long.
 */
export function admit(
  path: Path,
  state: State,
  [first, end]: [number, number],
  totals: Totals,
  recorded?: Float64Array,
): void {
  const block = Math.max(BLOCK, state.capacity);
  for (let from = first; from < end; from += block) {
    const to = Math.min(from + block, end);
    const { values: times, scale: timeScale } = path.times;
    const { values: services, scale: serviceScale } = path.services;
    const { values: startups, scale: startupScale } = path.startups;
    const { free, starts, threshold } = state;
    const [origin, tie] = [times[from], path.tie];
    const [servers, places] = [free.length - 2, starts.length];
    let { oldest, emptyAt, opensAt } = state;
    let served = 0;
    let waits = 0;
    let work = 0;
    let busyTime = 0;

    for (let i = from; i < to; i++) {
      const now = (times[i] - origin) * timeScale;
      const justAfter = now + tie;
      if (opensAt > justAfter) continue;

      const service = services[i] * serviceScale;
      const start = free[0] > justAfter ? free[0] : now;
      const departure = start + service;
      served++;
      waits += start - now;
      work += service;
      if (recorded) recorded[i] = start - now;
      if (departure > emptyAt) {
        busyTime += emptyAt > now ? departure - emptyAt : service;
        emptyAt = departure;
      }

      // The system is now full if K − c customers wait or, where nobody can wait, if all servers are busy.
      let full: boolean;
      if (places > 0) {
        starts[oldest] = start;
        if (++oldest === places) oldest = 0;
        full = starts[oldest] > justAfter;
      } else {
        full = free[1] > justAfter && free[2] > justAfter;
      }
      replaceEarliest(free, servers, departure);
      if (!full) continue;

      // The count falls to F when only F − c still wait, or else when c − F servers have run out of work.
      const startupAt =
        threshold >= servers
          ? starts[(oldest + places - 1 - (threshold - servers)) % places]
          : nthEarliest(free, servers, servers - threshold - 1);
      const startup = startups[startups.length > 1 ? i : 0] * startupScale;
      opensAt = startupAt + startup;
      state.startupAt = startupAt;
      totals.closings++;
      totals.timedClosings++;
      totals.startupTime += startup;
      totals.closedTime += opensAt - now;
      totals.closingLengths += opensAt - now;
    }

    state.oldest = oldest;
    state.emptyAt = emptyAt;
    state.opensAt = opensAt;
    totals.arrivals += to - from;
    totals.lost += to - from - served;
    totals.served += served;
    totals.waits += waits;
    totals.stays += waits + work;
    totals.waitingArea += waits;
    totals.serviceArea += work;
    totals.busyTime += busyTime;
    const elapsed = (times[Math.min(to, times.length - 1)] - origin) * timeScale;
    totals.time += elapsed;
    restartClock(state, elapsed);
  }
}

function restartClock(state: State, elapsed: number): void {
  const { free, starts } = state;
  for (let i = 0; i < free.length; i++) free[i] -= elapsed;
  for (let i = 0; i < starts.length; i++) starts[i] -= elapsed;
  state.emptyAt -= elapsed;
  state.startupAt -= elapsed;
  state.opensAt -= elapsed;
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
export function runPass(
  path: Path,
  edges: readonly number[],
  queue: QueueWithThreshold,
  waits?: Float64Array,
): Totals[] {
  const state = emptyState(path, queue);
  const batches: Totals[] = [];
  let totals = emptyTotals();
  let from = 0;
  for (const edge of edges) {
    admit(path, state, [from, edge], totals, waits);
    from = edge;
    batches.push(totals);
    totals = carryOver(state, totals);
  }
  return batches;
}
