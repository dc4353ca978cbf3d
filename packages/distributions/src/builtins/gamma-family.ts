// The mathematics of the gamma distribution, of which the Erlang is a case.
import type { Phases } from '@fpolicy/core';
import type { Arithmetic, Term } from '../formula/arithmetic.js';
import { logFactorial, poissonTerm } from '../numerics/poisson.js';
import { positiveRoot } from '../numerics/search.js';
import { average } from '../numerics/sum.js';
import { TINY } from '../numerics/tiny.js';
import { gammaVariate } from '../numerics/variates.js';
import { stages } from '../phases/compose.js';

/** At this shape the coefficient of variation is 0.001, so the time is as good as constant. */
export const MAX_SHAPE = 1e6;

export interface Gamma {
  readonly shape: number;
  readonly mean: number;
}

/** The negative binomial, walked outward from its mode because at a high load a₀ underflows. */
function arrivalCounts(rate: number, count: number, { shape, mean }: Gamma): Float64Array {
  const odds = (rate * mean) / shape;
  const ratio = odds / (1 + odds);
  const terms = new Float64Array(count);
  const start = Math.min(count - 1, Math.max(0, Math.floor((shape - 1) * odds)));
  const total = shape + start;
  terms[start] =
    start === 0
      ? Math.exp(-shape * Math.log1p(odds))
      : ((shape / total) *
          poissonTerm(start, total * ratio) *
          poissonTerm(shape, total / (1 + odds))) /
        poissonTerm(total, total);
  for (let j = start; j > 0 && terms[j] > TINY; j--) {
    terms[j - 1] = terms[j] * (j / ((shape + j - 1) * ratio));
  }
  for (let j = start + 1; j < count && terms[j - 1] > TINY; j++) {
    terms[j] = terms[j - 1] * (((j - 1 + shape) * ratio) / j);
  }
  return terms;
}

/** What gamma and Erlang share: all but their parameters and their fit. */
export const gammaFamily = {
  mean: ({ mean }: Gamma): number => mean,
  variance: ({ shape, mean }: Gamma): number => mean ** 2 / shape,
  lst: (s: Term, { shape, mean }: Gamma, { add, mul, pow }: Arithmetic): Term =>
    pow(add(1, mul(mean / shape, s)), -shape),
  density: (time: number, { shape, mean }: Gamma): number =>
    (shape / time) * poissonTerm(shape, (shape * time) / mean),
  arrivalCounts,
  phases: ({ shape, mean }: Gamma): Phases | undefined => stages(shape, mean),
  sample: (random: () => number, { shape, mean }: Gamma): number =>
    (mean / shape) * gammaVariate(random, shape),
};

/** The best mean is the samples' at any shape, which leaves a likelihood in the shape alone. */
export function gammaLikelihood(samples: Float64Array): Gamma & { at(shape: number): number } {
  const mean = average(samples);
  const meanLog = average(samples, (time) => Math.log(time / mean));
  const perSample = (shape: number): number =>
    (shape + 1) * Math.log(shape) - shape - logFactorial(shape) + (shape - 1) * meanLog;
  const shape = positiveRoot((k) => perSample(k / 1.0001) - perSample(k * 1.0001), 1e-4, MAX_SHAPE);
  return { shape, mean, at: (k) => samples.length * (perSample(k) - Math.log(mean)) };
}
