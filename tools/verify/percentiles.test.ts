// Percentiles under the families of @fpolicy/distributions, and against a simulation.
import { analyze, solve, waitingTimes } from '@fpolicy/core';
import * as is from '@fpolicy/distributions';
import { expect, test } from 'vitest';
import { worstError } from '../reference/rows.js';

const kinked = {
  deterministic: is.deterministic({ mean: 1 }),
  empirical: is.empirical({ samples: [0, 0.3, 0.3, 0.7, 1.1, 3.6] }),
};
/** Judging by eight seeds, these customers put each window's ends about three standard errors away. */
const CUSTOMERS = { deterministic: 12e6, empirical: 36e6 };

/**
 * Deals evenly spaced quantiles in a random order, over and over. Such stratified draws halve the standard
 * error, and so many of them are all but independent.
 */
function dealQuantiles(quantile, state) {
  const size = 240_000;
  const deck = new Float64Array(size).map((_, i) => quantile((i + 0.5) / size));
  let left = 0;
  return () => {
    // Marsaglia's xorshift.
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    left ||= size;
    const i = Math.floor(((state >>> 0) / 2 ** 32) * left--);
    const dealt = deck[i];
    deck[i] = deck[left];
    return (deck[left] = dealt);
  };
}

/**
 * Follows each admitted customer by Lindley's recursion, several times as fast as the simulator's list of
 * events. Poisson arrivals have no memory, so those who meet a closed door need not be drawn.
 */
function simulateDelays({ arrivalRate, startupRate, capacity, threshold, service }, count, record) {
  const drawGap = dealQuantiles((u) => -Math.log(u) / arrivalRate, 7919);
  const drawStartup = dealQuantiles((u) => -Math.log(u) / startupRate, 104_729);
  const drawService = dealQuantiles((u) => service.sample(() => u), 1_299_709);
  // The latest 64 departure times, by customer.
  const departures = new Float64Array(64);
  for (let i = 0, now = 0; i < count; i++) {
    now += drawGap();
    const wait = Math.max(0, departures[(i - 1) & 63] - now);
    const stay = wait + drawService();
    departures[i & 63] = now + stay;
    record(wait, stay);
    const isFull = departures[(i + 1 - capacity) & 63] > now;
    if (isFull) now = departures[(i - threshold) & 63] + drawStartup();
  }
}

test.each(Object.keys(kinked))('%s percentiles agree with a long simulation', (name) => {
  const queue = {
    arrivalRate: 1.1,
    startupRate: 1.5,
    capacity: 6,
    threshold: 2,
    service: kinked[name],
  };
  const { waitInQueue, timeInSystem } = waitingTimes(queue);
  const percents = [50, 90, 95, 99];
  const times = [waitInQueue, timeInSystem].map((delay) =>
    percents.map((percent) => delay.percentile(percent)),
  );
  // The simulated percentile is within 1e-3 if the share of customers crosses p in that window.
  const edges = Float64Array.from(times.flat().flatMap((time) => [time * 0.999, time * 1.001]));
  const within = new Int32Array(16);
  const served = CUSTOMERS[name];
  simulateDelays(queue, served, (wait, stay) => {
    for (let i = 0; i < 8; i++) {
      within[i] += +(wait <= edges[i]);
      within[i + 8] += +(stay <= edges[i + 8]);
    }
  });
  [...percents, ...percents].forEach((percent, i) => {
    expect((100 * within[2 * i]) / served).toBeLessThan(percent);
    expect((100 * within[2 * i + 1]) / served).toBeGreaterThan(percent);
  });
});

const registry = is.createRegistry();

test.each(registry.plugins.map(({ name }) => name))(
  'the tail of the wait integrates to its mean: %s',
  (name) => {
    const service = registry.create(registry.example(name));
    const queue = {
      arrivalRate: 1.2 / service.mean,
      startupRate: 0.7,
      capacity: 8,
      threshold: 3,
      service,
    };
    const { waitInQueue } = waitingTimes(queue);
    let mean = 0;
    for (let x = -9; x < 8; x += 0.1) mean += 0.1 * Math.exp(x) * waitInQueue.exceeds(Math.exp(x));
    expect(worstError(mean, solve(queue).measures.meanWaitInQueue)).toBeLessThan(5e-4);
  },
);

test('the shares of all thresholds at once are those of each alone', () => {
  for (const startupRate of [0.4, Infinity]) {
    const analysis = analyze({
      arrivalRate: 1.1,
      startupRate,
      capacity: 30,
      service: is.gamma({ shape: 2.5, mean: 1 }),
    });
    for (const delay of ['waitInQueue', 'timeInSystem']) {
      const alone = Array.from({ length: 12 }, (_, f) =>
        analysis.waitingTimes(f, 12)[delay].exceeds(7),
      );
      expect(worstError([...analysis.sharesOver(delay, 7, 12)], alone)).toBeLessThan(1e-7);
    }
  }
});
