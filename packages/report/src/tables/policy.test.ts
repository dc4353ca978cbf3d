import { decide, parseStudy } from '@fpolicy/study';
import { expect, test } from 'vitest';
import { breakdownTable, measuresTable } from './policy.js';

const { best } = decide(
  parseStudy(`
    arrivalRate: 0.9
    startupRate: 3
    capacity: 80
    service: { type: erlang, k: 3, mean: 1 }
    costs: { holding: 5, lostCustomer: 150, perEpisode: 50 }`),
);

test('a column never mixes percentages with bare shares', () => {
  const shares = breakdownTable(best).rows.map((row) => row[2].text);
  expect(shares).toEqual(['99.9980%', '0.0020%', 'under 0.0001%', '100.0000%']);
  const values = measuresTable(best).rows.map((row) => row[1].text);
  expect(values).toEqual(expect.arrayContaining(['0.9000', '1.96e-8', '4.59e-6']));
  expect(values.join()).not.toContain('%');
});
