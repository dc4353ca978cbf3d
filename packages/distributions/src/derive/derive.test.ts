import { solve, waitingTimes } from '@fpolicy/core';
import { describe, expect, test } from 'vitest';
import * as is from '../index.js';

function worst(found, expected, floor = 1e-280) {
  return Array.from(expected).reduce(
    (most, value, i) =>
      value < floor && found[i] < floor ? most : Math.max(most, Math.abs(found[i] / value - 1)),
    0,
  );
}
const flat = ({ probabilities, tail, excess }) => [...probabilities, tail, excess];
const make = (mean, description) =>
  is.distributionOf({ name: 'x', parameters: {}, mean: () => mean, ...description })({});

describe('each description of a shifted exponential gives the same distribution', () => {
  // A Poisson count for the shift of 0.3, convolved with a geometric one for the rest.
  function closedForm(rate, count) {
    const poisson = is.deterministic({ mean: 0.3 }).arrivalCounts(rate, count).probabilities;
    let last = 0;
    return poisson.map((term) => (last = (term + 0.7 * rate * last) / (1 + 0.7 * rate)));
  }
  const reference = make(1, { arrivalCounts: closedForm });
  const ways = {
    lst: make(1, {
      lst: (s, _, { add, div, exp, mul }) => div(exp(mul(-0.3, s)), add(1, mul(0.7, s))),
    }),
    density: make(1, { density: (t) => (t < 0.3 ? 0 : Math.exp((0.3 - t) / 0.7) / 0.7) }),
    survival: make(1, { survival: (t) => Math.min(1, Math.exp((0.3 - t) / 0.7)) }),
  };

  test.each(Object.keys(ways))('%s: counts, at any load', (way) => {
    for (const rate of [1e-6, 0.8, 40, 3000]) {
      for (const count of [1, 20, 1200]) {
        expect(
          worst(
            flat(ways[way].arrivalCounts(rate, count)),
            flat(reference.arrivalCounts(rate, count)),
          ),
        ).toBeLessThan(1e-9);
      }
    }
  });

  test.each([...Object.entries(ways), ['arrivalCounts', reference]])(
    '%s: variance and percentiles',
    (_, service) => {
      const queue = { arrivalRate: 0.9, startupRate: 2, capacity: 10, threshold: 4 };
      const percentiles = (of) =>
        Object.values(waitingTimes({ ...queue, service: of }).timeInSystem.percentiles());
      expect(service.variance).toBeCloseTo(0.49, 10);
      expect(worst(percentiles(service), percentiles(ways.survival))).toBeLessThan(1e-6);
    },
  );
});

test.each([
  [
    'a uniform, which is 0/0 at s = 0',
    is.uniform({ min: 0.5, max: 1.5 }),
    { lst: (s, _, { div, exp, mul, sub }) => div(sub(exp(mul(-0.5, s)), exp(mul(-1.5, s))), s) },
  ],
  [
    'a gamma as a power',
    is.gamma({ shape: 0.6, mean: 1 }),
    { lst: (s, _, { add, div, pow }) => pow(div(0.6, add(0.6, s)), 0.6) },
  ],
  [
    'a gamma through a logarithm',
    is.gamma({ shape: 2.5, mean: 1 }),
    { lst: (s, _, { add, exp, log, mul }) => exp(mul(-2.5, log(add(1, mul(0.4, s))))) },
  ],
  [
    'a gamma density that is infinite at 0',
    is.gamma({ shape: 0.5, mean: 1 }),
    { density: (t) => Math.exp(-t / 2) / Math.sqrt(2 * Math.PI * t) },
  ],
  [
    'an Erlang as a whole power',
    is.erlang({ k: 5, mean: 1 }),
    { lst: (s, _, { add, div, pow }) => pow(div(5, add(5, s)), 5) },
  ],
  [
    'a Pareto by its survival',
    is.pareto({ shape: 1.25, mean: 1 }),
    { survival: (t) => Math.min(1, (0.2 / t) ** 1.25) },
  ],
  [
    'steps in a survival function',
    is.empirical({ samples: [0, 0.7, 2.3] }),
    { survival: (t) => (t < 0.7 ? 2 / 3 : t < 2.3 ? 1 / 3 : 0) },
  ],
])('%s', (_, builtIn, description) => {
  for (const rate of [1e-4, 0.9, 25]) {
    expect(
      worst(
        flat(make(1, description).arrivalCounts(rate, 300)),
        flat(builtIn.arrivalCounts(rate, 300)),
      ),
    ).toBeLessThan(1e-9);
  }
});

test('an inverse Gaussian has the same counts by its LST and by its density', () => {
  const byLst = make(1, {
    lst: (s, _, { add, exp, mul, sqrt, sub }) => exp(mul(2, sub(1, sqrt(add(1, s))))),
  });
  const byDensity = make(1, {
    density: (t) => Math.exp(-((t - 1) ** 2) / t) / Math.sqrt(Math.PI * t ** 3),
  });
  expect(
    worst(flat(byLst.arrivalCounts(0.9, 500)), flat(byDensity.arrivalCounts(0.9, 500))),
  ).toBeLessThan(1e-10);
});

test('a formula that cancels its digits away is refused', () => {
  const service = make(1, {
    lst: (s, _, { add, div, exp, mul, sub }) =>
      sub(add(exp(mul(-1, s)), div(1, add(1, s))), div(1, add(1, s))),
  });
  expect(() => service.arrivalCounts(1, 60)).toThrow(/to rounding/);
});

test('the LST and its derivatives have their closed forms', () => {
  const erlang = is.erlang({ k: 3, mean: 1 });
  const derivatives = [0, 1, 2, 5].map((order) => Math.abs(erlang.lstDerivative(order, 1)));
  expect(
    worst(
      derivatives,
      [1, 3 / 4, 12 / 16, 2520 / 1024].map((factor) => factor * 0.75 ** 3),
    ),
  ).toBeLessThan(1e-13);
  expect([
    erlang.lst(0),
    erlang.lstDerivative(1, 0),
    Math.sign(erlang.lstDerivative(3, 1)),
  ]).toEqual([1, -1, -1]);
  expect(worst([is.uniform({ min: 0, max: 2 }).lst(330)], [1 / 660])).toBeLessThan(1e-13);
});

test('many long times far apart are refused at a large capacity, for the work of their counts', () => {
  const service = is.empirical({ samples: Array.from({ length: 60 }, (_, i) => i * i) });
  const queue = { arrivalRate: 250, startupRate: 3, capacity: 1e6, threshold: 0, service };
  expect(() => solve(queue)).toThrow(/^capacity: .*work limit/);
});

test('Pareto without a variance solves at capacity 20,000', () => {
  const queue = {
    arrivalRate: 0.8,
    startupRate: 0.01,
    threshold: 100,
    service: is.pareto({ shape: 1.5, mean: 1 }),
  };
  const { measures, probabilities } = solve({ ...queue, capacity: 20_000 });
  expect(probabilities.blocked.reduce((x, y) => x + y) / measures.blockingProbability).toBeCloseTo(
    1,
    10,
  );
  expect(measures.throughput / 0.8 + measures.blockingProbability).toBeCloseTo(1, 10);
});
