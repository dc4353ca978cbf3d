// From files to times: rows → columns with kinds and units → their roles → values → their meaning.
import { FileError, quote } from '@fpolicy/core/contract';
import { readPlainNumber } from './cells/digits.js';
import { readNumber } from './cells/numbers.js';
import type { TimeUnit } from './cells/units.js';
import { findColumns, type Column, type ColumnInfo } from './columns/columns.js';
import { inUnit, readDurations, type Times } from './columns/durations.js';
import {
  arrivalTimes,
  readInstants,
  timesBetween,
  type Clock,
  type Instants,
} from './columns/instants.js';
import { MAX_ROWS } from './limits.js';
import { interpret, type Interpretation } from './meaning/interpret.js';
import { findStatus, findWaitColumn, readHeadings } from './columns/evidence.js';
import type { ReadOptions } from './options.js';
import {
  chooseRoles,
  findDurations,
  findStamps,
  partnerOf,
  type Needs,
  type Roles,
} from './columns/roles.js';
import { keepRows, type Rows } from './columns/kept.js';
import { checkNotSummary, checkNotTally, metricWatch } from './columns/summaries.js';
import { openTable, type Files } from './rows/open-table.js';
import { indexOfColumn, type Table } from './rows/table.js';

export interface UsedColumn extends ColumnInfo {
  readonly role: keyof Roles | 'date' | 'weights';
  /** How it is written, in words: `dates and times`, `Unix times in ms`. */
  readonly as: string;
}

/** What a file holds, row by row. A row without a value has NaN. */
export interface Reading {
  readonly columns: ColumnInfo[];
  readonly read: { readonly rows: number; readonly columns: UsedColumn[] };
  readonly arrivals?: Float64Array;
  /** The stamps as they are written, before any was moved. */
  readonly stamps?: Float64Array;
  readonly service?: Float64Array;
  /** The rows of requests that were turned away, which have an arrival and no service time. */
  readonly refused: readonly number[];
  readonly reading: Interpretation;
  readonly weights?: Float64Array;
  /** The unit of both, if the file or the options give one. */
  readonly timeUnit?: TimeUnit;
  /** The one of them that shows no unit, though the other does and none was asked for. */
  readonly unitless?: 'arrivals' | 'service';
  /** Every row that was left out, and every reading that took a decision. */
  readonly notes: string[];
}

export const infoOf = ({ name, kind, unit }: ColumnInfo): ColumnInfo => ({ name, kind, unit });

function describe({ form, kind, unit }: Column): string {
  if (form === 'stamp') return 'dates and times';
  if (form === 'date') return 'dates';
  if (form === 'epoch') return unit === 'd' ? 'spreadsheet days' : `Unix times in ${unit}`;
  if (form === 'clock' && kind === 'instant') return 'times of day';
  if (kind === 'count') return 'counts';
  const written = unit ? `in ${unit}` : form === 'number' ? 'with no unit' : 'with their own units';
  return `${kind === 'instant' ? 'timestamp' : kind}s ${written}`;
}

/** Gives each column the unit that an option sets for it. */
function withUnits(roles: Roles, options: ReadOptions, notes: string[]): Roles {
  const { source, unit, arrivalUnit, option } = options;
  const { service, arrivals, start, end } = roles;
  const bare = (column?: Column): boolean => column?.form === 'number' || column?.form === 'span';
  const set = (column: Column | undefined, given?: TimeUnit): Column | undefined => {
    if (!column || !given) return column;
    if (column.unit && column.unit !== given)
      notes.push(
        `${source}: ${quote(column.name)} is read in ${given} as asked, though it seems to be in ${column.unit}.`,
      );
    if (column.kind !== 'instant' || bare(column)) return { ...column, unit: given };
    if (column.form === 'epoch' || (column.form === 'clock' && given === 'min'))
      return given === column.unit ? column : { ...column, unit: given, form: 'number' };
    if (column.form === 'clock' && given === 'h') return column;
    const problem = `${option('arrivalUnit', given)} does not apply to ${quote(column.name)}, which holds ${describe(column)}`;
    throw new FileError(source, '', problem, 'Remove it');
  };
  const fallback = (column?: Column): TimeUnit | undefined => {
    if (!column) return undefined;
    const alone = !service && !start;
    if (column.kind === 'gap' || bare(column)) return alone || !column.unit ? unit : undefined;
    return alone && column.form === 'clock' && unit === 'min' ? unit : undefined;
  };
  const edge = (column?: Column): Column | undefined =>
    column && set({ ...column, kind: 'instant' }, bare(column) ? (unit ?? arrivalUnit) : undefined);
  if ((service ?? start) && !arrivalUnit && fallback(arrivals) && arrivals?.index !== start?.index)
    notes.push(
      `${source}: ${quote(arrivals!.name)} shows no unit, and is taken to be in ${unit} too. Give ${option('arrivalUnit', 'UNIT', 'note')} if it is not.`,
    );
  return {
    arrivals: set(arrivals, arrivalUnit ?? fallback(arrivals)),
    service: set(service, unit),
    start: edge(start),
    end: edge(end),
  };
}

