// Checks that a distribution's draws agree with its transform.
import { randomLcg } from 'd3-random';
import { average } from '../numerics/sum.js';
import type { Distribution } from '../plugin.js';

/** A judgement: this many draws show an error of about 1% in the transform, and more would slow the check. */
const DRAWS = 100_000;

/** The same draws every time. */
export function drawSamples({ sample }: Distribution, count: number): Float64Array {
  const random = randomLcg(0.271828);
  const positive = (): number => random() || positive();
  return new Float64Array(count).map(() => sample!(positive));
}

/** exp(−sS) is bounded, so its sample mean has a standard error even where S has no variance. */
export function samplerProblem(distribution: Distribution, allowed: number): string | undefined {
  const draws = drawSamples(distribution, DRAWS);
  const bad = draws.findIndex((time) => !(time >= 0 && time < Infinity));
  if (bad >= 0) return `sample returned ${draws[bad]}`;
  for (const s of [0.1, 1, 4, 16].map((scaled) => scaled / distribution.mean)) {
    const expected = distribution.lst(s);
    const found = average(draws, (time) => Math.exp(-s * time));
    const error = Math.sqrt(Math.max(0, distribution.lst(2 * s) - expected ** 2) / DRAWS);
    if (Math.abs(found - expected) > 5 * error + allowed) {
      return (
        `sample follows another distribution: the mean of exp(−${s.toPrecision(3)}·S) over ` +
        `${DRAWS} draws is ${found.toPrecision(5)}, not ${expected.toPrecision(5)}`
      );
    }
  }
  return undefined;
}
