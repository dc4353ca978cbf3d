// Searches by splitting, on queues that the exact engines can answer too.
import { erlang } from '@fpolicy/distributions';
import { evaluate, optimize, type Goal, type Optimum, type QueueChoice } from '@fpolicy/optimizer';
import { simulationEngine } from '@fpolicy/simulator';
import { printRatio, type Section } from './timing.js';

const base = { startupRate: 1, service: erlang({ k: 2, mean: 1 }), capacity: { from: 2, to: 200 } };
const BURSTS = { type: 'bursts', peak: 3, share: 0.1, duration: 5 } as const;

const QUEUES: [name: string, queue: QueueChoice, limit: number][] = [
  ['2 servers at half load', { ...base, servers: 2, arrivalRate: 1 }, 1e-9],
  ['The same in bursts', { ...base, servers: 2, arrivalRate: 1, arrivals: BURSTS }, 1e-7],
  ['8 servers, load 0.875', { ...base, servers: 8, arrivalRate: 7 }, 1e-5],
];

/** One search by simulation, and the processor time that it took, in milliseconds. */
function simulateSearch(queue: QueueChoice, costs: object, goal: Goal): [Optimum, number] {
  const start = process.cpuUsage();
  const found = optimize(queue, costs, { ...goal, engines: [simulationEngine()] });
  return [found, process.cpuUsage(start).user / 1000];
}

const leastCapacity = (limit: number): Goal => ({
  limits: { blockingProbability: limit },
  minimize: 'capacity',
});
const excess = (ratio: number): string =>
  `${ratio < 1 ? '' : '+'}${(100 * (ratio - 1)).toFixed(1)}%`;

export const rareLoss: Section[] = [
  {
    name: 'rare-limit',
    title:
      'The least capacity for a rare loss, and its time over that for 1%, which needs no splitting',
    run() {
      for (const [name, queue, limit] of QUEUES) {
        const goal = leastCapacity(limit);
        const [found, time] = simulateSearch(queue, {}, goal);
        const [truth] = evaluate({ queue, ...goal }, [found]);
        const times = [time, simulateSearch(queue, {}, leastCapacity(0.01))[1]] as const;
        printRatio({ what: `${name}, ${limit.toExponential()}`, times, atMost: 5 });
        console.log(
          `    Capacity ${found.capacity}, where the least is ${optimize(queue, {}, goal).capacity}. ` +
            `Its exact loss ${truth.feasible ? 'meets' : 'MISSES'} the limit.`,
        );
      }
    },
  },
  {
    name: 'rare-cost',
    title:
      'The cheapest policy by splitting, when a loss costs 1e7 and a place 0.05 (target: within 3%)',
    run() {
      const costs = { holding: 1, lostCustomer: 1e7, perPlace: 0.05 };
      for (const [name, queue] of QUEUES) {
        const [found] = simulateSearch(queue, costs, {});
        const [{ cost }] = evaluate({ queue, costs }, [found]);
        console.log(
          `  ${name}: its exact cost is ${excess(cost / optimize(queue, costs).cost)} against the ` +
            `least, and the cost quoted is ${excess(found.cost / cost)} against that.`,
        );
      }
    },
  },
];
