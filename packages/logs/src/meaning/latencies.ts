// Decides whether a log's durations include waiting, and if so, how many workers the system had.
import { FileError } from '@fpolicy/core/contract';
import { counted } from '../messages.js';
import type { Durations, ReadOptions } from '../options.js';
import { upperQuantile, type Crowding } from './crowding.js';
import { countWorkers, type WorkerCount } from './workers.js';

/** What a log's durations are, and what that shows of the logged system. */
export interface Verdict {
  readonly kind?: Durations;
  /** The number of workers is absent if nobody is taken to have waited. */
  readonly workers?: number;
  /** The mean wait of a replay, where the log has waits to compare it with. */
  readonly replayed?: number;
  readonly warnings?: string[];
}

// The constants below come from simulated pools of 1 to 48 workers, and from the same traffic with
// no waiting at all, on precise clocks and on whole seconds.

/**
 * A slowdown of this much counts as waiting. Without any waiting, coarse clocks gave slowdowns of up
 * to 1.5. Pools under bursts gave 2.7 or more.
 */
const SLOWDOWN = { precise: 1.25, coarse: 1.5, beyondDoubt: 2 };
/** With a tick above the service time, counts were up to a third low from ends, or high from starts. */
const COARSE_ERROR = 4 / 3;
/** The log contradicts a number of workers that is off by more than this factor. */
const CONTRADICTION_FACTOR = 1.5;
/** If this share of the requests overtake n others or more, at least n + 1 were served at once. */
const OVERTAKING_SHARE = 0.02;

/**
 * A precise clock shows which request overtook which. A fair one still shows how many were present.
 * A coarse one has a step longer than a service time, and biases the count of workers.
 */
export type Clock = 'precise' | 'fair' | 'coarse starts' | 'coarse ends';

/** Sharpens the count by the overtakings on a precise clock, and widens its range on a coarse one. */
function adjustForClock(count: WorkerCount, servedAtOnce: number, clock: Clock): WorkerCount {
  const { best, low, high, byOvertaking } = count;
  if (clock === 'coarse starts')
    return { ...count, low: Math.max(1, Math.floor(low / COARSE_ERROR)) };
  if (clock === 'coarse ends')
    return { ...count, high: Math.max(high + 1, Math.floor(high * COARSE_ERROR)) };
  if (clock === 'fair' || byOvertaking < low) return count;
  // If many requests overtake c - 1 others and none overtakes more, there are exactly c workers.
  const isSharp = servedAtOnce === byOvertaking && servedAtOnce > 1;
  if (isSharp && count.waited && servedAtOnce <= CONTRADICTION_FACTOR * high)
    return { ...count, best: servedAtOnce, low: servedAtOnce, high: servedAtOnce };
  if (byOvertaking > high) return count;
  return { ...count, low: byOvertaking, best: Math.max(best, byOvertaking) };
}

/** Refuses the user's number of workers, since the log shows what `seen` says. */
export function refuseWorkers(seen: string, { source, option, loggedServers }: ReadOptions): never {
  const problem = `${option('loggedServers', String(loggedServers))} is contradicted by the log, which shows ${seen}`;
  throw new FileError(source, '', problem, 'Correct it, or leave it out');
}

/**
 * Decides whether the durations are latencies, and with how many workers to reconstruct the waits.
 * That is `loggedServers` if given, else `servers` if the log allows it, else the best estimate.
 * `declared` is what the user, the format or the heading says of the durations.
 */
export function judgeDurations(
  crowding: Crowding,
  clock: Clock,
  declared: Durations | undefined,
  options: ReadOptions,
): Verdict {
  const { option, loggedServers, servers } = options;
  const precise = clock === 'precise';
  const servedAtOnce = precise ? 1 + upperQuantile(crowding.overtook, OVERTAKING_SHARE) : 1;
  const count = adjustForClock(countWorkers(crowding), servedAtOnce, clock);
  const { best, low, high, waited, slowdown } = count;
  const fitsOneLine = servedAtOnce <= high + 1;
  const showsWaiting =
    waited && slowdown >= (precise && fitsOneLine ? SLOWDOWN.precise : SLOWDOWN.coarse);
  const warnings: string[] = [];
  const about = `${low === high ? '' : 'about '}${counted(best, 'worker')}`;

  const isLatency = declared === 'latency' || loggedServers !== undefined;
  const beyondDoubt =
    showsWaiting && ((precise && fitsOneLine) || slowdown >= SLOWDOWN.beyondDoubt);
  if (!isLatency && !beyondDoubt) {
    if (waited)
      warnings.push(
        `Durations are ${slowdown.toFixed(1)} times as long in a crowd. If that is waiting, the advice is too large: give ${option('durations', 'latency', 'note')}.`,
      );
    return { kind: 'service', warnings };
  }
  if (showsWaiting && !fitsOneLine)
    warnings.push(
      `Requests overtake more others than one line for ${about} allows, so the service times are rough. There may be several lines, shared processors, or requests that need no worker: leave those out with ${option('where', 'NAME!=VALUE', 'note')}. If nobody waited, give ${option('durations', 'service', 'note')}.`,
    );

  if (loggedServers !== undefined) {
    const tooFew =
      loggedServers < low / CONTRADICTION_FACTOR ||
      (loggedServers < servedAtOnce && !(showsWaiting && loggedServers >= low));
    if (tooFew || (showsWaiting && loggedServers > CONTRADICTION_FACTOR * high)) {
      const atOnce = `at least ${Math.max(low, servedAtOnce)} requests served at once`;
      refuseWorkers(showsWaiting ? `waiting for ${about}` : atOnce, options);
    }
    if (showsWaiting && (loggedServers < low || loggedServers > high))
      warnings.push(`The log fits ${about} better than the ${loggedServers} given.`);
    return { kind: 'latency', workers: loggedServers, warnings };
  }

  const fits =
    servers !== undefined &&
    servers >= Math.max(low, fitsOneLine ? servedAtOnce : 1) &&
    servers <= high;
  if (!showsWaiting && !(waited && (precise || fits))) {
    if (waited)
      warnings.push(
        `Latencies are ${slowdown.toFixed(1)} times as long in a crowd, but the clock is too coarse to show why. If that is waiting, the advice is too large: give ${option('loggedServers', 'N', 'note')}.`,
      );
    // On a coarse clock, requests that never met may seem to overlap.
    const trusted = precise || options.durations === 'latency';
    return { kind: 'latency', workers: fits && trusted ? servers : undefined, warnings };
  }
  const workers = fits ? servers : best;
  if (workers !== best || (workers !== servers && (low < high || !precise)))
    warnings.push(
      `The log does not settle how many workers wrote it. It is read with ${workers}, ${workers === best ? 'which fits it best' : `though ${best} fit it better`}. Give the number with ${option('loggedServers', 'N', 'note')}.`,
    );
  return { kind: 'latency', workers, warnings };
}
