// From files to times: rows → columns with kinds and units → their roles → values → their meaning.
import { FileError, quote } from '@fpolicy/core/contract';
import type { TimeUnit } from './cells/units.js';
import { type Column, type ColumnInfo } from './columns/columns.js';
import { inUnit, type Times } from './columns/durations.js';
import { interpret, type Interpretation } from './meaning/interpret.js';
import { findStatus, findWaitColumn, readHeadings } from './columns/evidence.js';
import type { ReadOptions } from './options.js';
import { findDurations, findStamps, type Needs } from './columns/roles.js';
import { keepRows, type Rows } from './columns/kept.js';
import { metricWatch } from './columns/summaries.js';
import { type Files } from './rows/open-table.js';
import { describe, listUsed, surveyFiles, type UsedColumn } from './columns/survey.js';
import { findRefused, optionally, readTimes, readWeights } from './columns/times.js';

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

export const toColumnInfo = ({ name, kind, unit }: ColumnInfo): ColumnInfo => ({
  name,
  kind,
  unit,
});

/** One sentence on which column served as what, in which unit, and how many rows there were. */
export function summarizeReading({ rows, columns }: Reading['read'], source: string): string {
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
    columns: columns.map(toColumnInfo),
    read: {
      rows: rows.count,
      columns: used.map(([role, column]) => ({
        role,
        ...toColumnInfo(column),
        as: describe(column),
      })),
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
