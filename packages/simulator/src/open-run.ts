// Replays a log with no door. Refusing a customer delays nobody, so under any policy the count is
// never above the count in this run, and the door can close only where that count reaches K.
import type { Queue, Totals } from '@fpolicy/core/contract';
import FlatQueue from 'flatqueue';
import type { Path } from './paths.js';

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

/** Whole busy periods in a row. A pass fills in their totals when it first needs them. */
interface Stretch extends Period {
  totals?: Totals;
}

/** Adding up a stretch takes as long as replaying a few arrivals, so this many make that negligible. */
const SHORTEST_STRETCH = 64;

function findStretches(counts: Int32Array): Stretch[] {
  const stretches: Stretch[] = [];
  for (let [start, end, peak] = [0, 1, 1]; end < counts.length; end++) {
    if (counts[end] === 1 && end - start >= SHORTEST_STRETCH) {
      stretches.push({ start, end, peak, totals: undefined });
      [start, peak] = [end, 1];
    }
    peak = Math.max(peak, counts[end]);
  }
  return stretches;
}

export interface OpenRun {
  /** The count just after each arrival. */
  readonly counts: Int32Array;
  readonly waits: Float64Array;
  readonly stretches: Stretch[];
}

function replay({ times, services, tie }: Path, servers: number): OpenRun {
  const { length } = times.values;
  const [counts, waits] = [new Int32Array(length), new Float64Array(length)];
  // This holds the time at which each busy server runs out of work.
  const busy = new FlatQueue<number>(Math.min(servers, length));
  // The clock restarts in an empty system, so that the waits keep their digits.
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
    for (; firstWaiting <= i; firstWaiting++) {
      const age = (times.values[i] - times.values[firstWaiting]) * times.scale;
      if (waits[firstWaiting] > age + tie) break;
    }
    counts[i] = busy.length + i + 1 - firstWaiting;
  }
  return { counts, waits, stretches: findStretches(counts) };
}

/** Every pass over a log reads this run, so the latest for each log is kept. */
const latestRuns = new WeakMap<Float64Array, { inputs: unknown[]; run: OpenRun }>();

/** Everyone who arrives in this run is served, whatever the queue's clients would do. */
export function runWithoutDoor(path: Path, { servers = 1, timeout }: Queue): OpenRun {
  const { times, services } = path;
  const inputs = [times.scale, services.values, services.scale, path.tie, servers, timeout];
  if (!latestRuns.get(times.values)?.inputs.every((input, i) => input === inputs[i]))
    latestRuns.set(times.values, { inputs, run: replay(path, servers) });
  return latestRuns.get(times.values)!.run;
}
