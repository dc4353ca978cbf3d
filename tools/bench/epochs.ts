import { deterministic, exponential } from '@fpolicy/distributions';
import { optimize } from '@fpolicy/optimizer';
import { COSTS } from './cases.js';
import { printRatio, timeInTurns, type Section } from './timing.js';

export const epochs: Section[] = [
  {
    name: 'any-gaps',
    title: 'All thresholds at K = 1,000: constant gaps (D/M/1/K) over constant service (M/D/1/K)',
    run() {
      const constant = deterministic({ mean: 1 });
      const arrivals = { type: 'renewal', gap: constant } as const;
      const service = exponential({ mean: 1 });
      for (const arrivalRate of [0.5, 0.8, 1, 1.5]) {
        const queue = { arrivalRate, startupRate: 3, capacity: 1000 };
        printRatio({
          what: `load ${arrivalRate}`,
          times: timeInTurns(
            () => optimize({ ...queue, arrivals, service }, COSTS),
            () => optimize({ ...queue, service: constant }, COSTS),
          ),
          atMost: 10,
        });
      }
    },
  },
];
