import { exponential } from '@fpolicy/distributions';
import { optimize } from '@fpolicy/optimizer';
import { expect, test } from 'vitest';
import { parseStudy } from '../format/study.js';
import { runStudy } from './run-study.js';

const rates = { arrivalRate: 0.8, startupRate: 3, capacity: 15 };
const costs = { holding: 5, busy: 200, startup: 250, lostCustomer: 300 };
const service = exponential({ mean: 1 });
const run = (sweep, changes = {}) => {
  const study = { ...rates, service: { type: 'exponential', mean: 1 }, costs, ...changes };
  return runStudy(parseStudy(JSON.stringify({ ...study, sweeps: [sweep] })));
};
const sweepOf = (sweep, changes) => run(sweep, changes).sweeps[0];
const changesOf = ({ steps }) => steps.map(({ before, after }) => [before, after]);

test("the paper's Case 1 has every threshold from 9 to 5, each placed to a millionth", () => {
  const sweep = sweepOf({ vary: 'arrivalRate', values: [0.7, 0.5, 0.6] });
  expect(changesOf(sweep)).toEqual([
    [9, 8],
    [8, 7],
    [7, 6],
    [6, 5],
  ]);
  for (const { value, before, after } of sweep.steps) {
    const bestAt = (arrivalRate) => optimize({ ...rates, service, arrivalRate }, costs).threshold;
    expect([bestAt(value - 1e-6), bestAt(value + 1e-6)]).toEqual([before, after]);
  }
});

test('the steps of a cost lie where the lines of two thresholds cross', () => {
  const [step] = sweepOf({ vary: 'costs.lostCustomer', values: [300, 400] }).steps;
  const [free, dear] = [0, 1].map(
    (lostCustomer) => optimize({ ...rates, service }, { ...costs, lostCustomer }).curve,
  );
  const gap = (curve) => curve[step.after] - curve[step.before];
  expect(step.value).toBeCloseTo(gap(free) / (gap(free) - gap(dear)), 5);
});

test.each([
  ['a limit', { limits: { blockingProbability: 0.019 } }, [0.75, 0.81]],
  [
    'a searched capacity',
    { capacity: { from: 2, to: 20 }, costs: { holding: 5, lostCustomer: 60 } },
    [0.3, 1.2],
  ],
  ['several servers', { servers: 2, costs: { holding: 5, lostCustomer: 40 } }, [1, 2.5]],
])('with %s, the steps give the best threshold at any value', (_, changes, [from, to]) => {
  const { steps } = sweepOf({ vary: 'arrivalRate', values: [from, to] }, changes);
  const problem = { ...rates, service, costs, ...changes };
  const { costs: prices, limits, ...queue } = problem;
  expect(steps.length).toBeGreaterThan(2);
  for (let i = 0; i <= 200; i++) {
    const arrivalRate = from + ((to - from) * i) / 200;
    const best = optimize({ ...queue, arrivalRate }, prices, { limits });
    const read = steps.findLast(({ value }) => value < arrivalRate)?.after ?? steps[0].before;
    if (best.feasible) expect(read).toBe(best.threshold);
  }
});

test('a threshold that is best only between two points with the same optimum is found', () => {
  const limits = { blockingProbability: 0.019 };
  const bestAt = (arrivalRate) => optimize({ ...rates, service, arrivalRate }, costs, { limits });
  const found = sweepOf({ vary: 'arrivalRate', values: [0.7, 0.804] }, { limits });
  expect(bestAt(0.7).threshold).toBe(bestAt(0.804).threshold);
  expect(changesOf(found)).toEqual([
    [5, 4],
    [4, 5],
  ]);
});

test('on a flat cost with no exact order, the steps are those of an engine that has one', () => {
  // A startup this short is as good as instant, and its shape calls for another engine.
  const sweep = { vary: 'arrivalRate', values: [0.4, 0.6] };
  const startup = { type: 'deterministic', mean: 1e-9 };
  const exact = sweepOf(sweep, { startupRate: 'instant' });
  const { steps } = sweepOf(sweep, { startupRate: undefined, startup });
  expect(steps.length).toBeGreaterThan(2);
  expect(steps).toEqual(
    exact.steps.map((step) => ({ ...step, value: expect.closeTo(step.value, 5) })),
  );
});

test('no steps are given where rounding, not the cost, decides them', () => {
  const flat = { servers: 2, capacity: 40, costs: { holding: 1, lostCustomer: 1000 } };
  const {
    sweeps: [{ steps, curves }],
    warnings,
  } = run({ vary: 'arrivalRate', values: [0.2, 1.6] }, flat);
  expect(warnings).toContainEqual(expect.stringMatching(/^In sweep 1 at arrivalRate 0.2: Several/));
  expect(steps).toBeUndefined();
  expect(curves).toHaveLength(1);
});

test.each([
  ['a whole number', { vary: 'capacity', values: [5, 15] }, {}],
  [
    'a replay',
    { vary: 'arrivalRate', values: [1, 2] },
    { arrivals: { type: 'trace', times: [0, 1, 2] }, capacity: 2 },
  ],
])('%s has points alone', (_, sweep, changes) => {
  expect(Object.keys(sweepOf(sweep, changes))).not.toEqual(expect.arrayContaining(['curves']));
});

test('a point at the end of a range says so, unless it is the least that meets the limits', () => {
  const sweep = { vary: 'arrivalRate', values: [0.2, 0.9] };
  const capacity = { from: 2, to: 8 };
  const priced = sweepOf(sweep, { capacity, costs: { lostCustomer: 100, perPlace: 0.2 } });
  expect(priced.points.map(({ atRangeEnd }) => atRangeEnd)).toEqual([undefined, ['capacity']]);
  const least = sweepOf(sweep, {
    capacity,
    minimize: 'capacity',
    limits: { blockingProbability: 0.085 },
  });
  expect(least.points[1]).toMatchObject({ capacity: 8, feasible: true });
  expect(least.points[1].atRangeEnd).toBeUndefined();
});
