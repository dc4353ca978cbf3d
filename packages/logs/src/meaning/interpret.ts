// From what a log holds to arrivals and service times. Four questions settle that: whether a stamp
// marks the start or the end, how fine the clock is, whether a duration includes the wait, and whether
// the request was served. An option answers each, or else the format, the heading or the data.
import type { TimeUnit } from '../cells/units.js';
import type { Format } from '../formats.js';
import type { Durations, ReadOptions, Stamps } from '../options.js';
import { findTick, needsSpreading, shareFalling, spreadStamps } from './clock.js';
import { measureCrowding, type Crowding } from './crowding.js';
import { judgeDurations, type Clock } from './latencies.js';
import { compareWaits, includesWaits } from './logged-waits.js';
import { average, filledRows, sortRows } from './order.js';
import { findWaits } from './pool.js';
import { countWorkers } from './workers.js';
import { describe, timeText, type Findings } from './words.js';

/** What was taken for what. Times are in the unit of the results. */
export interface Interpretation {
  readonly format?: string;
  readonly stamps?: Stamps;
  /** The step of a clock so coarse that equal stamps were spread over it. */
  readonly tick?: number;
  readonly durations?: Durations;
  /** The number of workers in the logged system, where that was needed. */
  readonly loggedServers?: number;
  /** Of the requests that were served: their mean duration as logged, and their mean service time. */
  readonly meanLogged?: number;
  readonly meanService?: number;
  /** How many requests were turned away. */
  readonly refused?: number;
  /** The mean wait that the log records, and that of a replay with `loggedServers`. */
  readonly waits?: { readonly logged: number; readonly replayed?: number };
  /** The same in plain words. */
  readonly lines: string[];
  /** What the data leave open and could change the advice, with the option that settles it. */
  readonly warnings: string[];
}

/** A log's columns, row by row and in one unit. A row without a value has NaN. */
export interface Logged {
  readonly stamps?: Float64Array;
  readonly durations?: Float64Array;
  /** Whether service times are wanted of the durations. */
  readonly serves: boolean;
  readonly waits?: Float64Array;
  readonly refused: readonly number[];
  readonly unit?: TimeUnit;
  readonly format?: Format;
  /** What the format or the headings say. */
  readonly said: { readonly stamps?: Stamps; readonly durations?: Durations };
  /** Whether the stamps were read off a clock, and so may have been rounded to its step. */
  readonly clocked: boolean;
}

/** The rows around the longest duration, from which the data tell starts from ends. */
const ROWS_COMPARED = 20_000;

/** In simulated pools, the wrong reading never came out ahead by this factor on a precise clock. */
const MORE_OVERTAKING = 1.15;

/** What the data show the stamps to mark, if they do. */
function inferStamps(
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

interface Times {
  readonly arrivals?: Float64Array;
  /** NaN for a request that was refused. */
  readonly service?: Float64Array;
  readonly reading: Interpretation;
}

export function interpret(log: Logged, options: ReadOptions): Times {
  const { stamps: written, durations, unit, format, refused } = log;
  const { option } = options;
  const warnings: string[] = [];
  let service = refused.length > 0 ? durations?.slice() : durations;
  for (const list of [service, log.waits]) if (list) for (const row of refused) list[row] = NaN;
  const meanLogged = service && average(service);
  if (!log.serves) service = undefined;
  let kind = options.durations ?? log.said.durations;

  // Waits of next to nothing leave open whether requests waited further on, behind a proxy.
  const meanWait = log.waits ? average(log.waits) : 0;
  const waits =
    service && meanWait > (kind === 'service' ? 0 : 0.02 * meanLogged!) ? log.waits : undefined;
  if (waits && kind !== 'service')
    kind = includesWaits(service!, waits, kind === 'latency') ? 'latency' : 'service';

  let [arrivals, marks, tick, step] = [written, options.stamps ?? log.said.stamps, 0, 0];
  let doubt: string | undefined;
  if (written) {
    step = options.tick?.(unit) ?? (log.clocked ? findTick(written, unit) : 0);
    if (options.tick || needsSpreading(written, step, meanLogged)) tick = step;
    marks ??= durations && inferStamps(written, durations, step);
    if (!marks && durations) {
      const other = format?.stamps === 'end' ? 'start' : 'end';
      doubt = `if they mark the ${other}, give ${option('stamps', other, 'note')}`;
    }
    marks ??= format?.stamps ?? 'start';
    // Without durations, ends stand in for the arrivals.
    if (tick) arrivals = spreadStamps(written, tick, durations ? marks : 'start');
    if (marks === 'end' && durations) {
      const before = kind === 'service' ? waits : undefined;
      arrivals = arrivals!.map((end, row) => end - (durations[row] || 0) - (before?.[row] || 0));
    }
  }

  let [workers, replayed]: (number | undefined)[] = [];
  if (waits && kind === 'latency')
    service = service!.map((latency, row) => Math.max(0, latency - (waits[row] || 0)));
  const rows =
    arrivals && service && (waits || kind !== 'service') && filledRows(arrivals, service);
  if (rows && rows.length > 1 && meanLogged! > 0) {
    if (!waits) {
      const crowding = measureCrowding(sortRows(rows, arrivals!), arrivals!, service!);
      const prompt = crowding.durations[0] / crowding.found[0];
      const coarse: Clock = marks === 'end' ? 'coarse ends' : 'coarse starts';
      const clock = step < prompt / 20 ? 'precise' : step < prompt ? 'fair' : coarse;
      const verdict = judgeDurations(crowding, clock, kind, options);
      ({ durations: kind, workers } = verdict);
      warnings.push(...verdict.warnings);
      if (workers) {
        const waited = findWaits(rows, arrivals!, service!, workers, 'latency');
        service = service!.map((latency, row) => latency - (waited[row] || 0));
      }
    } else if (step < average(service!) / 4) {
      const comparison = compareWaits(arrivals!, service!, waits, step, options);
      ({ workers, replayed } = comparison);
      warnings.push(...comparison.warnings);
    }
  }

  const meanService = service && average(service);
  if (doubt && meanService! < 0.97 * meanLogged!)
    warnings.push(
      `The log does not show what its stamps mark, which changes the advice: ${doubt}.`,
    );
  if (tick && !(tick <= (meanService ?? meanLogged!)))
    warnings.push(
      `The clock's step of ${timeText(tick, unit)} hides shorter bursts, so the advised capacity may be too small. Log ${format?.finer ?? 'fractions of a second'}, or give ${option('tick', '0', 'note')} if the stamps are exact.`,
    );
  if (!written && kind === 'latency' && !waits)
    warnings.push(
      `Latencies may include waiting, which cannot be taken out without their stamps. If nobody waited, give ${option('durations', 'service', 'note')}.`,
    );
  if (options.loggedServers !== undefined && workers === undefined)
    warnings.push(
      `${option('loggedServers', String(options.loggedServers), 'note')} has no effect: it needs stamps, with latencies or waits.`,
    );
  const found: Findings = {
    format: format?.name,
    stamps: written && marks,
    tick: tick || undefined,
    durations: service && (written || waits ? (kind ?? 'service') : 'service'),
    loggedServers: workers,
    meanLogged: service && meanLogged,
    meanService,
    refused: refused.length || undefined,
    waits: waits && { logged: meanWait, replayed },
  };
  return {
    arrivals,
    service,
    reading: { ...found, lines: describe(found, unit, doubt), warnings },
  };
}
