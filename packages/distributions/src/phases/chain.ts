import type { ComplexValues, Phases, TransformLine } from '@fpolicy/core';
import { track } from '@fpolicy/core/contract';
import { sum } from '../numerics/sum.js';

/** A generator without its diagonal, which could only be used by subtracting. */
export interface Chain {
  /** Rates between phases, with 0 on the diagonal, and from each phase to the end. */
  readonly moves: number[][];
  readonly exits: number[];
}

export function buildChain(generator: Phases['generator']): Chain {
  return {
    moves: generator.map((row, i) => row.map((rate, j) => (i === j ? 0 : rate))),
    exits: generator.map((row, i) => {
      const exit = -sum(row.length, (j) => row[j]);
      return Math.abs(exit) < -1e-13 * row[i] ? 0 : exit;
    }),
  };
}

/** sI − T after elimination. Row i holds multipliers, 1 over its pivot, and then rates onward. */
interface Factors extends ComplexValues {
  readonly size: number;
}

/**
 * Gives the factors for any complex s, each overwriting the last. Each pivot is s plus the sum of
 * the rates out of its phase, so for a real s nothing cancels.
 */
function factorizer({ moves, exits }: Chain): (sRe: number, sIm: number) => Factors {
  const size = exits.length;
  const [re, im] = [new Float64Array(size * size), new Float64Array(size * size)];
  const [leakRe, leakIm] = [new Float64Array(size), new Float64Array(size)];
  return (sRe, sIm) => {
    for (let i = 0; i < size; i++) re.set(moves[i], i * size);
    im.fill(0);
    for (let i = 0; i < size; i++) leakRe[i] = exits[i] + sRe;
    leakIm.fill(sIm);
    for (let i = 0, row = 0; i < size; i++, row += size) {
      let pivotRe = leakRe[i];
      let pivotIm = leakIm[i];
      let end = i + 1;
      for (let j = i + 1; j < size; j++) {
        pivotRe += re[row + j];
        pivotIm += im[row + j];
        if (re[row + j] !== 0 || im[row + j] !== 0) end = j + 1;
      }
      // The pivot's real part is positive, and dividing by it first keeps the square in range.
      const slope = pivotIm / pivotRe;
      const x = (re[row + i] = 1 / (pivotRe + pivotIm * slope));
      const y = (im[row + i] = -slope * x);
      for (let k = i + 1, other = row + size; k < size; k++, other += size) {
        if (re[other + i] === 0 && im[other + i] === 0) continue;
        const shareRe = re[other + i] * x - im[other + i] * y;
        const shareIm = re[other + i] * y + im[other + i] * x;
        re[other + i] = shareRe;
        im[other + i] = shareIm;
        leakRe[k] += shareRe * leakRe[i] - shareIm * leakIm[i];
        leakIm[k] += shareRe * leakIm[i] + shareIm * leakRe[i];
        for (let j = i + 1; j < end; j++) {
          const rateRe = re[row + j];
          const rateIm = im[row + j];
          re[other + j] += shareRe * rateRe - shareIm * rateIm;
          im[other + j] += shareRe * rateIm + shareIm * rateRe;
        }
      }
    }
    return { size, re, im };
  };
}

/** Solves (sI − T)x = b. */
function substitute(
  { size, re, im }: Factors,
  b: readonly number[],
): { re: number[]; im: number[] } {
  const x = { re: [...b], im: b.map(() => 0) };
  function addRow(i: number, from: number, to: number): void {
    for (let j = from, at = i * size + from; j < to; j++, at++) {
      if (re[at] === 0 && im[at] === 0) continue;
      x.re[i] += re[at] * x.re[j] - im[at] * x.im[j];
      x.im[i] += re[at] * x.im[j] + im[at] * x.re[j];
    }
  }
  for (let i = 0; i < size; i++) addRow(i, 0, i);
  for (let i = size - 1; i >= 0; i--) {
    addRow(i, i + 1, size);
    const at = i * size + i;
    const next = x.re[i] * re[at] - x.im[i] * im[at];
    x.im[i] = x.re[i] * im[at] + x.im[i] * re[at];
    x.re[i] = next;
  }
  return x;
}

/** Solves (sI − T)x = b for one real s and any b. */
export function realSolver(chain: Chain, s: number): (b: readonly number[]) => number[] {
  const factors = factorizer(chain)(s, 0);
  return (b) => substitute(factors, b).re;
}

export function solveReal(chain: Chain, s: number, b: readonly number[]): number[] {
  return realSolver(chain, s)(b);
}

/** E[exp(−sS)] = α(sI − T)⁻¹t along a line. */
export function transformPhases(
  start: readonly number[],
  chain: Chain,
  { damping, step, count }: TransformLine,
): ComplexValues {
  const factorsAt = factorizer(chain);
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  track('Transforming the service time', (advance) => {
    for (let k = 0; k < count; k++) {
      const x = substitute(factorsAt(damping, (k + 0.5) * step), chain.exits);
      re[k] = dot(start, x.re);
      im[k] = dot(start, x.im);
      if (k % 64 === 63) advance(k / count);
    }
  });
  return { re, im };
}

export function dot(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}
