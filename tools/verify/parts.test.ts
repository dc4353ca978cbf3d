// Services made of parts, held against distributions that equal them and against their own phases.
import { solve, waitingTimes, withMean } from '@fpolicy/core';
import {
  breakdowns,
  checkPlugin,
  createRegistry,
  deterministic,
  empirical,
  erlang,
  exponential,
  gamma,
  hyperexponential,
  lognormal,
  mixture,
  phaseType,
  sum,
} from '@fpolicy/distributions';
import { parseStudy, runStudy } from '@fpolicy/study';
import { expect, test } from 'vitest';
import { worstError } from '../reference/rows.js';

const queue = { arrivalRate: 0.3, startupRate: 2, capacity: 12, threshold: 4 };
const percentiles = (service, changes = {}) => {
  const { waitInQueue, timeInSystem } = waitingTimes({ ...queue, ...changes, service });
  return [waitInQueue.percentiles().p99, timeInSystem.percentiles()];
};
const counts = (time, rate, count) => {
  const { probabilities, tail, excess } = time.arrivalCounts(rate, count);
  return [...probabilities, tail, excess];
};
const unreliable = breakdowns({
  service: sum({ parts: [erlang({ k: 2, mean: 0.5 }), hyperexponential({ mean: 0.3, cv: 2 })] }),
  failureRate: 1.5,
  repair: erlang({ k: 3, mean: 0.7 }),
});

test.each([
  [1e-6, 40],
  [0.5, 1],
  [0.5, 600],
  [200, 3000],
])('the counts at rate %d, up to %d, are those of the phases', (rate, count) => {
  const expected = counts(phaseType(unreliable.phases()), rate, count);
  expect(worstError(counts(unreliable, rate, count), expected)).toBeLessThan(1e-10);
});

test('the percentiles and the variance are those of the phases', () => {
  const same = phaseType(unreliable.phases());
  expect(worstError(percentiles(unreliable), percentiles(same))).toBeLessThan(1e-8);
  expect(worstError(unreliable.variance, same.variance)).toBeLessThan(1e-12);
  expect(
    solve({
      ...queue,
      servers: 2,
      service: breakdowns({
        service: exponential({ mean: 1 }),
        failureRate: 0.1,
        repair: exponential({ mean: 2 }),
      }),
    }).engine,
  ).toBe('exact');
});

test.each([
  [
    sum({ parts: [gamma({ shape: 0.4, scale: 0.5 }), gamma({ shape: 1.3, scale: 0.5 })] }),
    gamma({ shape: 1.7, scale: 0.5 }),
  ],
  [
    sum({ parts: [deterministic({ mean: 0.25 }), empirical({ samples: [0, 0.5, 2] })] }),
    empirical({ samples: [0.25, 0.75, 2.25] }),
  ],
  [
    breakdowns({
      service: lognormal({ mean: 1, cv: 2 }),
      failureRate: 0,
      repair: deterministic({ mean: 1 }),
    }),
    lognormal({ mean: 1, cv: 2 }),
  ],
])('parts that make a known distribution give its results (%#)', (parts, whole) => {
  const solved = (service) => solve({ ...queue, service }).measures;
  expect(worstError(solved(parts), solved(whole))).toBeLessThan(1e-12);
  expect(worstError(percentiles(parts), percentiles(whole))).toBeLessThan(1e-6);
});

test('a percentile at a jump is the jump itself', () => {
  const fixed = deterministic({ mean: 1 });
  const service = breakdowns({
    service: fixed,
    failureRate: 0.2,
    repair: deterministic({ mean: 0.5 }),
  });
  // With next to no waiting, 82% see no failure, 98% at most one, and 99.9% at most two.
  const light = { arrivalRate: 1e-3 };
  const expected = { p50: 1, p90: 1.5, p95: 1.5, p99: 2 };
  expect(worstError(percentiles(service, light)[1], expected)).toBeLessThan(1e-12);
  expect(percentiles(withMean(service, 2.2), light)[1].p50).toBeCloseTo(2, 12);
  const optional = mixture({
    components: [
      { weight: 0.7, service: fixed },
      { weight: 0.3, service: sum({ parts: [fixed, exponential({ mean: 2 })] }) },
    ],
  });
  expect(percentiles(optional, light)[1].p50).toBeCloseTo(1, 12);
});

test.each([
  ['sum', undefined],
  ['breakdowns', undefined],
  [
    'breakdowns',
    {
      service: { type: 'pareto', shape: 3, mean: 1 },
      failureRate: 2,
      repair: { type: 'uniform', min: 0, max: 1 },
    },
  ],
])('%s passes the check of plugins (%#)', (name, parameters) => {
  const { checks } = checkPlugin(createRegistry().find(name), parameters);
  expect(checks.flatMap(({ problems }) => problems)).toEqual([]);
  expect(checks.map((check) => check.name)).toContain('sampler');
});

test('a part may be an object with only a mean and counts', () => {
  const { mean, arrivalCounts } = exponential({ mean: 0.5 });
  const service = sum({ parts: [{ mean, arrivalCounts }, exponential({ mean })] });
  expect(worstError(counts(service, 2, 9), counts(erlang({ k: 2, mean: 1 }), 2, 9))).toBeLessThan(
    1e-10,
  );
  expect(service.variance).toBeCloseTo(0.5, 9);
});

test('a study reads units and plugins within parts, and names a faulty one', () => {
  const plugin = {
    name: 'sum',
    parameters: { mean: { unit: 'time' } },
    mean: (p) => p.mean,
    survival: (t, p) => Math.exp(-t / p.mean),
  };
  const text = (repair) => `
timeUnit: s
arrivalRate: 1/s
startupRate: 2
capacity: 5
threshold: 1
service: { type: breakdowns, service: { type: erlang, k: 2, mean: 500ms }, failureRate: 6/min, repair: ${repair} }`;
  // A plugin that already had the name of a built-in part keeps it.
  const study = parseStudy(text('{ type: sum, mean: 2000ms }'), {
    registry: createRegistry([plugin]),
  });
  expect(study.services[0].distribution.mean).toBeCloseTo(0.6, 14);
  expect(JSON.stringify(runStudy(study))).toContain(
    'breakdowns (service erlang (k 2, mean 0.5), failure rate 0.1, repair sum (mean 2))',
  );
  expect(() => parseStudy(text('{ type: sum, parts: [{ type: erlang, mean: 1s }] }'))).toThrow(
    /service\.repair\.parts\.0\.k: is missing/,
  );
});
