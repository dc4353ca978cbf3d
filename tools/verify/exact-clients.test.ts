// Timeouts and exponential patience, from a study's text to its results.
import { solve } from '@fpolicy/core';
import { evaluate, optimize } from '@fpolicy/optimizer';
import { decide, parseStudy, runStudy, solveStudy } from '@fpolicy/study';
import { expect, test } from 'vitest';
import { readReference, referenceRows, worstError } from '../reference/rows.js';

const read = (input) => parseStudy(JSON.stringify({ version: 1, ...input }));
const [patient, timed] = readReference('clients-optimize');

test.each([...readReference('patience'), ...readReference('timeout')])(
  'a study is solved exactly: %#',
  ({ input, expected }) => {
    const solution = solveStudy(read(input));
    expect(solution.engine).toBe('exact');
    expect(worstError(solution, expected)).toBeLessThan(1e-9);
  },
);

test.each([patient, timed])(
  'at the end of a stable range the best threshold changes: %#',
  ({ input, expected }) => {
    const { best, stableRanges } = runStudy(read({ ...input, simulate: { arrivals: 20_000 } }));
    expect([best.engine, best.threshold]).toEqual(['exact', expected.threshold]);
    const bestWith = (change) => decide(read({ ...input, ...change })).best.threshold;
    const changes = {
      arrivalRate: (arrivalRate) => ({ arrivalRate }),
      'costs.failedCustomer': (failedCustomer) => ({ costs: { ...input.costs, failedCustomer } }),
    };
    for (const [name, change] of Object.entries(changes)) {
      const { low, high } = stableRanges.find((range) => range.input === name);
      const [end, outward] = low ? [low, 0.999] : [high, 1.001];
      expect(bestWith(change(end / outward))).toBe(expected.threshold);
      expect(bestWith(change(end * outward))).not.toBe(expected.threshold);
    }
  },
);

test.each(referenceRows('clients-optimize'))(
  'the fewest failures in a range of capacities: %#',
  ({ queue }) => {
    const best = optimize(
      { ...queue, capacity: { from: 2, to: 14 } },
      {},
      { minimize: 'failureProbability' },
    );
    let least = 1;
    for (let capacity = 2; capacity <= 14; capacity++) {
      for (let threshold = 0; threshold < capacity; threshold++) {
        least = Math.min(
          least,
          solve({ ...queue, capacity, threshold }).measures.failureProbability,
        );
      }
    }
    expect(best.measures.failureProbability).toBeLessThanOrEqual(least * (1 + 1e-9));
    expect(
      worstError(
        solve({ ...queue, capacity: best.capacity, threshold: best.threshold }).measures,
        best.measures,
      ),
    ).toBeLessThan(1e-9);
  },
);

const short = { ...patient.input, capacity: 6, simulate: { arrivals: 20_000 } };

test('with patience, percentiles are simulated beside exact measures, and are said to be', () => {
  const study = read({ ...short, threshold: 3 });
  const choice = { capacity: 6, threshold: 3 };
  const [shown] = evaluate({ ...study.problem, show: ['timeInSystemP99'] }, [choice]);
  for (const { engine, intervals, warnings } of [
    solveStudy(study, { percentiles: true }),
    runStudy(study),
    shown,
  ]) {
    expect(engine).toBe('exact');
    expect(intervals.timeInSystemP99.high).toBeGreaterThan(intervals.timeInSystemP99.low);
    expect(intervals.meanInSystem).toBeUndefined();
    expect(warnings.join()).toMatch(/percentiles have no exact solution, so they are simulated/);
  }
});

test.each([{ limits: { timeInSystemP90: 9 } }, { minimize: 'waitInQueueP90' }])(
  'with patience, a search on a percentile is simulated: %j',
  (goal) => {
    const study = read({ ...short, ...goal });
    const { best, system } = decide(study);
    expect([best.engine, system.engine]).toEqual(['simulation', 'simulation']);
    expect(system.notExact).toBe('percentiles with patience have no exact solution');
    expect(() => optimize(study.problem.queue, {}, goal)).toThrow(/^patience: percentiles/);
  },
);
