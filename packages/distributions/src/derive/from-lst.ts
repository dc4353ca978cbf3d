// Derives a distribution from a formula for its Laplace–Stieltjes transform.
import { PrecisionError } from '@fpolicy/core';
import { realArithmetic, type Formula } from '../formula/arithmetic.js';
import { evaluateOnLine } from '../formula/complex.js';
import { expand } from '../formula/series.js';
import { samplerByInversion, transformWindow } from '../sampling/inversion.js';
import type { Description } from './description.js';
import { fromCounts } from './from-counts.js';

/** About the square root of the rounding error, so that the change shows but its own square does not. */
const NUDGE = 1e-8;

/**
 * A formula can cancel its own digits away. True counts obey λ·daⱼ/dλ = j·aⱼ − (j + 1)·aⱼ₊₁, and
 * rounding noise does not, so a second expansion at a slightly higher rate shows it.
 */
function firstLost(counts: Float64Array, nudged: Float64Array): number {
  return counts.subarray(0, -1).findIndex((value, j) => {
    const expected = value + NUDGE * (j * value - (j + 1) * counts[j + 1]);
    const allowed = (1e-9 + (NUDGE * j) ** 2) * Math.abs(value) + 1e-295;
    return !(Math.abs(nudged[j] - expected) <= allowed);
  });
}

export function fromLst(formula: Formula, mean: number): Description {
  const counts = fromCounts((rate, count) => expand(formula, rate, count), mean);
  const transform: Description['transform'] = (line) => evaluateOnLine(formula, line);
  return {
    totals: counts.totals,
    transform,
    sampler: () =>
      samplerByInversion(transformWindow(transform), mean, (s) => +formula(s, realArithmetic)),

    arrivalCounts(rate, count) {
      const found = counts.arrivalCounts(rate, count);
      const nudged = counts.arrivalCounts(rate * (1 + NUDGE), count);
      const lost = firstLost(found.probabilities, nudged.probabilities);
      if (lost < 0) return found;
      throw new PrecisionError(
        `The LST formula loses the probability of ${lost} arrivals at rate ${rate} to rounding. ` +
          'Write it without a difference of near-equal terms, or give the density.',
      );
    },
  };
}
