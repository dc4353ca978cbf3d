// The arrival epochs, against the levels on gaps that both can take. RUNS=5000 tries more queues.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { worstError } from '../../../../tools/reference/worst-error.js';
import { deterministic, erlang, exponential, hyperexponential } from '../../test/times.js';
import { chooseEngine, solve } from '../index.js';
import { levelEngine } from '../levels/engine.js';
import { epochEngine } from './engine.js';

const holds = (runs, ...args) =>
  fc.assert(fc.property(...args), { seed: 2008, numRuns: Number(process.env.RUNS ?? runs) });

const policies = (loads, startups, rooms) =>
  fc
    .record({
      servers: fc.constantFrom(1, 2, 7),
      room: fc.constantFrom(...rooms),
      load: fc.constantFrom(...loads),
      startup: fc.constantFrom(...startups),
      gap: fc.constantFrom(erlang(2), erlang(9, 3), hyperexponential(2), hyperexponential(30)),
      spare: fc.constantFrom(0, 3),
      place: fc.constantFrom(0, 0.1, 0.5, 1),
    })
    .map(({ servers, room, load, startup, gap, spare, place }) => {
      const capacity = servers + room;
      const queue = {
        servers,
        capacity: capacity + spare,
        arrivalRate: 2 * load * servers,
        startupRate: 2 * startup * servers,
        service: exponential(0.5),
        arrivals: { type: 'renewal', gap },
      };
      return { queue, capacity, threshold: Math.floor(place * (capacity - 1)) };
    });

/** The worst relative error of the epochs' answer to a question. */
const disagreement = (queue, ask) =>
  worstError(...[epochEngine, levelEngine].map((one) => ask(chooseEngine(queue, [one]).solver)));

test('measures and states keep ten digits at any load and any speed of startup', () => {
  const loads = [1e-6, 0.05, 0.8, 1, 1.5, 30, 1e6];
  const startups = [1e-9, 0.1, 1, 2.9, 3.1, 60, 1e6, Infinity];
  holds(120, policies(loads, startups, [0, 1, 5, 20, 100]), ({ queue, capacity, threshold }) => {
    const error = disagreement(queue, (solver) => ({
      measures: solver.thresholds(capacity).measures(threshold),
      states: solver.probabilities(threshold, capacity),
      firstClosing: Math.min(1e280, solver.meanTimeToFirstClosing(capacity)),
    }));
    expect(error).toBeLessThan(1e-10);
  });
});

test('percentiles, late shares and timeouts agree', () => {
  holds(
    12,
    policies([0.5, 1, 3], [0.3, 50, Infinity], [1, 12]),
    ({ queue, capacity, threshold }) => {
      const error = disagreement({ ...queue, timeout: 1.5 }, (solver) => {
        const { waitInQueue, timeInSystem } = solver.waitingTimes(threshold, capacity);
        return {
          percentiles: [waitInQueue.percentiles(), timeInSystem.percentiles()],
          waitOver: [...solver.sharesOver('waitInQueue', 0.1, capacity)],
          measures: solver.thresholds(capacity).measures(threshold),
        };
      });
      expect(error).toBeLessThan(1e-6);
    },
  );
});

const constant = {
  service: exponential(),
  startupRate: 3,
  arrivals: { type: 'renewal', gap: deterministic(1) },
};

test('a capacity that is never reached leaves D/M/1, with its geometric counts', () => {
  // An arrival finds n present with the chance (1 − σ)σⁿ, where σ = exp(−(1 − σ)/λ).
  for (const arrivalRate of [0.01, 0.05, 0.9]) {
    let sigma = 0;
    for (let i = 0; i < 2000; i++) sigma = Math.exp(-(1 - sigma) / arrivalRate);
    const queue = { ...constant, arrivalRate, capacity: 20_000, threshold: 7 };
    const { measures, probabilities } = solve(queue);
    const expected = { meanWaitInQueue: sigma / (1 - sigma), meanBlockedDuration: 19_993 + 1 / 3 };
    expect(worstError(measures, { ...expected, blockingProbability: 0 })).toBeLessThan(1e-11);
    expect(worstError(probabilities.open[2], arrivalRate * (1 - sigma) * sigma)).toBeLessThan(
      1e-11,
    );
    const late = chooseEngine(queue).solver.sharesOver('timeInSystem', 300)[7];
    expect(worstError(late, Math.exp(-300 * (1 - sigma)))).toBeLessThan(1e-10);
  }
});

test('a queue past the limits is refused for its size', () => {
  const arrivals = { type: 'renewal', gap: { ...erlang(2), phases: undefined } };
  const queue = {
    ...constant,
    arrivals,
    arrivalRate: 500,
    servers: 5e4,
    capacity: 1e5,
    threshold: 0,
  };
  expect(() => solve(queue)).toThrow(/^capacity: with these gaps .* simulate it/);
});
