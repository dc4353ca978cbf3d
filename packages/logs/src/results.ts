// Shapes what was read into the two results that callers ask for: samples of times, and a trace.
import { FileError, quote } from '@fpolicy/core/contract';
import type { TimeUnit } from './cells/units.js';
import { randomLcg } from 'd3-random';
import { shareFalling } from './meaning/clock.js';
import { filledRows, sortRows } from './meaning/order.js';
import type { Files } from './rows/open-table.js';
import type { Need } from './columns/roles.js';
import type { ReadOptions } from './options.js';
import { readFile, summarizeReading, type Reading } from './read.js';

export interface Samples {
  readonly values: number[];
  /** The unit of the values, where the file or the options gave one. */
  readonly timeUnit?: TimeUnit;
  readonly notes: string[];
}

export interface Measurements extends Pick<Reading, 'read' | 'notes' | 'reading'> {
  readonly service?: Samples;
  readonly arrivals?: Samples;
  readonly summary: string;
  /** What to do about a column whose unit is not known, though that of the other is. */
  readonly missingUnit?: FileError;
}

export interface Trace {
  readonly times: number[];
  readonly serviceTimes?: number[];
}

/** The values that are there, each as often as its weight says. */
export function filled(values: Float64Array, weights?: Float64Array): number[] {
  const copies = (row: number): number =>
    Number.isNaN(values[row]) ? 0 : weights ? weights[row] || 0 : 1;
  // A list that grows as it is filled takes three times the memory.
  const list = new Array<number>(values.reduce((total, _, row) => total + copies(row), 0));
  for (let [row, at] = [0, 0]; row < values.length; row++)
    for (let left = copies(row); left > 0; left--) list[at++] = values[row];
  return list;
}

export function missingUnit(
  { unitless, read }: Reading,
  options: ReadOptions,
): FileError | undefined {
  if (!unitless) return undefined;
  const { name } = read.columns.find(({ role }) => role === unitless || role === 'end')!;
  const [setting, other] =
    unitless === 'service'
      ? (['unit', 'arrivals'] as const)
      : (['arrivalUnit', 'service times'] as const);
  const problem = `${quote(name)} shows no unit, so it cannot be set against the ${other}`;
  const mend = `Give its unit, as in ${options.option(setting, 's')} or ${options.option(setting, 'ms')}`;
  return new FileError(options.source, '', problem, mend);
}

/** Gives each refused request the service time of a served one, drawn with a fixed seed. */
function withDrawnTimes(service: Float64Array, refused: readonly number[]): Float64Array {
  if (refused.length === 0) return service;
  const [served, random, all] = [filledRows(service), randomLcg(0.25), service.slice()];
  for (const row of refused) all[row] = service[served[Math.floor(random() * served.length)]];
  return all;
}

/** The rows that have every value, in order of arrival and from 0. */
export function buildTrace(reading: Reading, options: ReadOptions, notes: string[]): Trace {
  const { source } = options;
  const arrivals = reading.arrivals!;
  const service = reading.service && withDrawnTimes(reading.service, reading.refused);
  const fault = missingUnit(reading, options);
  if (fault) throw fault;
  const order = filledRows(arrivals, service);
  // Ends, and the stamps of a server's log, are out of order by nature.
  const { format, stamps, tick } = reading.reading;
  if (!format && stamps !== 'end' && !tick && shareFalling(arrivals) > 0)
    notes.push(`${source}: the rows were not in order of arrival, so they were sorted.`);
  sortRows(order, arrivals);
  const first = arrivals[order[0]];
  if (!(arrivals[order.at(-1)!] > first)) {
    const problem = 'the log has fewer than two different arrival times';
    throw new FileError(source, '', problem, 'Give a longer one');
  }
  function pick(values: Float64Array, origin = 0): number[] {
    const list = new Array<number>(order.length).fill(NaN);
    for (let i = 0; i < order.length; i++) list[i] = values[order[i]] - origin;
    return list;
  }
  return { times: pick(arrivals, first), serviceTimes: service && pick(service) };
}

/** A log to replay, in seconds unless the options name a unit or the file has none. */
export function readTrace(
  file: Files,
  given: ReadOptions,
  service: Need,
): Trace & Pick<Reading, 'timeUnit' | 'notes' | 'reading'> {
  const options = { ...given, usualUnit: 's' as const };
  const reading = readFile(file, options, { arrivals: 'required', service });
  const notes = [summarizeReading(reading.read, options.source), ...reading.notes];
  return {
    ...buildTrace(reading, options, notes),
    timeUnit: reading.timeUnit,
    reading: reading.reading,
    notes,
  };
}

/** Service times from a file, however it was saved. */
export function readServiceTimes(
  file: Files,
  options: ReadOptions,
  ofGaps = false,
): Samples & Pick<Reading, 'reading'> & { summary: string; bare: boolean } {
  const needs = { service: 'required', arrivals: 'unwanted', ofGaps } as const;
  const { service, weights, timeUnit, notes, read, reading } = readFile(file, options, needs);
  const bare = read.columns[0].unit !== undefined && read.columns[0].role === 'service';
  return {
    values: filled(service!, weights),
    timeUnit,
    notes,
    summary: summarizeReading(read, options.source),
    bare,
    reading,
  };
}

/** Service times, arrival timestamps or both. `arrivals` names their column, or says that there is one. */
export function readMeasurements(
  file: Files,
  options: ReadOptions,
  arrivals?: string | true,
): Measurements {
  const named = typeof arrivals === 'string' ? { ...options, arrivals } : options;
  const wanted = arrivals || options.arrivalUnit;
  const reading = readFile(file, named, {
    service: 'optional',
    arrivals: wanted ? 'required' : 'alone',
  });
  const { read, notes, unitless } = reading;
  function samples(role: 'service' | 'arrivals'): Samples | undefined {
    const timeUnit = unitless === role ? undefined : reading.timeUnit;
    // The tests of arrivals allow for a coarse clock themselves, so they get starts as written.
    const values =
      role === 'arrivals' && reading.reading.stamps === 'start' ? reading.stamps : reading[role];
    return values && { values: filled(values, reading.weights), timeUnit, notes };
  }
  const arrived = samples('arrivals');
  // A first gap above 0 runs from an arrival that has no row.
  const ofGaps = read.columns.some(({ role, kind }) => role === 'arrivals' && kind === 'gap');
  if (ofGaps && arrived!.values[0] > 0) arrived!.values.unshift(0);
  return {
    service: samples('service'),
    arrivals: arrived,
    read,
    reading: reading.reading,
    summary: summarizeReading(read, options.source),
    missingUnit: missingUnit(reading, options),
    notes,
  };
}
