// Percentiles under the families of @fpolicy/distributions, and against the simulator.
import { analyze, solve, waitingTimes } from '@fpolicy/core';
import * as is from '@fpolicy/distributions';
import { simulate } from '@fpolicy/simulator';
import { expect, test } from 'vitest';
import { worstError } from '../reference/rows.js';

const kinked = {
  deterministic: is.deterministic({ mean: 1 }),
  empirical: is.empirical({ samples: [0, 0.3, 0.3, 0.7, 1.1, 3.6] }),
};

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
  const within = times.map((row) => row.map(() => [0, 0]));
  let served = 0;
  const count = (delay, which) => {
    for (let i = 0; i < 4; i++) {
      if (delay <= times[which][i] * 0.999) within[which][i][0]++;
      if (delay <= times[which][i] * 1.001) within[which][i][1]++;
    }
  };
  simulate(queue, {
    arrivals: 40_000_000,
    onDeparture: (wait, stay) => (served++, count(wait, 0), count(stay, 1)),
  });
  for (const row of within) {
    row.forEach(([below, above], i) => {
      expect((100 * below) / served).toBeLessThan(percents[i]);
      expect((100 * above) / served).toBeGreaterThan(percents[i]);
    });
  }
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
