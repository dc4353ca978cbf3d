// Replays a log with the door always open, which is called the open run. Refusing a customer delays
// nobody, so under any policy the count is never above the count in this run, and the door can close
// only where that count reaches K. pass.ts and overflows.ts use this to skip most of a log.
import type { Queue, Totals } from '@fpolicy/core/contract';
import FlatQueue from 'flatqueue';
import { reuse } from './cache.js';
import type { Path } from './paths.js';

/** The arrivals from `start` up to but not including `end`. */
export interface Period {
  readonly start: number;
  readonly end: number;
  /** The highest count after the first arrival. */
  readonly peak: number;
  /** The open run's totals for the period, which a pass fills in when it first needs them. */
  totals?: Totals;
}

/**
 * Cuts a log before each arrival that brings the count to at most `calm`, but never into periods
 * below `shortest`. A `calm` of 1 gives busy periods. Periods of one arrival are left out.
 */
export function findPeriods(counts: Int32Array, calm: number, shortest = 1): Period[] {
  const periods: Period[] = [];
  for (let start = 0, end = 1; start < counts.length; start = end++) {
    let peak = 0;
    for (; end < counts.length && (counts[end] > calm || end - start < shortest); end++)
      peak = Math.max(peak, counts[end]);
    if (peak > 0) periods.push({ start, end, peak, totals: undefined });
  }
  return periods;
}

/** Adding a stretch's totals takes as long as replaying a few arrivals, so this many make it negligible. */
const SHORTEST_STRETCH = 64;

export interface OpenRun {
  /** By arrival: the count just after it, and its wait. */
  readonly counts: Int32Array;
  readonly waits: Float64Array;
  /** The log cut into stretches, each of whole busy periods, so that it begins and ends empty. */
  readonly stretches: Period[];
}

function replay({ times, services, tie }: Path, servers: number): OpenRun {
  const { length } = times.values;
  const [counts, waits] = [new Int32Array(length), new Float64Array(length)];
  // This holds the time at which each busy server runs out of work.
  const busy = new FlatQueue<number>(Math.min(servers, length));
  // Times count from arrival `origin`, the last to find the system empty, so waits keep their digits.
  let [origin, firstWaiting] = [0, 0];
  for (let i = 0; i < length; i++) {
    let now = (times.values[i] - times.values[origin]) * times.scale;
    while (busy.length > 0 && busy.values[0] <= now + tie) busy.pop();
    if (busy.length === 0) {
      origin = firstWaiting = i;
      now = 0;
    }
    const start = busy.length < servers ? now : busy.values[0];
    if (busy.length === servers) busy.pop();
    busy.push(i, start + services.values[i] * services.scale);
    waits[i] = start - now;
    // Service begins in order of arrival, so those who wait are all from `firstWaiting` on.
    for (; firstWaiting <= i; firstWaiting++) {
      const age = (times.values[i] - times.values[firstWaiting]) * times.scale;
      if (waits[firstWaiting] > age + tie) break;
    }
    counts[i] = busy.length + i + 1 - firstWaiting;
  }
  return { counts, waits, stretches: findPeriods(counts, 1, SHORTEST_STRETCH) };
}

/**
 * Everyone who arrives in this run is served, whatever the queue's clients would do. Every pass reads
 * it, so keeping it makes a search over 7 times as fast. The stretches' totals depend on the timeout.
 */
export function runWithoutDoor(path: Path, { servers = 1, timeout }: Queue): OpenRun {
  const { times, services, tie } = path;
  const inputs = [
    times.values,
    times.scale,
    services.values,
    services.scale,
    tie,
    servers,
    timeout,
  ];
  return reuse(path.kept, 'open run', inputs, () => replay(path, servers));
}
