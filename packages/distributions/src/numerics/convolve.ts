import { TINY } from './tiny.js';

/** The first terms of the convolution of two sequences of one length, with no negative entries. */
export function convolve(x: Float64Array, y: Float64Array): Float64Array {
  const sums = new Float64Array(x.length);
  const from = y.findIndex((value) => value > TINY);
  const to = y.findLastIndex((value) => value > TINY) + 1;
  for (let i = 0; from >= 0 && i < x.length; i++) {
    const [weight, least, end] = [x[i], TINY / x[i], Math.min(to, x.length - i)];
    if (!(weight > TINY)) continue;
    for (let j = from; j < end; j++) if (y[j] > least) sums[i + j] += weight * y[j];
  }
  return sums;
}
