import { expect, test } from 'vitest';
import { addTotals, emptyTotals } from './totals.js';

test('addTotals leaves out no total', () => {
  const filled = (factor) =>
    Object.fromEntries(Object.keys(emptyTotals()).map((name, i) => [name, factor * (i + 1)]));
  expect(addTotals(filled(1), filled(2), 3)).toEqual(filled(7));
});
