// Parameters, checks and draws that several built-ins share.
import { sum } from '../numerics/sum.js';
import type { ParameterProblem } from '../plugin.js';

/** The `mean` parameter, which most built-ins have. */
export const MEAN = {
  unit: 'time',
  above: 0,
  example: 1,
  description: 'mean service time',
} as const;

export function checkTotal(
  parameter: string,
  weights: ArrayLike<number>,
): ParameterProblem | undefined {
  const total = sum(weights.length, (i) => weights[i]);
  if (Math.abs(total - 1) <= 1e-9) return undefined;
  const problem = `the probabilities sum to ${+total.toPrecision(12)}`;
  return { parameter, problem, mend: 'Make them sum to 1' };
}

/** Weights that passed `checkTotal`, made to sum to 1 to the last digit. */
export function normalized(weights: ArrayLike<number>): number[] {
  const total = sum(weights.length, (i) => weights[i]);
  return Array.from(weights, (weight) => weight / total);
}

/** An index, drawn with the given probabilities. */
export function pick(random: () => number, weights: readonly number[]): number {
  let rest = random();
  for (let i = 0; i < weights.length; i++) if ((rest -= weights[i]) < 0) return i;
  return weights.findLastIndex((weight) => weight > 0);
}

/** Why a family on the positive times cannot be fitted to these ascending samples, if so. */
export function unfitReason(samples: Float64Array): string | undefined {
  if (samples[0] === 0) return 'a time of 0 makes its likelihood 0 or unbounded';
  return samples[0] === samples.at(-1) ? 'all samples are equal' : undefined;
}
