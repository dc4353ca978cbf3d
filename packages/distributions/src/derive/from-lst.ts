import { PrecisionError } from '@fpolicy/core';
import type { Formula } from '../formula/arithmetic.js';
import { evaluateOnLine } from '../formula/complex.js';
import { expand } from '../formula/series.js';
import type { Description } from './description.js';
import { fromCounts } from './from-counts.js';

export function fromLst(formula: Formula, mean: number): Description {
  const counts = fromCounts((rate, count) => expand(formula, rate, count), mean);
  return {
    totals: counts.totals,
    transform: (line) => evaluateOnLine(formula, line),

    // A formula can cancel its own digits away. A second expansion at a rate that differs only in
    // the last place rounds differently, and so shows it.
    arrivalCounts(rate, count) {
      const found = counts.arrivalCounts(rate, count);
      const again = counts.arrivalCounts(rate * (1 + 3 * Number.EPSILON), count);
      const lost = found.probabilities.findIndex(
        (value, j) =>
          !(Math.abs(value - again.probabilities[j]) <= 1e-9 * Math.abs(value) + 1e-295),
      );
      if (lost < 0) return found;
      throw new PrecisionError(
        `The LST formula loses the probability of ${lost} arrivals at rate ${rate} to rounding. ` +
          'Write it without a difference of near-equal terms, or give the density.',
      );
    },
  };
}