function clockOf(column: Column, columns: Column[]): Clock {
  const partner = partnerOf(column, columns);
  return partner && column.form === 'date'
    ? { time: partner, date: column }
    : { time: column, date: partner };
}

/** Counts. Shares become counts too, of a total between 20,000 and 200,000. */
function readWeights(rows: Rows, column: Column): Float64Array {
  const mark = rows.markOf(column);
  const weights = rows.map(column, (cell, refuse) => {
    const weight = readNumber(cell.replace(/ ?%$/, ''), mark);
    if (!(weight >= 0)) refuse('is not a count', 'Give how often each time occurred');
    return weight;
  });
  const { source } = rows.options;
  const total = weights.reduce((sum, weight) => sum + (weight || 0), 0);
  if (total > MAX_ROWS || total === 0) {
    const problem = `total ${total.toLocaleString('en')}, outside the limits of 1 and ${MAX_ROWS.toLocaleString('en')}`;
    throw new FileError(source, 'weights', problem, 'Scale the counts');
  }
  if (!weights.some((weight) => weight % 1 > 0)) return weights;
  const scale = 10 ** Math.floor(Math.log10(2e5 / total));
  rows.notes.push(
    `${source}: ${quote(column.name)} holds shares, so the number of samples is nominal, and tests of fit are too strict.`,
  );
  return weights.map((weight) => Math.round(weight * scale));
}

function sumGaps({ values, unit }: Times): Times {
  let time = 0;
  // The first arrival has no gap before it, and its cell may be empty.
  return { values: values.map((gap, row) => (gap >= 0 ? (time += gap) : row ? NaN : 0)), unit };
}

/** The result of a step that only adds evidence, or nothing if the cells that it needs are faulty. */
function optionally<Value>(step: () => Value): Value | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

interface ColumnTimes {
  readonly arrivals?: Times;
  readonly service?: Times;
  readonly waits?: Times;
}

function readTimes(rows: Rows, roles: Roles, columns: Column[], wait?: Column): ColumnTimes {
  const { arrivals, service, start, end } = roles;
  const clocks = new Map<number, Clock>();
  for (const column of [arrivals, start, end])
    if (column?.kind === 'instant') clocks.set(column.index, clockOf(column, columns));
  const read = readInstants(rows, [...clocks.values()]);
  const instants = new Map([...clocks.keys()].map((index, i) => [index, read[i]]));
  const at = (column: Column): Instants =>
    instants.get(column.index) ?? readInstants(rows, [clockOf(column, columns)])[0];
  function between(first: Column, last: Column): Times {
    const [from, to] = [first, last].map((column) => clockOf(column, columns));
    const byClock =
      [from, to].some(({ time }) => time.form === 'clock') &&
      !(from.date && to.date && from.date !== to.date);
    return timesBetween(rows, at(first), at(last), byClock);
  }
  const readWaits = (column: Column): Times | undefined =>
    column.kind === 'instant'
      ? arrivals?.kind === 'instant'
        ? between(arrivals, column)
        : undefined
      : readDurations(rows, { ...column, unit: column.unit ?? service?.unit }, 'unit');
  return {
    arrivals:
      arrivals &&
      (arrivals.kind === 'gap'
        ? sumGaps(readDurations(rows, arrivals, 'arrivalUnit'))
        : arrivalTimes(rows, at(arrivals), arrivals.name)),
    service: service ? readDurations(rows, service, 'unit') : start && end && between(start, end),
    waits: wait && optionally(() => readWaits(wait)),
  };
}

