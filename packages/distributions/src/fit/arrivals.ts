import { InputError } from '@fpolicy/core';
import { average, sum } from '../numerics/sum.js';
import { ksDistance } from './distance.js';

export interface ArrivalFit {
  readonly count: number;
  /** Arrivals per unit of the timestamps. */
  readonly arrivalRate: number;
  /** The cv of the gaps, which is 1 for Poisson arrivals. */
  readonly cv: number;
  /** The Kolmogorov–Smirnov distance of the gaps from the exponential. */
  readonly ks: number;
  /** The correlation of each gap with the next, which is 0 for Poisson arrivals. */
  readonly correlation: number;
  readonly looksPoisson: boolean;
  readonly warnings: string[];
}

/** Estimates the arrival rate from timestamps in any order, and tests whether they look Poisson. */
export function fitArrivals(timestamps: readonly number[] | Float64Array): ArrivalFit {
  const times = Float64Array.from(timestamps).sort();
  if (times.length < 3 || !times.every(Number.isFinite) || times[0] === times.at(-1)) {
    const problem = 'must be at least three finite numbers, not all equal';
    throw new InputError('timestamps', problem, 'Give more arrivals');
  }
  const gaps = times.subarray(1).map((time, i) => time - times[i]);
  const n = gaps.length;
  const mean = average(gaps);
  const variance = average(gaps, (gap) => (gap - mean) ** 2);
  const cv = Math.sqrt(variance) / mean;
  const covariance = sum(n - 1, (i) => (gaps[i] - mean) * (gaps[i + 1] - mean)) / n;
  const correlation = cv > 1e-6 ? covariance / variance : 0;
  const ks = ksDistance(gaps.slice().sort(), (gap) => -Math.expm1(-gap / mean));

  // Both tests are at the 1% level. The first is Stephens's, for an exponential of unknown mean.
  const faults = [];
  if ((ks - 0.2 / n) * (Math.sqrt(n) + 0.26 + 0.5 / Math.sqrt(n)) > 1.308) {
    const ties = gaps.filter((gap) => gap === 0).length;
    const cause = ties > ks * n * 0.5 ? `; ${ties} are 0, so the clock may be too coarse` : '';
    faults.push(`the gaps are not exponential (cv ${cv.toFixed(2)}, KS ${ks.toFixed(3)}${cause})`);
  }
  if (Math.abs(correlation) * Math.sqrt(n) > 2.576) {
    faults.push(`each gap is correlated with the next (${correlation.toFixed(2)})`);
  }
  const warnings = faults.map(
    (fault) => `The arrivals do not look Poisson: ${fault}. The model assumes that they are.`,
  );
  if (n < 30) warnings.push(`${n} gaps are too few to tell whether the arrivals are Poisson.`);
  return {
    count: times.length,
    arrivalRate: 1 / mean,
    cv,
    ks,
    correlation,
    looksPoisson: faults.length === 0,
    warnings,
  };
}
