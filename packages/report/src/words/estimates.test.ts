import { expect, test } from 'vitest';
import { intervalText } from './estimates.js';

test.each([
  [8.89e-9, 5.81e-6, '8.89e-7% to 0.000581%'],
  [8.89e-9, 5.81e-7, '8.89e-9 to 5.81e-7'],
  [0.01, 0.02, '1.00% to 2.00%'],
])('the ends of a share from %d to %d are written alike', (low, high, text) => {
  expect(intervalText('blockingProbability', { low, high })).toBe(text);
});

test('both ends of an interval of a rate are in one unit', () => {
  expect(intervalText('goodput', { low: 0.006, high: 0.1 }, 's')).toBe('0.006000/s to 0.1000/s');
});