/** The rows with status 429 or 503, or with a time of -1. */
function findRefused(rows: Rows, status: Column | undefined, service: Times | undefined): number[] {
  const refused = new Set(service?.none);
  if (status && service)
    rows
      .map(status, () => NaN, readPlainNumber)
      .forEach((code, row) => {
        if (code === 429 || code === 503) refused.add(row);
      });
  return [...refused];
}

/** One sentence on which column served as what, in which unit, and how many rows there were. */
export function summaryOf({ rows, columns }: Reading['read'], source: string): string {
  const roles = {
    arrivals: 'arrivals',
    service: 'service times',
    start: 'starts',
    end: 'ends',
    date: 'their dates',
    weights: 'weights',
  };
  const parts = columns.map(
    ({ role, name, as }) =>
      `${roles[role]} from ${/^\d+$/.test(name) ? `column ${name}` : quote(name)}${role === 'date' || role === 'weights' ? '' : ` (${as})`}`,
  );
  return `Read ${rows.toLocaleString('en')} ${rows === 1 ? 'row' : 'rows'} of ${source}: ${parts.join(', ')}.`;
}

interface Survey {
  readonly table: Table;
  readonly columns: Column[];
  readonly roles: Roles;
  readonly weights?: Column;
  readonly notes: string[];
}

/** Tells from the first rows which column serves as what. */
function surveyFiles(files: Files, options: ReadOptions, needs: Needs): Survey {
  const { source } = options;
  const table = openTable(files, options);
  const columns = findColumns(table);
  const { watch } = metricWatch(columns, options);
  let surveyed = 0;
  table.eachRow((cells) => (watch(cells), ++surveyed < 100));
  const notes = checkNotSummary(columns, options);
  const weights =
    options.weights === undefined || options.weights === 'none'
      ? undefined
      : {
          ...columns[indexOfColumn(table.headings, options.weights, source)],
          kind: 'count' as const,
        };
  const untimed = columns.every(({ kind }) => kind !== 'duration') && table.format?.untimed;
  if (untimed && needs.service === 'required' && options.column === undefined)
    throw new FileError(source, '', 'the log has no request times', untimed);
  const offered = columns.map((column) => (column.index === weights?.index ? weights : column));
  const roles = withUnits(chooseRoles({ columns: offered, options, notes }, needs), options, notes);
  if (roles.service && !roles.arrivals && options.weights === undefined)
    checkNotTally(columns, roles.service, options);
  if (weights && (roles.arrivals || !(roles.service ?? roles.start)))
    throw new FileError(
      source,
      'weights',
      'apply to service times alone',
      'Remove them, or read no arrivals',
    );
  return { table, columns, roles, weights, notes };
}

/** The columns that have a role, each with that of its dates if it holds times of day. */
function listUsed({ roles, columns, weights }: Survey): [UsedColumn['role'], Column][] {
  const used: [UsedColumn['role'], Column][] = [];
  for (const [role, column] of Object.entries(roles) as [keyof Roles, Column?][]) {
    const clock = column?.kind === 'instant' ? clockOf(column, columns) : undefined;
    if (column) used.push([role, clock?.time ?? column]);
    if (clock?.date && !used.some(([, other]) => other === clock.date))
      used.push(['date', clock.date]);
  }
  return weights ? [...used, ['weights', weights]] : used;
}

/** Notes how a column's unit was settled, and returns whether it has none though the results do. */
function noteUnit(
  rows: Rows,
  [role, column]: ['arrivals' | 'service', Column],
  [unit, timeUnit]: (TimeUnit | undefined)[],
  needs: Needs,
): boolean {
  const { options, notes } = rows;
  const subject = `${options.source}: ${quote(column.name)}`;
  const mend = `Give its unit with ${options.option(role === 'service' ? 'unit' : 'arrivalUnit', 'UNIT')}`;
  if (!unit && options.timeUnit) {
    if (needs.arrivals !== 'unwanted')
      notes.push(
        `${subject} shows no unit, and is taken to be in ${timeUnit}. ${mend} if it is not.`,
      );
  } else if (!unit && timeUnit) return true;
  else if (column.form === 'epoch' && column.unit === 'd')
    notes.push(`${subject} is read as spreadsheet dates, whose unit is the day.`);
  else if (column.form === 'number' && unit !== timeUnit && !options.unit)
    notes.push(`${subject} gives the times in ${unit}. They are converted to ${timeUnit}.`);
  return false;
}

