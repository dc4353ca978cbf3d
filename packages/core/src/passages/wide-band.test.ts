// The halving of a wide band, against the plain sums over it.
import { expect, test } from 'vitest';
import { worstError } from '../../../../tools/reference/worst-error.js';
import { deterministic, erlang, erlangMixture } from '../../test/times.js';
import { withMean } from '../index.js';
import { convolve } from '../numerics/convolution.js';
import { totalReward } from '../waiting/totals.js';
import { findBand } from './band.js';
import { findPassages } from './passages.js';
import { tabulateThresholds } from './thresholds.js';
import { countVisits } from './visits.js';

/** Ever longer and rarer times, which follow a power law over the counts that are tried. */
const weights = [0, 1, 2, 3, 4, 5].map((i) => 0.9 * 0.1 ** i + (i ? 0 : 1e-6));
const heavy = withMean(erlangMixture(...weights.map((weight, i) => [weight, 2, 4 ** i])), 1);

test.each([
  [heavy, 0.4, 3, 700],
  [heavy, 1, 1e-3, 513],
  [heavy, 20, Infinity, 512],
  [erlang(2), 0.5, 0.3, 600],
  [deterministic(), 300, 50, 600],
  [heavy, 1, 2, 3],
])(
  'queue %# has the same measures, visits and rewards',
  (service, arrivalRate, startupRate, capacity) => {
    const queue = { service, arrivalRate, startupRate, capacity };
    const earned = new Float64Array(capacity - 1).map((_, n) => 1 / (1 + n));
    const [byHalves, plain] = [0, Infinity].map((work) => {
      const passages = findPassages(queue, { ...findBand(queue), byHalves: work });
      const table = tabulateThresholds(passages, queue, capacity);
      const reward = { open: earned, starting: earned.map((value) => value / 2) };
      return {
        measures: [0, capacity >> 1, capacity - 1].map((f) => table.measures(f)),
        visits: [...countVisits(passages, capacity, capacity >> 1).open],
        rewards: [...totalReward(passages, capacity, reward, 1, false)],
      };
    });
    expect(worstError(byHalves, plain)).toBeLessThan(1e-10);
  },
);

test('a convolution keeps the digits of its smallest terms', () => {
  const shapes = [
    (j) => (j + 1) ** -3.5,
    (j) => Math.exp(-12 * Math.sqrt(j)),
    (j) => Math.exp(-((j - 900) ** 2) / 1800),
    (j) => (j % 400 < 50 ? 1 : 1e-40),
  ].map((shape) => new Float64Array(1500).map((_, j) => shape(j)));
  for (const x of shapes) {
    for (const y of shapes) {
      const plain = x.map((_, t) => {
        let sum = 0;
        for (let f = 0; f <= t; f++) sum += x[f] * y[t - f];
        return sum;
      });
      expect(worstError([...convolve(x, y)], [...plain])).toBeLessThan(1e-10);
    }
  }
});
