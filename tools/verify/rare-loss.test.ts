// Advice where the loss is too rare for a plain run. The right answers are in the cases' first lines.
import { readFileSync } from 'node:fs';
import { advice, headline } from '@fpolicy/report/words';
import { habitsTable } from '@fpolicy/report/tables';
import { decide, parseStudy } from '@fpolicy/study';
import { expect, test } from 'vitest';

/** A short run keeps these tests quick, and makes them harder. */
function read(name, ...changes) {
  const text = readFileSync(new URL(`../cases/sim-${name}.yaml`, import.meta.url), 'utf8');
  const short = `${text.replace(/^simulate:.*$/m, '')}\nsimulate: { seed: 2, arrivals: 30000 }\n`;
  return changes.reduce((changed, [from, to]) => changed.replace(from, to), short);
}
const decideOn = (text) => decide(parseStudy(text));

/** What the exact engine says of the policy advised, for the same queue with a whole shape. */
function judgeExactly(text, { capacity, threshold }) {
  const policy = `capacity: ${capacity}\nthreshold: ${threshold}`;
  const { given } = decideOn(text.replaceAll('4.000001', '4').replace(/^capacity:.*$/m, policy));
  expect(given.engine).toBe('exact');
  return given;
}

test.each([
  ['1e-6', 15],
  ['1e-9', 22],
])('a limit of %s is truly met, within two places of the least', (limit, least) => {
  const text = read('rare-limit', ['Probability: 1e-6', `Probability: ${limit}`]);
  const { best } = decideOn(text);
  expect(best).toMatchObject({ engine: 'simulation', feasible: true });
  expect(best.capacity).toBeLessThanOrEqual(least + 2);
  expect(judgeExactly(text, best).feasible).toBe(true);
});

test('free places are taken until the loss costs nothing', () => {
  const text = read('capacity-too-small');
  const { best } = decideOn(text);
  expect(judgeExactly(text, best).cost).toBeLessThan(1.001 * 1.217);
  expect(Math.abs(best.cost / 1.217 - 1)).toBeLessThan(0.03);
});

test('a loss far below its limit needs no more servers', () => {
  expect(decideOn(read('too-many-servers')).best).toMatchObject({ servers: 2, feasible: true });
});

test('a loss that is only a bound is not priced, and is called not known', () => {
  const decision = decideOn(read('unseen-loss-cost'));
  const { best, habits } = decision;
  expect(Math.abs(best.cost / 1.217 - 1)).toBeLessThan(0.03);
  expect(best.intervals.blockingProbability.boundOnly).toBe(true);
  expect(best.breakdown.lostCustomer).toBe(0);
  expect(advice(decision)[0]).toMatch(/loss that is not known, below \d/);
  expect(habitsTable(best, habits).rows[1][3]).toEqual({ text: expect.stringMatching(/^below/) });
});

const withRetries = [/^servers:.*$/m, '$&\nretry: { attempts: 2 }'];

test('a bound that could matter is left out of the cost, with a warning, and favours room', () => {
  const { best } = decideOn(read('capacity-too-small', withRetries, ['to: 60', 'to: 24']));
  expect(best).toMatchObject({ capacity: 24, threshold: 23, breakdown: { lostCustomer: 0 } });
  expect(best.intervals.cost.high).toBeGreaterThan(2 * best.cost);
  expect(best.warnings.join()).toMatch(/cost leaves out/);
});

test('a bound above its limit leaves the question open', () => {
  const decision = decideOn(
    read('rare-limit', withRetries, ['{ from: 2, to: 200 }', '{ from: 20, to: 24 }']),
  );
  expect(decision.best.feasible).toBe(false);
  expect(headline(decision)).toMatch(/^It is not known whether/);
});

test('thresholds too many to compare are judged by bisection, in agreement with the advice', () => {
  const { best } = decideOn(read('rare-limit', ['arrivalRate: 1', 'arrivalRate: 1.75']));
  expect(best.capacity).toBeGreaterThan(40);
  expect(best.curve).toEqual([]);
  const [{ from, to }] = best.allowed;
  expect([from > 0, from <= best.threshold, best.threshold <= to]).toEqual([true, true, true]);
});

test('a best policy that a habit beats on fresh numbers says why', () => {
  const { best, habits, ...rest } = decideOn(
    read('rare-limit', ['1e-6 }', '0.01 }'], ['to: 200', 'to: 12']),
  );
  const lucky = { ...habits[0], feasible: true, tieBreak: { ...best.tieBreak, value: 1e-4 } };
  expect(advice({ ...rest, best, habits: [lucky, ...habits.slice(1)] }).at(-1)).toMatch(
    /F = 0 .*out ahead.*by chance/,
  );
});
