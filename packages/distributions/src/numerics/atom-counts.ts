// Finds the arrival counts of point masses, which also stand for the nodes of an integral.
import type { ArrivalCounts } from '@fpolicy/core';
import type { Atoms } from '../plugin.js';
import { poissonTerm } from './poisson.js';
import { TINY } from './tiny.js';

/** A term this small beside its sum is a thousandth of the rounding error. */
const NEGLIGIBLE = 1e-19;

/**
 * The arrival counts of point masses: a weighted sum of Poisson distributions, each walked
 * outward from its mode.
 *
 * The longest times come first. A shorter time's terms fall faster, so once they are negligible
 * beside the sum so far they stay so, and a million samples cost a few terms each.
 */
export function countsOfAtoms(
  { times, weights }: Atoms,
  rate: number,
  count: number,
): ArrivalCounts {
  const probabilities = new Float64Array(count);
  let tail = 0;
  let excess = 0;
  for (let i = times.length - 1; i >= 0; i--) {
    const mean = rate * times[i];
    const weight = weights[i];
    const start = mean < 16 && mean < count ? 0 : Math.min(Math.floor(mean), count - 1);
    const peak = weight * poissonTerm(start, mean);
    let head = 0;
    let shortfall = 0;
    for (let j = start, term = peak; j >= 0 && term > TINY; term *= j-- / mean) {
      probabilities[j] += term;
      head += term;
      shortfall += (count - j) * term;
    }
    if (mean >= count) {
      // At most half of the mass lies below `count`, so this subtraction is harmless.
      tail += weight - head;
      excess += weight * (mean - count) + shortfall;
      continue;
    }
    for (let j = start + 1, term = (peak * mean) / j; term > TINY; term *= mean / ++j) {
      if (j < count) {
        if (j > mean && term < NEGLIGIBLE * probabilities[j]) break;
        probabilities[j] += term;
      } else {
        tail += term;
        excess += (j - count) * term;
        if ((j - count + 1) * term < NEGLIGIBLE * Math.min(tail, excess)) break;
      }
    }
  }
  return { probabilities, tail, excess };
}