/** Bare numbers that tie in a shorter list are more likely written by hand than rounded by a clock. */
const FEWEST_CLOCKED = 50;

export function readFile(files: Files, options: ReadOptions, needs: Needs): Reading {
  const survey = surveyFiles(files, options, needs);
  const { table, columns, roles, weights } = survey;
  const { format } = table;
  const used = listUsed(survey);

  // Where only service times are wanted, the stamps still show whether those include waiting.
  const stamps = roles.arrivals ?? (weights ? undefined : findStamps(columns, roles));
  const said = readHeadings({ ...roles, arrivals: stamps }, format);
  const certain = (options.durations ?? said.durations) === 'service';
  const wider = { ...roles, arrivals: roles.arrivals ?? (certain ? undefined : stamps) };
  // Where only arrivals are wanted, the durations still lead back to them from ends.
  if (!roles.service && !roles.start && (options.stamps ?? said.stamps) !== 'start')
    wider.service = findDurations(columns, roles);
  const timed = (roles.service ?? roles.start) && !weights;
  const [status, wait] = timed ? [findStatus(columns), findWaitColumn(columns, wider, format)] : [];
  const evidence = listUsed({ ...survey, roles: { ...wider, start: wait, end: status } });
  const kept = [...used, ...evidence].map(([, column]) => column);
  const rows = keepRows(table, columns, kept, options, metricWatch(columns, options));
  const times =
    ((wider.arrivals !== roles.arrivals || wider.service !== roles.service) &&
      optionally(() => readTimes(rows, wider, columns, wait))) ||
    readTimes(rows, roles, columns, wait);
  const serves = Boolean(roles.service ?? roles.start);
  const refused = serves ? findRefused(rows, status, times.service) : [];

  const own = (roles.arrivals && times.arrivals?.unit) ?? times.service?.unit;
  const timeUnit = options.timeUnit ?? (own && (options.usualUnit ?? options.unit ?? own));
  let unitless: Reading['unitless'];
  const isRefused = new Set(refused);
  for (const role of ['arrivals', 'service'] as const) {
    const column = roles[role] ?? (role === 'service' ? roles.end : undefined);
    if (!column) continue;
    const { values, unit } = times[role]!;
    const empty: number[] = [];
    for (let row = 0; row < rows.count; row++)
      if (Number.isNaN(values[row]) && !(role === 'service' && isRefused.has(row))) empty.push(row);
    const name = quote(column.name);
    rows.noteLeftOut(
      empty,
      `with nothing in ${roles[role] ? `column ${name}` : `${quote(roles.start!.name)} or ${name}`}`,
    );
    // A program's log also has lines about other things, and for the beginning of each request.
    if (role === 'service' && format && !table.delimiter)
      for (const row of empty) times.arrivals?.values.fill(NaN, row, row + 1);
    if (noteUnit(rows, [role, column], [unit, timeUnit], needs)) unitless = role;
  }

  const [written, durations, waits] = [times.arrivals, times.service, times.waits].map(
    (column) => column && inUnit(column, timeUnit),
  );
  const onOneScale = (other?: Times): boolean =>
    !times.service || !other?.unit === !times.service.unit || Boolean(options.timeUnit);
  const { arrivals, service, reading } = interpret(
    {
      stamps: !serves || onOneScale(times.arrivals) ? written : undefined,
      durations: serves || onOneScale(times.arrivals) ? durations : undefined,
      serves,
      waits: onOneScale(times.waits) ? waits : undefined,
      refused,
      unit: unitless === 'service' ? undefined : timeUnit,
      format,
      said,
      clocked:
        stamps?.kind === 'instant' && (stamps.form !== 'number' || rows.count >= FEWEST_CLOCKED),
    },
    options,
  );
  if (service?.every(Number.isNaN))
    throw new FileError(
      options.source,
      '',
      'no request in the log was served',
      'Give a log with some that were',
    );
  return {
    columns: columns.map(infoOf),
    read: {
      rows: rows.count,
      columns: used.map(([role, column]) => ({ role, ...infoOf(column), as: describe(column) })),
    },
    arrivals: roles.arrivals && (arrivals ?? written),
    stamps: roles.arrivals && written,
    service,
    refused,
    reading,
    weights: weights && readWeights(rows, weights),
    timeUnit,
    unitless,
    notes: [...new Set([...rows.notes, ...survey.notes, ...reading.warnings])],
  };
}
