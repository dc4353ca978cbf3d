import {
  PrecisionError,
  type ArrivalCounts,
  type ComplexValues,
  type TransformLine,
} from '@fpolicy/core';
import { sum } from '../numerics/sum.js';
import { countsWindow, samplerByInversion } from '../sampling/inversion.js';
import { once, type Description } from './description.js';

/** The probabilities of 0 … count − 1 arrivals at a rate, with or without their tail. */
export type CountSource = (rate: number, count: number) => ArrayLike<number> | ArrivalCounts;

const MAX_TERMS = 2 ** 23;
const MAX_TRANSFORM_TERMS = 512;

function readTerms(source: CountSource, rate: number, count: number): ArrayLike<number> {
  const found = source(rate, count);
  return 'tail' in found ? found.probabilities : found;
}

/** Σ aⱼ and Σ (j − origin)·aⱼ over from ≤ j < to, from the small end. */
function partialSums(
  terms: ArrayLike<number>,
  origin: number,
  from: number,
  to: number,
): [number, number] {
  let [mass, moment] = [0, 0];
  for (let j = to - 1; j >= from; j--) {
    mass += terms[j];
    moment += (j - origin) * terms[j];
  }
  return [mass, moment];
}

/** Adds the tail: by summing on until the terms die out or, if it is large, by subtraction. */
export function withTail(
  source: CountSource,
  mean: number,
  rate: number,
  count: number,
): ArrivalCounts {
  const load = rate * mean;
  for (let more = 64; ; more *= 4) {
    const terms = source(rate, count + more);
    if ('tail' in terms) return source(rate, count) as ArrivalCounts;
    const probabilities = new Float64Array(count);
    for (let j = 0; j < count; j++) probabilities[j] = terms[j];
    const [head, headMean] = partialSums(terms, 0, 0, count);
    const [tail, excess] = partialSums(terms, count, count, count + more);
    const [, farExcess] = partialSums(terms, count, count + more / 2, count + more);
    const complete = Math.abs((headMean + count * tail + excess) / load - 1) < 1e-9;
    if (complete && Math.abs(farExcess) <= 1e-16 * excess + 1e-305)
      return { probabilities, tail, excess };

    const last = more >= MAX_TERMS;
    const rest = 1 - sum(count, (j) => terms[j]);
    if (rest > (last ? 1e-6 : 1e-3)) {
      return { probabilities, tail: rest, excess: load - headMean - count * rest };
    }
    if (last || !Number.isFinite(head)) {
      throw new PrecisionError(
        `The arrival counts at rate ${rate} do not die out, so their tail cannot be summed. ` +
          'Describe the distribution by its density or survival function.',
      );
    }
  }
}

/**
 * S*(s) = Σ aⱼ·(1 − s/γ)ʲ for the counts at any rate γ, and the powers shrink once γ = |s|²/Re s.
 * That rate grows with the square of the frequency, so the line is cut short.
 */
function transformFromCounts(source: CountSource, line: TransformLine): ComplexValues {
  const { damping, step } = line;
  const count = Math.min(line.count, MAX_TRANSFORM_TERMS);
  const rate = (damping ** 2 + (step * count) ** 2) / damping;
  const terms = readTerms(source, rate, Math.ceil((70 * rate) / damping));
  let length = terms.length;
  while (length > 1 && terms[length - 1] < 1e-22) length--;
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  for (let k = 0; k < count; k++) {
    // Multiplying by s/γ and subtracting keeps the digits that rounding 1 − s/γ would lose.
    const [x, y] = [damping / rate, ((k + 0.5) * step) / rate];
    let [sumRe, sumIm] = [0, 0];
    for (let j = length - 1; j >= 0; j--) {
      const next = sumRe + (terms[j] - (sumRe * x - sumIm * y));
      sumIm -= sumRe * y + sumIm * x;
      sumRe = next;
    }
    [re[k], im[k]] = [sumRe, sumIm];
  }
  return { re, im };
}

export function fromCounts(source: CountSource, mean: number): Description {
  // At a vanishing rate, a₀ is the total probability and a₁ the rate times the mean.
  const vanishing = 1e-30 / mean;
  const first = once(() => source(vanishing, 8));
  return {
    totals() {
      const terms = readTerms(first, vanishing, 8);
      return { mass: terms[0], mean: terms[1] / vanishing };
    },
    arrivalCounts(rate, count) {
      const own = 'tail' in first() && source(rate, count);
      return own && 'tail' in own ? own : withTail(source, mean, rate, count);
    },
    transform: (line) => transformFromCounts(source, line),
    sampler: () =>
      samplerByInversion(
        countsWindow((rate, count) => readTerms(source, rate, count)),
        mean,
        (s) => readTerms(source, s, 8)[0],
      ),
  };
}
