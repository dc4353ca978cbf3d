// Whether a log's durations include waiting, and if so for how many workers.
import { FileError } from '@fpolicy/core/contract';
import type { Durations, ReadOptions } from '../options.js';
import { upperQuantile, type Crowding } from './crowding.js';
import { counted } from './words.js';
import { countWorkers, type WorkerCount } from './workers.js';

export interface Verdict {
  readonly durations: Durations;
  /** Absent where nobody is taken to have waited. */
  readonly workers?: number;
  readonly warnings: string[];
}

// The constants below come from simulated pools of 1 to 48 workers, and from the same traffic with
// no waiting at all, on precise clocks and on whole seconds.

/** The slowdown that shows waiting. With none, a coarse clock gave up to 1.5, and bursts on a pool 2.7 or more. */
const SLOWDOWN = { precise: 1.25, coarse: 1.5, beyondDoubt: 2 };
/** On a clock slower than the service, the count came out up to a third low from ends, and as much high from starts. */
const COARSE_ERROR = 4 / 3;
/** A count that is off by more than this factor is taken to be contradicted. */
const FAR = 1.5;
/** So many of the requests must overtake others before that counts as proof. */
const PROOF = 0.02;

/** How far the stamps can be trusted: to order requests, or at least to count those present. */
export type Clock = 'precise' | 'fair' | 'coarse starts' | 'coarse ends';

/** Sharpens the count by the overtakings on a precise clock, and widens its range on a coarse one. */
function adjust(count: WorkerCount, proven: number, clock: Clock): WorkerCount {
  const { best, low, high, byOvertaking } = count;
  if (clock === 'coarse starts')
    return { ...count, low: Math.max(1, Math.floor(low / COARSE_ERROR)) };
  if (clock === 'coarse ends')
    return { ...count, high: Math.max(high + 1, Math.floor(high * COARSE_ERROR)) };
  if (clock === 'fair' || byOvertaking < low) return count;
  // Many requests overtake c - 1 others, and none more.
  if (proven === byOvertaking && proven > 1 && proven <= FAR * high && count.waited)
    return { ...count, best: proven, low: proven, high: proven };
  if (byOvertaking > high) return count;
  return { ...count, low: byOvertaking, best: Math.max(best, byOvertaking) };
}

/** `said` is what the format or the heading says of the durations. */
export function judgeDurations(
  crowding: Crowding,
  clock: Clock,
  said: Durations | undefined,
  options: ReadOptions,
): Verdict {
  const { source, option, loggedServers, servers } = options;
  const precise = clock === 'precise';
  const proven = precise ? 1 + upperQuantile(crowding.overtook, PROOF) : 1;
  const { best, low, high, waited, slowdown } = adjust(countWorkers(crowding), proven, clock);
  const inLine = proven <= high + 1;
  const shown = waited && slowdown >= (precise && inLine ? SLOWDOWN.precise : SLOWDOWN.coarse);
  const warnings: string[] = [];
  const about = `${low === high ? '' : 'about '}${counted(best, 'worker')}`;

  const isLatency = said === 'latency' || loggedServers !== undefined;
  if (!isLatency && !(shown && ((precise && inLine) || slowdown >= SLOWDOWN.beyondDoubt))) {
    if (waited)
      warnings.push(
        `Durations are ${slowdown.toFixed(1)} times as long in a crowd. If that is waiting, the advice is too large: give ${option('durations', 'latency', 'note')}.`,
      );
    return { durations: 'service', warnings };
  }
  if (shown && !inLine)
    warnings.push(
      `Requests overtake more others than one line for ${about} allows, so the service times are rough. There may be several lines, shared processors, or requests that need no worker: leave those out with ${option('where', 'NAME!=VALUE', 'note')}. If nobody waited, give ${option('durations', 'service', 'note')}.`,
    );

  if (loggedServers !== undefined) {
    const tooFew =
      loggedServers < low / FAR || (loggedServers < proven && !(shown && loggedServers >= low));
    if (tooFew || (shown && loggedServers > FAR * high)) {
      const seen = shown
        ? `shows waiting for ${about}`
        : `shows at least ${Math.max(low, proven)} requests served at once`;
      const problem = `${option('loggedServers', String(loggedServers))} is contradicted by the log, which ${seen}`;
      throw new FileError(source, '', problem, 'Correct it, or leave it out');
    }
    if (shown && (loggedServers < low || loggedServers > high))
      warnings.push(`The log fits ${about} better than the ${loggedServers} given.`);
    return { durations: 'latency', workers: loggedServers, warnings };
  }

  const fits =
    servers !== undefined && servers >= Math.max(low, inLine ? proven : 1) && servers <= high;
  if (!shown && !(waited && (precise || fits))) {
    if (waited)
      warnings.push(
        `Latencies are ${slowdown.toFixed(1)} times as long in a crowd, but the clock is too coarse to show why. If that is waiting, the advice is too large: give ${option('loggedServers', 'N', 'note')}.`,
      );
    // On a coarse clock, requests that never met may seem to overlap.
    const trusted = precise || options.durations === 'latency';
    return { durations: 'latency', workers: fits && trusted ? servers : undefined, warnings };
  }
  const workers = fits ? servers : best;
  if (workers !== best || (workers !== servers && (low < high || !precise)))
    warnings.push(
      `The log does not settle how many workers wrote it. It is read with ${workers}, ${workers === best ? 'which fits it best' : `though ${best} fit it better`}. Give the number with ${option('loggedServers', 'N', 'note')}.`,
    );
  return { durations: 'latency', workers, warnings };
}
