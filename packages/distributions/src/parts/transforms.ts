// The Laplace transform of a time made of parts, from those of the parts.
import type { ComplexValues, ServiceTime, TransformLine } from '@fpolicy/core';
import type { Breakdowns } from './counts.js';

/** The transform of a sum is the product of its parts' transforms. */
export function multiplyTransforms(x: ComplexValues, y: ComplexValues): ComplexValues {
  const points = x.re.subarray(0, y.re.length);
  return {
    re: points.map((_, k) => x.re[k] * y.re[k] - x.im[k] * y.im[k]),
    im: points.map((_, k) => x.re[k] * y.im[k] + x.im[k] * y.re[k]),
  };
}

/**
 * `transformAt` interpolates with the transform of a window in time, measured in units of 1/damping.
 * The window is 1 from 0 to `SPAN`, past which exp(−t) is under the rounding error. Each edge is a
 * normal distribution function centred `MARGIN` outside it, which at 8.3 deviations is exact to rounding.
 */
const [SPAN, MARGIN] = [37, 4];
const DEVIATION = MARGIN / 8.3;
const STEP = (2 * Math.PI) / (SPAN + 2 * MARGIN);
/** The interpolation takes this many samples on each side, past which the weights are under 1e-16. */
const SIDE = Math.ceil(8.6 / DEVIATION / STEP);

/** Writes the window's Laplace transform at u = x + iy: exp(u²σ²/2 − u·SPAN/2) · 2·sinh(u·half)/u. */
function writeWeight(x: number, y: number, out: Float64Array): void {
  const half = SPAN / 2 + MARGIN;
  const square = x * x + y * y;
  const sinhRe = Math.sinh(x * half) * Math.cos(y * half);
  const sinhIm = Math.cosh(x * half) * Math.sin(y * half);
  const re = square > 0 ? (sinhRe * x + sinhIm * y) / square : half;
  const im = square > 0 ? (sinhIm * x - sinhRe * y) / square : 0;
  const size = 2 * Math.exp(((x * x - y * y) * DEVIATION ** 2 - x * SPAN) / 2);
  const angle = y * (x * DEVIATION ** 2 - SPAN / 2);
  out[0] = size * (re * Math.cos(angle) - im * Math.sin(angle));
  out[1] = size * (re * Math.sin(angle) + im * Math.cos(angle));
}

/**
 * Evaluates a transform at points whose real part is at least `least`. A distribution gives it only
 * along vertical lines, so each point is interpolated, as a band-limited signal is from its samples,
 * from a line whose real part is between half and all of the point's.
 */
function transformAt(time: ServiceTime, { re, im }: ComplexValues, least: number): ComplexValues {
  const highest = im.reduce((most, frequency) => Math.max(most, Math.abs(frequency)), 0);
  const lines = new Map<number, ComplexValues>();
  const values = { re: new Float64Array(re.length), im: new Float64Array(re.length) };
  const weight = new Float64Array(2);
  for (let k = 0; k < re.length; k++) {
    const damping = least * 2 ** Math.floor(Math.log2(Math.max(1, re[k] / least)));
    const step = STEP * damping;
    if (!lines.has(damping)) {
      const count = Math.ceil(highest / step) + SIDE + 1;
      lines.set(damping, time.transform!({ damping, step, count }));
    }
    const line = lines.get(damping)!;
    const nearest = Math.floor(Math.abs(im[k]) / step);
    // A transform may stop short of its line, and then so does this one.
    if (nearest + SIDE >= line.re.length) {
      return { re: values.re.subarray(0, k), im: values.im.subarray(0, k) };
    }
    // Interpolating the difference from this value loses less to rounding.
    const base = line.re[nearest];
    const offset = Math.abs(im[k]) / step - nearest - 0.5;
    let sumRe = 0;
    let sumIm = 0;
    for (let j = nearest - SIDE; j <= nearest + SIDE; j++) {
      writeWeight(re[k] / damping - 1, (offset + (nearest - j)) * STEP, weight);
      // Below the real axis, a transform is the conjugate of its mirror image.
      const valueRe = line.re[j < 0 ? -1 - j : j] - base;
      const valueIm = j < 0 ? -line.im[-1 - j] : line.im[j];
      sumRe += valueRe * weight[0] - valueIm * weight[1];
      sumIm += valueRe * weight[1] + valueIm * weight[0];
    }
    values.re[k] = base + (sumRe * STEP) / (2 * Math.PI);
    values.im[k] = (Math.sign(im[k]) * sumIm * STEP) / (2 * Math.PI);
  }
  return values;
}

/** B*(s + α(1 − R*(s))), for the service B, the failure rate α and the repair R. */
export function transformWithBreakdowns(
  line: TransformLine,
  { service, failureRate, repair }: Breakdowns,
): ComplexValues {
  const { re, im } = repair.transform!(line);
  const points = {
    re: re.map((value) => line.damping + failureRate * (1 - value)),
    im: im.map((value, k) => (k + 0.5) * line.step - failureRate * value),
  };
  return transformAt(service, points, line.damping);
}
