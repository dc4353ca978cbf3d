// Simulation against the exact engines, on queues that have both.
import { chooseEngine, solve, type QueueWithThreshold } from '@fpolicy/core';
import { listShownMeasures, type Measures } from '@fpolicy/core/contract';
import { createRegistry, lognormal } from '@fpolicy/distributions';
import { optimize } from '@fpolicy/optimizer';
import { simulate, simulationEngine, type Interval } from '@fpolicy/simulator';
import { referenceRows } from '../reference/rows.js';
import { printRatio, time, type Section } from './timing.js';

type Ends = Pick<Interval, 'low' | 'high'>;
const covers = ({ low, high }: Ends, value: number): boolean => low! <= value && value <= high!;
const percent = (share: number, digits = 1): string => `${(100 * share).toFixed(digits)}%`;

interface Run {
  readonly intervals: Record<keyof Measures, Ends>;
  readonly untypical: boolean;
}

const isUntypical = (warnings: string[]): boolean => /not typical/.test(warnings.join());

const RUNNERS: Record<string, (queue: QueueWithThreshold, seed: number, arrivals: number) => Run> =
  {
    'the engine'(queue, seed, arrivals) {
      const { solver } = chooseEngine(queue, [simulationEngine({ seed, arrivals })]);
      const table = solver.fresh!(0).thresholds();
      const untypical = isUntypical(table.warnings(queue.threshold));
      return { intervals: table.intervals!(queue.threshold), untypical };
    },
    simulate(queue, seed, arrivals) {
      const { measures, warnings } = simulate(queue, { seed, arrivals });
      return { intervals: measures, untypical: isUntypical(warnings) };
    },
  };

const shareOf = <T>(all: T[], holds: (one: T) => boolean): number =>
  all.filter(holds).length / all.length;

export const simulation: Section[] = [
  {
    name: 'simulation-coverage',
    title: 'How often 95% intervals cover the exact value, in 100 runs of 50,000 arrivals a queue',
    run() {
      const rows = referenceRows('wider-solve').filter(({ queue }) => queue.capacity < 20);
      for (const [what, runOf] of Object.entries(RUNNERS)) {
        const runs = rows.flatMap(({ queue }, row) => {
          const exact = solve(queue).measures;
          return Array.from({ length: 100 }, (_, i) => ({
            exact,
            ...runOf(queue, 100 * row + i, 50_000),
          }));
        });
        const shares = listShownMeasures().map((name) =>
          shareOf(
            runs.filter(({ exact, intervals }) => exact[name] > 0 && intervals[name].low !== null),
            ({ exact, intervals }) => covers(intervals[name], exact[name]),
          ),
        );
        console.log(
          `  ${what}: ${percent(Math.min(...shares))} to ${percent(Math.max(...shares))} by measure, ` +
            `on ${rows.length} queues. ${runs.filter((run) => run.untypical).length} runs warn of their draws.`,
        );
      }
    },
  },
  {
    name: 'simulation-rare',
    title: 'One service in 100,000 takes 20,000 times as long: 200 runs of 30,000 arrivals',
    run() {
      const service = createRegistry().create({
        type: 'mixture',
        components: [
          { weight: 0.99999, service: { type: 'exponential', mean: 1 } },
          { weight: 0.00001, service: { type: 'deterministic', mean: 20_000 } },
        ],
      });
      const queue = { arrivalRate: 0.7, startupRate: 1, capacity: 6, threshold: 2, service };
      for (const [what, runOf] of Object.entries(RUNNERS)) {
        const runs = Array.from({ length: 200 }, (_, seed) => runOf(queue, seed, 30_000));
        console.log(
          `  ${what}: ${runs.filter((run) => run.untypical).length} warn of their draws.`,
        );
      }
    },
  },
  {
    name: 'simulation-optimum',
    title: 'The true cost of the threshold that simulation chooses, over that of the best',
    run() {
      const excesses = referenceRows('wider-optimize').map(({ queue, costs }, seed) => {
        const { threshold } = optimize(queue, costs, { engines: [simulationEngine({ seed })] });
        const { curve, cost } = optimize(queue, costs);
        return curve[threshold] / cost - 1;
      });
      console.log(
        `  At most ${percent(Math.max(...excesses), 2)} more, on ${excesses.length} queues.`,
      );
    },
  },
  {
    name: 'simulation-search',
    title: 'Lognormal service on eight servers: all 40 thresholds, over simulating one of them',
    run() {
      const service = lognormal({ mean: 1, cv: 2 });
      const queue = { arrivalRate: 7, startupRate: 1, servers: 8, capacity: 40, service };
      const costs = { holding: 0.02, lostCustomer: 1, perEpisode: 20 };
      printRatio({
        what: '1,000,000 arrivals',
        times: [
          time(() => optimize(queue, costs, { engines: [simulationEngine()] }), 3),
          time(() => simulate({ ...queue, threshold: 20 }), 3),
        ],
      });
    },
  },
];
