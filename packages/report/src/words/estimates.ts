// Writes a value as firmly as it is known: exactly, within an interval, or only as a bound.
import { quantityInfo, toEstimate, type Bounds } from '@fpolicy/core/contract';
import type { Policy, Quantity } from '@fpolicy/optimizer';
import type { TimeUnit } from '@fpolicy/study/format';
import { readValue } from '@fpolicy/study/results';
import type { Format } from './aligned.js';
import { amount, figure, LEAST_PERCENT, chooseUnit, suffix } from './format.js';

/** Writes an end or the middle of an interval in the same form as its upper end. */
function within({ high }: Bounds, name: string, value: number, unit?: TimeUnit): string {
  if (!Number.isFinite(value)) return 'any';
  if (quantityInfo(name).unit === 'rate' && Number.isFinite(high)) {
    const reading = chooseUnit('rate', [high], unit);
    return figure(value * reading.factor) + suffix('rate', reading.unit);
  }
  const straddles = value > 0 && value < LEAST_PERCENT && high >= LEAST_PERCENT;
  return straddles && quantityInfo(name).unit === 'share'
    ? `${figure(100 * value, 3)}%`
    : amount(name, value, unit);
}

export function intervalText(name: string, interval: Bounds, unit?: TimeUnit): string {
  return [interval.low, interval.high].map((end) => within(interval, name, end, unit)).join(' to ');
}

/** What is known of a quantity's value, where results hold intervals beside their values. */
export type Known = Pick<Policy, 'intervals'>;

export const isBound = ({ intervals }: Known, name: string): boolean =>
  Boolean(intervals?.[name as Quantity]?.boundOnly);

/** Whether each limit that a policy misses is on a quantity known only by a bound above the limit. */
export function isUndecided(policy: Policy): boolean {
  return policy.limits.every(({ name, met }) => met || isBound(policy, name));
}

/** The number that stands for a quantity in a table, which for a bound is its upper end. */
export function shownNumber({ intervals }: Known, name: string, value: number): number {
  const found = toEstimate(value, intervals?.[name as Quantity]);
  return found.kind === 'bound' ? found.high : found.value;
}

/** A value for a cell or a large figure. A bound is written as `below …`. */
export function brief(known: Known, name: string, value: number, format: Format): string {
  return (isBound(known, name) ? 'below ' : '') + format(shownNumber(known, name, value));
}

/** A quantity of a policy for a sentence, with its interval if it has one. */
export function estimate(policy: Policy, name: Quantity | 'cost', unit?: TimeUnit): string {
  const found = toEstimate(readValue(policy, name), policy.intervals?.[name]);
  if (found.kind === 'bound') return `not known, below ${amount(name, found.high, unit)}`;
  if (found.kind === 'exact') return amount(name, found.value, unit);
  return `${within(found, name, found.value, unit)} (${intervalText(name, found, unit)})`;
}
