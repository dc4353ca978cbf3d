// What the distributions of delays have in common, whichever engine finds them.
import type { DelayDistribution, Percentiles } from './engine.js';
import { InputError, quote } from './errors.js';

/** A share for each threshold. `error` is their absolute error, and 0 where that is only relative. */
export type Shares = Float64Array & { readonly error?: number };

/** The warning that goes with the percentiles of a solver that has a `percentileRefusal`. */
export const SIMULATED_PERCENTILES =
  'The percentiles have no exact solution, so they are simulated. The other figures are exact.';

export function checkPercent(
  percent: number,
  field = 'percentile',
  mend = 'Give a percentage, such as 99',
): void {
  if (percent > 0 && percent <= 99.9999) return;
  const problem = `must be above 0 and at most 99.9999, but is ${quote(percent)}`;
  throw new InputError(field, problem, mend);
}

export function checkTime(time: number): void {
  if (typeof time === 'number' && time >= 0) return;
  throw new InputError('time', `must be 0 or more, but is ${quote(time)}`, 'Give a duration');
}

/** Completes an engine's distribution of a delay with the checks and the usual percentiles. */
export function delayDistribution(own: Omit<DelayDistribution, 'percentiles'>): DelayDistribution {
  function percentile(percent: number): number {
    checkPercent(percent);
    return own.percentile(percent);
  }
  return {
    ...own,
    percentile,
    percentiles: (): Percentiles => ({
      p50: percentile(50),
      p90: percentile(90),
      p95: percentile(95),
      p99: percentile(99),
    }),
    exceeds(time) {
      checkTime(time);
      return own.exceeds(time);
    },
  };
}
