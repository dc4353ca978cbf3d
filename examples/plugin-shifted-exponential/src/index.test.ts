import { checkPlugin, distributionOf } from '@fpolicy/distributions';
import { expect, test } from 'vitest';
import plugin from './index.js';

test('it conforms', () => {
  expect(checkPlugin(plugin).checks.flatMap(({ problems }) => problems)).toEqual([]);
});

test('the derived variance is that of the exponential part', () => {
  expect(distributionOf(plugin)({ shift: 3, rate: 2 }).variance).toBeCloseTo(0.25, 10);
});
