// From a file to times: table → columns with kinds and units → roles → values.
import { FileError, quote } from '@fpolicy/core/contract';
import { readNumber } from './cells/numbers.js';
import type { TimeUnit } from './cells/units.js';
import { findColumns, type Column, type ColumnInfo } from './columns/columns.js';
import { inUnit, readDurations, type Times } from './columns/durations.js';
import { arrivalTimes, readInstants, timesBetween, type Clock } from './columns/instants.js';
import { MAX_ROWS } from './limits.js';
import { linesAre } from './messages.js';
import type { DataFile } from './bytes/open.js';
import type { ReadOptions } from './options.js';
import { chooseRoles, partnerOf, type Needs, type Roles } from './columns/roles.js';
import { keepRows, type Rows } from './columns/kept.js';
import { checkNotSummary, checkNotTally, metricWatch } from './columns/summaries.js';
import { openTable } from './rows/open-table.js';
import { indexOfColumn } from './rows/table.js';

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
  readonly service?: Float64Array;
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
      `${source}: ${quote(arrivals!.name)} shows no unit, and is taken to be in ${unit} too. Give ${option('arrivalUnit', 'UNIT')} if it is not.`,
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

function readTimes(
  rows: Rows,
  roles: Roles,
  clocks: Map<Column, Clock>,
): { arrivals?: Times; service?: Times } {
  const { arrivals, service, start, end } = roles;
  const distinct = [
    ...new Map([...clocks.values()].map((clock) => [clock.time.index, clock])).values(),
  ];
  const instants = readInstants(rows, distinct);
  const at = (column: Column): (typeof instants)[number] =>
    instants[distinct.findIndex(({ time }) => time.index === clocks.get(column)!.time.index)];
  const [from, to] = [start, end].map((column) => column && clocks.get(column));
  const byClock =
    [from, to].some((clock) => clock?.time.form === 'clock') &&
    !(from?.date && to?.date && from.date !== to.date);
  return {
    arrivals:
      arrivals &&
      (arrivals.kind === 'gap'
        ? sumGaps(readDurations(rows, arrivals, 'arrivalUnit'))
        : arrivalTimes(rows, at(arrivals), arrivals.name)),
    service: service
      ? readDurations(rows, service, 'unit')
      : start && end && timesBetween(rows, at(start), at(end), byClock),
  };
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

export function readFile(file: DataFile | string, options: ReadOptions, needs: Needs): Reading {
  const { source, option } = options;
  const table = openTable(file, options);
  const columns = findColumns(table);
  const watch = metricWatch(columns, options);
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

  const clocks = new Map<Column, Clock>();
  const used: [UsedColumn['role'], Column][] = [];
  for (const [role, column] of Object.entries(roles) as [keyof Roles, Column?][]) {
    const clock = column?.kind === 'instant' ? clockOf(column, columns) : undefined;
    if (clock) clocks.set(column!, clock);
    if (column) used.push([role, clock?.time ?? column]);
    if (clock?.date && !used.some(([, other]) => other === clock.date))
      used.push(['date', clock.date]);
  }
  if (weights) used.push(['weights', weights]);
  const rows = keepRows(
    table,
    columns,
    used.map(([, column]) => column),
    options,
    watch,
  );
  const times = readTimes(rows, roles, clocks);

  const own = times.arrivals?.unit ?? times.service?.unit;
  const timeUnit = options.timeUnit ?? (own && (options.usualUnit ?? options.unit ?? own));
  let unitless: Reading['unitless'];
  for (const role of ['arrivals', 'service'] as const) {
    const { values, unit } = times[role] ?? {};
    const column = roles[role] ?? roles.end;
    if (!values || !column) continue;
    const name = quote(column.name);
    const empty = rows.lines.filter((_, row) => Number.isNaN(values[row]));
    const where = roles[role] ? `column ${name}` : `${quote(roles.start!.name)} or ${name}`;
    if (empty.length > 0)
      notes.push(`${source}: ${linesAre(empty)} left out, with nothing in ${where}.`);
    const mend = `Give its unit with ${option(role === 'service' ? 'unit' : 'arrivalUnit', 'UNIT')}`;
    if (!unit && options.timeUnit) {
      if (needs.arrivals !== 'unwanted')
        notes.push(
          `${source}: ${name} shows no unit, and is taken to be in ${timeUnit}. ${mend} if it is not.`,
        );
    } else if (!unit && timeUnit) unitless = role;
    else if (column.form === 'epoch' && column.unit === 'd')
      notes.push(`${source}: ${name} is read as spreadsheet dates, whose unit is the day.`);
    else if (column.form === 'number' && unit !== timeUnit && !options.unit)
      notes.push(
        `${source}: ${name} gives the times in ${unit}. They are converted to ${timeUnit}.`,
      );
  }
  return {
    columns: columns.map(infoOf),
    read: {
      rows: rows.lines.length,
      columns: used.map(([role, column]) => ({ role, ...infoOf(column), as: describe(column) })),
    },
    arrivals: times.arrivals && inUnit(times.arrivals, timeUnit),
    service: times.service && inUnit(times.service, timeUnit),
    weights: weights && readWeights(rows, weights),
    timeUnit,
    unitless,
    notes: [...rows.notes, ...notes],
  };
}
