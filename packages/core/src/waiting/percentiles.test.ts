// One server's percentiles, against closed forms.
import { expect, test } from 'vitest';
import { worstError } from '../../../../tools/reference/worst-error.js';
import { deterministic, exponential } from '../../test/times.js';
import { waitingTimes } from '../index.js';

test("M/D/1 at a large capacity has Erlang's waiting-time formula, at its kinks too", () => {
  const λ = 0.7;
  const { waitInQueue } = waitingTimes({
    arrivalRate: λ,
    startupRate: 1,
    capacity: 1000,
    threshold: 5,
    service: deterministic(),
  });
  const cdf = (t) => {
    let total = 0;
    for (let k = 0, factorial = 1; k <= t; factorial *= ++k)
      total += ((λ * (k - t)) ** k / factorial) * Math.exp(λ * (t - k));
    return (1 - λ) * total;
  };
  for (const time of [0.2, 0.999, 1, 1.001, 2, 2.5, 7]) {
    expect(worstError(waitInQueue.percentile(100 * cdf(time)), time)).toBeLessThan(2e-4);
    expect(Math.abs(waitInQueue.exceeds(time) - (1 - cdf(time)))).toBeLessThan(1e-4);
  }
});

test('M/M/1 at a large capacity has an exponential time in system, in any unit', () => {
  const queue = {
    arrivalRate: 900,
    startupRate: 50,
    capacity: 1000,
    threshold: 10,
    service: exponential(1 / 1000),
  };
  const { timeInSystem } = waitingTimes(queue);
  for (const percent of [0.1, 50, 99, 99.99]) {
    expect(
      worstError(timeInSystem.percentile(percent), -Math.log1p(-percent / 100) / 100),
    ).toBeLessThan(1e-6);
  }
  expect([
    timeInSystem.exceeds(0),
    timeInSystem.exceeds(1e6),
    timeInSystem.exceeds(Infinity),
  ]).toEqual([1, 0, 0]);
});

test('a percentile that falls on a jump is that time exactly', () => {
  const queue = {
    arrivalRate: 0.1,
    startupRate: 1,
    capacity: 5,
    threshold: 2,
    service: deterministic(0.5),
  };
  const { waitInQueue, timeInSystem } = waitingTimes(queue);
  expect([waitInQueue.percentile(90), timeInSystem.percentile(90)]).toEqual([0, 0.5]);
  expect(waitingTimes({ ...queue, capacity: 1, threshold: 0 }).timeInSystem.percentile(99)).toBe(
    0.5,
  );
});
