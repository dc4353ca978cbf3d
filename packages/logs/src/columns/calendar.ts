// Turns a file's dates into days, once it is clear in which order they give day, month and year.
import { FileError, quote } from '@fpolicy/core/contract';
import { DATE_ORDERS, type DateOrder, type ReadOptions } from '../options.js';
import type { Refuse } from './kept.js';
import { isDate, isPackedDate, lacksYear, listDateOrders, readDate } from '../cells/stamps.js';

/** Collects the dates of a file, since any one of them may settle the order of day and month. */
export interface Calendar {
  /** A number that stands for the date. */
  enter(date: string, refuse: Refuse): number;
  /** For each such number, the seconds from 1970 to the start of its day. */
  settle(): number[];
}

/** A column with more different dates than this, 270 years of them, is no log. */
const MAX_DAYS = 100_000;

export function createCalendar({ source, dateOrder, option }: ReadOptions): Calendar {
  const numbers = new Map<string, number>();
  const days: Partial<Record<DateOrder, number>>[] = [];
  let orders: readonly DateOrder[] = dateOrder ? [dateOrder] : DATE_ORDERS;
  let doubtful = '';

  /** Gives a date the year that brings it nearest to the one before, from three with no leap day. */
  function withYear(date: string, refuse: Refuse): string {
    if (/^feb +29$/i.test(date)) refuse('is a leap day with no year', 'Add the year to each date');
    const last = days.at(-1)?.mdy ?? readDate(`${date} 2002`, 'mdy');
    const dates = [2001, 2002, 2003].map((year) => `${date} ${year}`);
    const away = (one: string): number => Math.abs(readDate(one, 'mdy') - last);
    return dates.reduce((nearest, one) => (away(one) < away(nearest) ? one : nearest));
  }

  function add(written: string, refuse: Refuse): number {
    const date = lacksYear(written) ? withYear(written, refuse) : written;
    if (!isDate(date) && !isPackedDate(date))
      refuse('is not a date', 'Write it as 2026-03-01 14:05:09');
    if (days.length > MAX_DAYS) refuse('is past the limit of 100,000 different dates');
    const shaped = listDateOrders(date);
    const fixed =
      /[a-z]|^\d{4}\D/i.test(date) ||
      shaped.join() === 'ymd' ||
      (shaped.length === 1 && !dateOrder);
    const day = (order: DateOrder): number => {
      if (fixed) return readDate(date, shaped[0]);
      return dateOrder || shaped.includes(order) ? readDate(date, order) : NaN;
    };
    const readings = Object.fromEntries(DATE_ORDERS.map((order) => [order, day(order)]));
    const left = orders.filter((order) => !Number.isNaN(readings[order]));
    if (left.length === 0) {
      if (fixed || shaped.every((order) => Number.isNaN(readings[order])))
        refuse('has a date that does not exist');
      const why = dateOrder ? 'was given' : 'earlier dates have';
      refuse(`is not in the order ${orders[0]}, which ${why}`);
    }
    orders = left;
    if (!fixed) doubtful ||= date;
    numbers.set(written, days.length);
    return days.push(readings) - 1;
  }

  function settle(): number[] {
    const [first, ...others] = orders.map((order) => days.map((day) => day[order]!));
    // Within one day, the order makes no difference.
    const agrees = (other: number[]): boolean =>
      other.every((day, i) => day - other[0] === first[i] - first[0]);
    if (others.every(agrees)) return first;
    // Six digits fit several orders, but a log's days lie close together in only the right one.
    const span = (list: number[]): number =>
      list.reduce((x, y) => Math.max(x, y)) - list.reduce((x, y) => Math.min(x, y));
    const [closest, next] = [first, ...others].sort((x, y) => span(x) - span(y));
    if (isPackedDate(doubtful) && span(next) > 10 * span(closest)) return closest;
    const problem = `${quote(doubtful)} is ambiguous: no date in the file shows whether the day or the month comes first`;
    const mend = `Give ${orders.map((order) => option('dateOrder', order)).join(' or ')}`;
    throw new FileError(source, '', problem, mend);
  }
  return { enter: (date, refuse) => numbers.get(date) ?? add(date, refuse), settle };
}
