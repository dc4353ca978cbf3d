// Recognizes tables of summaries or metrics, which hold times but not one for each customer.
import { FileError, quote } from '@fpolicy/core/contract';
import { isOrdered, METRICS, namesUnits, stepsEvenly, type Column } from './columns.js';
import { isFrequency, normalizeHeading } from './headings.js';
import { quoteNames } from '../messages.js';
import type { ReadOptions } from '../options.js';

const PERCENTILE = /^(p\(?\d\d[\d.]*\)?|\d\d?(\.\d+)? ?(%|th)( .*)?|100%)$|percentile|quantile/i;
const STATISTIC = /^(min|max|mean|median|average|avg|std|sd|stddev|count|q[13])(imum)?\.?$/i;
const AGGREGATE = /^(total )?(min|max|mean|median|average|avg|std)(imum)?\b/;
const RANGE = /^[[(]?[\d.]+ ?\w* ?(-|–|to|,) ?[\d.]+ ?\w*[\])]?$/;
const LABEL = /^(name|key|units?|type|kind|series|field|stat\w*ic|stat|parameter|counter)$/;
const RAW = 'Give the single times from which it was made';

const most = (cells: string[], test: (cell: string) => boolean): boolean =>
  cells.filter(test).length * 2 > cells.length;

const SHARE = /^(p|q|pct|percent|cdf|ecdf|fraction|cum\w*( \w+)*)$/;

/** Whether a column holds the shares at which a table gives percentiles. */
function holdsShares({ name, form, values }: Column): boolean {
  const rising = values.length > 2 && values.every((value, i) => !i || value > values[i - 1]);
  if (form !== 'number' || !rising || values.at(-1)! > 100) return false;
  const has = (percent: number): boolean =>
    values.includes(percent) || values.includes(percent / 100);
  return SHARE.test(normalizeHeading(name)) || (values.length < 15 && has(50) && has(99));
}

/** What shows that each row stands for many customers. */
function findAggregateSign(columns: Column[]): string | undefined {
  const percentiles = columns.filter(({ name }) => PERCENTILE.test(name));
  if (percentiles.length > 1) return `the percentiles ${quoteNames(percentiles.slice(0, 3))}`;
  const statistics = columns.filter(({ name }) => AGGREGATE.test(normalizeHeading(name)));
  if (statistics.length > 2) return quoteNames(statistics.slice(0, 3));
  const clock = columns.find(({ kind, values }) => kind === 'instant' && stepsEvenly(values));
  const volume = columns.find((column) => column !== clock && column.tally);
  return (
    clock &&
    volume &&
    `the even steps of ${quoteNames([clock])} and the counts in ${quoteNames([volume])}`
  );
}

/** Refuses a table of percentiles or of bins. Where the user named a column of it, gives a note. */
export function checkNotSummary(columns: Column[], options: ReadOptions): string[] {
  const { source } = options;
  const isStatistic = (cell: string): boolean => PERCENTILE.test(cell) || STATISTIC.test(cell);
  const dated = columns.some(({ kind, guessed }) => kind === 'instant' && !guessed);
  const labels = columns.find(
    (column, i) =>
      /^(percentiles?|percentage|quantiles?|pctl)\b/i.test(column.name) ||
      (columns.length > 1 && holdsShares(column)) ||
      (i === 0 && column.cells.length > 2 && most(column.cells, isStatistic)),
  );
  if (labels && !dated) {
    const problem = `this is a table of percentiles or other statistics, as ${quote(labels.name)} shows, and its rows are not samples`;
    throw new FileError(source, '', problem, RAW);
  }
  const bins = columns.find(
    ({ kind, cells, name }) =>
      (kind === 'text' && most(cells, (cell) => RANGE.test(cell))) ||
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
  if (!distinct || columns.some(({ kind, guessed }) => kind === 'instant' && !guessed)) return;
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

export interface Watch {
  /** The indexes of the columns that `watch` looks at. */
  readonly watched: number[];
  watch(cells: string[]): void;
}

/** Watches the rows of a long table, and refuses them once they turn out to hold several metrics. */
export function metricWatch(columns: Column[], options: ReadOptions): Watch {
  const valued = columns.some(({ name }) => normalizeHeading(name) === 'value');
  const watched = columns.filter((column) => {
    const words = normalizeHeading(column.name);
    if (column.kind !== 'text') return false;
    // Rows of several units cannot be read as one, even where the user chose them.
    if (namesUnits(column)) return true;
    const names = METRICS.test(words) || (valued && LABEL.test(words));
    return names && !options.where?.[column.name];
  });
  const watch = (cells: string[]): void => {
    for (const column of watched) {
      const metric = cells[column.index];
      if (!metric || metric === column.cells[0]) continue;
      const metrics = [...new Set([...column.cells, metric])];
      const likely = metrics.find((name) => /duration|latency|time/i.test(name)) ?? metrics[0];
      throw new FileError(
        options.source,
        '',
        `the rows mix several ${namesUnits(column) ? 'units' : 'metrics'}, as ${quote(column.name)} shows: ${quoteNames(metrics)}`,
        `Keep one with ${options.option('where', `${column.name}=${likely}`)}`,
      );
    }
  };
  return { watched: watched.map(({ index }) => index), watch };
}
