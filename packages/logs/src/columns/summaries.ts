// Recognizes tables of summaries or metrics, which hold times but not one for each customer.
import { FileError, quote } from '@fpolicy/core/contract';
import { holdsForMost } from '../cells/cells.js';
import { isOrdered, METRICS, namesUnits, stepsEvenly, type Column } from './columns.js';
import { isFrequency } from './headings.js';
import { quoteNames } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { firstRows, type Table } from '../rows/table.js';

const PERCENTILE = /^(p\(?\d\d[\d.]*\)?|\d\d?(\.\d+)? ?(%|th)( .*)?|100%)$|percentile|quantile/i;
const STATISTIC = /^(min|max|mean|median|average|avg|std|sd|stddev|count|q[13])(imum)?\.?$/i;
const AGGREGATE = /^(total )?(min|max|mean|median|average|avg|std)(imum)?\b/;
const RANGE = /^[[(]?[\d.]+ ?\w* ?(-|–|to|,) ?[\d.]+ ?\w*[\])]?$/;
const LABEL = /^(name|key|units?|type|kind|series|field|stat\w*ic|stat|parameter|counter)$/;
const RAW = 'Give the single times from which it was made';
const SHARE = /^(p|q|pct|percent|cdf|ecdf|fraction|cum\w*( \w+)*)$/;

/** Whether a column holds the shares at which a table gives percentiles. */
function holdsShares({ words, form, values }: Column): boolean {
  const rising = values.length > 2 && values.every((value, i) => !i || value > values[i - 1]);
  if (form !== 'number' || !rising || values.at(-1)! > 100) return false;
  const has = (percent: number): boolean =>
    values.includes(percent) || values.includes(percent / 100);
  return SHARE.test(words) || (values.length < 15 && has(50) && has(99));
}

const isSurelyInstant = ({ kind, guessed }: Column): boolean => kind === 'instant' && !guessed;

/** Names what shows that each row stands for many customers, if anything does. */
function findAggregateSign(columns: Column[]): string | undefined {
  const percentiles = columns.filter(({ name }) => PERCENTILE.test(name));
  if (percentiles.length > 1) return `the percentiles ${quoteNames(percentiles.slice(0, 3))}`;
  const statistics = columns.filter(({ words }) => AGGREGATE.test(words));
  if (statistics.length > 2) return quoteNames(statistics.slice(0, 3));
  const clock = columns.find(({ kind, values }) => kind === 'instant' && stepsEvenly(values));
  const volume = columns.find((column) => column !== clock && column.tally);
  if (!clock || !volume) return undefined;
  return `the even steps of ${quote(clock.name)} and the counts in ${quote(volume.name)}`;
}

/** Refuses a table of percentiles or of bins. Where the user named a column of it, gives a note. */
export function checkNotSummary(columns: Column[], options: ReadOptions): string[] {
  const { source } = options;
  const isStatistic = (cell: string): boolean => PERCENTILE.test(cell) || STATISTIC.test(cell);
  const dated = columns.some(isSurelyInstant);
  const labels = columns.find(
    (column, i) =>
      /^(percentiles?|percentage|quantiles?|pctl)\b/i.test(column.name) ||
      (columns.length > 1 && holdsShares(column)) ||
      (i === 0 && column.cells.length > 2 && holdsForMost(column.cells, isStatistic)),
  );
  if (labels && !dated) {
    const problem = `this is a table of percentiles or other statistics, as ${quote(labels.name)} shows, and its rows are not samples`;
    throw new FileError(source, '', problem, RAW);
  }
  const bins = columns.find(
    ({ kind, cells, name }) =>
      (kind === 'text' && holdsForMost(cells, (cell) => RANGE.test(cell))) ||
      /^(le|bucket|bin)$/i.test(name),
  );
  if (bins && !dated && columns.some(({ name }) => isFrequency(name))) {
    const problem = `this is a frequency table whose times are ranges, in ${quote(bins.name)}`;
    const mend = `${RAW}, or write one time for each range and give ${options.option('weights', 'NAME')}`;
    if (options.weights === undefined) throw new FileError(source, '', problem, mend);
  }
  const sign = findAggregateSign(columns);
  if (!sign) return [];
  const problem = `each row sums up many requests, as ${sign} show`;
  if ((options.column ?? options.arrivals) === undefined)
    throw new FileError(source, '', problem, RAW);
  return [`${source}: ${problem}. Single requests vary more than these rows do.`];
}

/** Refuses a frequency table whose weights were not named. */
export function checkNotTally(columns: Column[], service: Column, options: ReadOptions): void {
  const { source, option } = options;
  const distinct = service.cells.length > 1 && new Set(service.cells).size === service.cells.length;
  if (!distinct || columns.some(isSurelyInstant)) return;
  const sorted = service.values.length > 2 && isOrdered(service.values);
  const tally = columns.find(
    ({ name, index, tally: may }) =>
      may && index !== service.index && (sorted || (isFrequency(name) && columns.length <= 3)),
  );
  if (!tally) return;
  const problem = `this looks like a frequency table, in which ${quote(tally.name)} says how often each time occurred`;
  const mend = `Give ${option('weights', tally.name)} if so, or else ${option('weights', 'none')}`;
  throw new FileError(source, '', problem, mend);
}

/** Returns a table that refuses its rows once they turn out to hold several metrics or units. */
export function withOneMetric(table: Table, columns: Column[], options: ReadOptions): Table {
  const valued = columns.some(({ words }) => words === 'value');
  const watched = columns.filter((column) => {
    if (column.kind !== 'text') return false;
    // Rows of several units cannot be read as one, even where the user chose them.
    if (namesUnits(column)) return true;
    const names = METRICS.test(column.words) || (valued && LABEL.test(column.words));
    return names && !options.where?.[column.name];
  });
  if (watched.length === 0) return table;
  function check(cells: string[]): void {
    for (const column of watched) {
      const metric = cells[column.index];
      if (!metric || metric === column.cells[0]) continue;
      const metrics = [...new Set([...column.cells, metric])];
      const likely = metrics.find((name) => /duration|latency|time/i.test(name)) ?? metrics[0];
      const problem = `the rows mix several ${namesUnits(column) ? 'units' : 'metrics'}, as ${quote(column.name)} shows: ${quoteNames(metrics)}`;
      const mend = `Keep one with ${options.option('where', `${column.name}=${likely}`)}`;
      throw new FileError(options.source, '', problem, mend);
    }
  }
  // The first rows are checked at once, since a mix would otherwise be refused for a lesser fault.
  firstRows(table).slice(0, 100).forEach(check);
  const indexes = watched.map(({ index }) => index);
  return {
    ...table,
    eachRow: (visit, wanted) =>
      table.eachRow(
        (cells, line) => (check(cells), visit(cells, line)),
        wanted && [...wanted, ...indexes],
      ),
  };
}
