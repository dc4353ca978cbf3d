import { solve, withMean } from '@fpolicy/core';
import * as is from '@fpolicy/distributions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { erlangPhases, solveChain } from '../reference/chain.js';
import { worstError } from '../reference/rows.js';

const decades = (from, to) =>
  fc.integer({ min: from * 100, max: to * 100 }).map((n) => 10 ** (n / 100));
const services = fc.constantFrom(
  is.exponential({ mean: 1 }),
  is.erlang({ k: 3, mean: 1 }),
  is.erlang({ k: 200, mean: 1 }),
  is.deterministic({ mean: 1 }),
  is.hyperexponential({ mean: 1, cv: 4 }),
  is.gamma({ shape: 0.3, mean: 1 }),
  is.lognormal({ mean: 1, cv: 2 }),
  is.weibull({ shape: 3, mean: 1 }),
  is.uniform({ min: 0.5, max: 1.5 }),
  is.pareto({ shape: 1.3, mean: 1 }),
  is.empirical({ samples: [0, 0, 0.01, 0.99, 4] }),
);

function queues(
  maxCapacity,
  ratios = fc.oneof(decades(-6, 6), decades(-1, 1), fc.constantFrom(1, 2, Infinity)),
) {
  return fc
    .record({
      load: fc.oneof(decades(-6, 3), decades(-0.3, 0.3)),
      ratio: ratios,
      capacity: fc.integer({ min: 2, max: maxCapacity }),
      place: fc.nat(),
      service: services,
    })
    .map(({ load, ratio, capacity, place, service }) => ({
      arrivalRate: load,
      startupRate: load * ratio,
      capacity,
      threshold: place % (capacity - 1),
      service,
    }));
}

const holds = (...args) =>
  fc.assert(fc.property(...args), { seed: 2007, numRuns: Number(process.env.RUNS ?? 250) });
const sum = (values) => values.reduce((total, value) => total + value, 0);

function expectStatesToGiveMeasures(queue, model) {
  const { measures, probabilities } = solve({ ...queue, model });
  const { open, blocked } = probabilities;
  expect([...open, ...blocked, ...Object.values(measures)].every((value) => value >= 0)).toBe(true);
  const either = blocked.map((value, n) => value + (open[n] ?? 0));
  const fromStates = {
    meanInSystem: sum(either.map((value, n) => n * value)),
    busyProbability: sum(either.slice(1)),
    blockingProbability: sum(blocked),
    startupProbability: sum(blocked.slice(0, queue.threshold + 1)),
    throughput: queue.arrivalRate * sum(open),
  };
  expect(worstError(measures, fromStates)).toBeLessThan(1e-10);
  expect(
    worstError(fromStates.throughput * queue.service.mean, fromStates.busyProbability),
  ).toBeLessThan(1e-10);
}

test('probabilities are not negative, and give the measures that the passages give', () => {
  holds(queues(400), fc.constantFrom('exact', 'paper'), expectStatesToGiveMeasures);
});

test.each([1.002, 1.2, 10])(
  'so they do at load %f, far past the depth where passages settle',
  (arrivalRate) => {
    for (const service of [
      is.erlang({ k: 3, mean: 1 }),
      is.empirical({ samples: [0, 0.5, 2.5] }),
    ]) {
      for (const threshold of [0, 7, 60_000, 99_998]) {
        const queue = { arrivalRate, startupRate: 0.3, capacity: 100_000, threshold, service };
        expectStatesToGiveMeasures(queue, 'exact');
      }
    }
  },
);

test('the answer is the same in any time unit', () => {
  holds(queues(200), decades(-9, 9), (queue, unit) => {
    const { arrivalRate, startupRate, service } = queue;
    const scaled = {
      arrivalRate: arrivalRate / unit,
      startupRate: startupRate / unit,
      service: withMean(service, unit),
    };
    const [one, other] = [solve(queue), solve({ ...queue, ...scaled })];
    expect(worstError(other.probabilities, one.probabilities)).toBeLessThan(1e-9);
    expect(
      worstError(other.measures.meanTimeInSystem, one.measures.meanTimeInSystem * unit),
    ).toBeLessThan(1e-10);
  });
});

test('both models agree for exponential service', () => {
  holds(queues(400), (given) => {
    const queue = { ...given, service: is.exponential({ mean: 1 }) };
    const [exact, paper] = [solve(queue), solve({ ...queue, model: 'paper' })];
    expect(
      worstError([exact.measures, exact.probabilities], [paper.measures, paper.probabilities]),
    ).toBeLessThan(1e-10);
  });
});

test('a large capacity gives Pollaczek–Khinchine', () => {
  const light = services.filter(({ type }) => type !== 'pareto' && type !== 'lognormal');
  holds(queues(50), light, decades(-6, -0.1), (queue, service, load) => {
    const { measures } = solve({ ...queue, service, arrivalRate: load, capacity: 5000 });
    const waiting = (load ** 2 * (1 + service.cv ** 2)) / (2 * (1 - load));
    expect(worstError(measures.meanInQueue, waiting)).toBeLessThan(1e-10);
  });
});

test('every probability agrees with the phase-type Markov chain', () => {
  const phases = fc.constantFrom(
    erlangPhases(1, 1),
    erlangPhases(3, 1),
    {
      initial: [0.99, 0.01],
      generator: [
        [-2, 0],
        [0, -0.02],
      ],
    },
    {
      initial: [0.5, 0.5, 0],
      generator: [
        [-4, 1, 2],
        [0.5, -1, 0.25],
        [3, 0, -8],
      ],
    },
  );
  holds(queues(30, decades(-6, 6)), phases, fc.constantFrom(0, 1), (given, chain, raise) => {
    const queue = { ...given, threshold: given.threshold + raise };
    const { probabilities } = solve({ ...queue, service: is.phaseType(chain) });
    expect(worstError(probabilities, solveChain({ ...queue, ...chain }))).toBeLessThan(1e-10);
  });
});

test('one place is an alternation of idle, service and startup', () => {
  const queue = {
    arrivalRate: 0.5,
    startupRate: 4,
    capacity: 1,
    threshold: 0,
    service: is.lognormal({ mean: 3, cv: 2 }),
  };
  const expected = { open: [2 / 5.25], blocked: [0.25 / 5.25, 3 / 5.25] };
  expect(worstError(solve(queue).probabilities, expected)).toBeLessThan(1e-13);
});

test.each([0.5, 0.99999, 1, 1.00001, 2])(
  'M/M/1/1,000,000 at load %f has its closed form',
  (load) => {
    const capacity = 1_000_000;
    const queue = { arrivalRate: load, startupRate: Infinity, capacity, threshold: capacity - 1 };
    const { measures, probabilities } = solve({ ...queue, service: is.exponential({ mean: 1 }) });
    const log = Math.log(load);
    const end = (rate) =>
      rate === 0 ? 1 / (capacity + 1) : Math.expm1(rate) / Math.expm1((capacity + 1) * rate);
    expect(
      worstError([probabilities.open[0], measures.blockingProbability], [end(log), end(-log)]),
    ).toBeLessThan(1e-9);
  },
);

test.each([1.001, 1.2, 2])('at load %f, M/M/1 fills 1,000,000 places in the known time', (load) => {
  const capacity = 1_000_000;
  const queue = { arrivalRate: load, startupRate: Infinity, capacity, threshold: 0 };
  const { measures } = solve({ ...queue, service: is.exponential({ mean: 1 }) });
  const filling = capacity / (load - 1) - 1 / (load - 1) ** 2;
  expect(worstError(1 / measures.blockingEpisodeRate, filling + capacity)).toBeLessThan(1e-13);
});
