// Poisson probabilities, which weigh the numbers of steps that a uniformized chain takes in a given time.
import { TINY, UNDERFLOW } from './columns.js';

/** Lists the terms that do not underflow, from the `first` on. Working outward from the mode avoids overflow. */
export function listPoissonTerms(mean: number): { first: number; terms: Float64Array } {
  const mode = Math.floor(mean);
  const spread = Math.ceil(Math.sqrt(2 * UNDERFLOW * mean));
  const first = Math.max(0, mode - spread);
  const terms = new Float64Array(mode - first + spread + UNDERFLOW);
  for (let k = mode, term = 1; k >= first && term > TINY; term *= k-- / mean)
    terms[k - first] = term;
  for (let k = mode, term = 1; term > TINY; term *= mean / ++k) terms[k - first] = term;
  const total = terms.reduce((sum, term) => sum + term);
  return { first, terms: terms.map((term) => term / total) };
}
