import { solve, waitingTimes, type Queue } from '@fpolicy/core';
import { fit, type ServiceSpec } from '@fpolicy/distributions';
import { optimize, sweep } from '@fpolicy/optimizer';
import { runTenSteps } from '../../packages/core/src/recursion/ten-steps.js';
import { erlangPhases } from '../reference/chain.js';
import { BASIC, build, COSTS, HEAVY, RATES } from './cases.js';
import { printAgreement, solveInOctave } from './octave.js';
import { node, optimizeByCommand, peakMemory } from './processes.js';
import { printRatio, time, timeInTurns, type Ratio, type Section } from './timing.js';

const [, ERLANG] = BASIC;
const queueOf = (spec: ServiceSpec, capacity: number, arrivalRate = 0.8): Queue => ({
  ...RATES,
  arrivalRate,
  capacity,
  service: build(spec),
});
const optimizing = (spec: ServiceSpec, capacity: number): number =>
  time(() => optimize(queueOf(spec, capacity), COSTS));
const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

function each(
  specs: ServiceSpec[],
  measure: (spec: ServiceSpec) => Omit<Ratio, 'what'>,
  detail = '',
): void {
  for (const spec of specs) printRatio({ what: spec.type + detail, ...measure(spec) });
}

export const oneServer: Section[] = [
  {
    name: 'recursion',
    title: "The paper's recursion for each threshold, over all thresholds here (Erlang-3)",
    run() {
      for (const capacity of [15, 100]) {
        const queue = (): Queue => ({ ...queueOf(ERLANG, capacity), model: 'paper' });
        const recursion = (base = queue()): unknown =>
          upTo(capacity - 1).map((threshold) => runTenSteps({ ...base, threshold }));
        printRatio({
          what: `K = ${capacity}`,
          times: [time(() => recursion()), time(() => optimize(queue(), COSTS))],
        });
      }
    },
  },
  {
    name: 'sparse-lu',
    title: "Octave's sparse LU for one threshold of Erlang-3, over all thresholds here (K = 1000)",
    run() {
      const octave = solveInOctave({
        ...RATES,
        capacity: 1000,
        threshold: 4,
        ...erlangPhases(3, 1),
      });
      if (!octave) return;
      // A first round lets V8 compile, so that the first distribution does not pay for all.
      for (const spec of BASIC) optimizing(spec, 1000);
      each(BASIC, (spec) => ({ times: [octave.time, optimizing(spec, 1000)], atLeast: 25 }));
      printAgreement(octave, solve({ ...queueOf(ERLANG, 1000), threshold: 4 }).measures);
    },
  },
  {
    name: 'all-thresholds',
    title: 'All thresholds, over one solve',
    run() {
      for (const capacity of [1000, 100_000]) {
        const once = (spec: ServiceSpec): number =>
          time(() => solve({ ...queueOf(spec, capacity), threshold: 4 }));
        each(
          BASIC,
          (spec) => ({ times: [optimizing(spec, capacity), once(spec)], atMost: 3 }),
          `, K = ${capacity}`,
        );
      }
    },
  },
  {
    name: 'growth',
    title: 'Growth: all thresholds at K = 1,000,000, over K = 100,000',
    run() {
      for (const load of [0.8, 1, 1.2]) {
        each(
          BASIC,
          (spec) => ({
            times: timeInTurns(
              () => optimize(queueOf(spec, 1e6, load), COSTS),
              () => optimize(queueOf(spec, 1e5, load), COSTS),
            ),
            atMost: 12,
          }),
          `, load ${load}`,
        );
      }
    },
  },
  {
    name: 'memory',
    title: 'Memory of a process that optimizes at K = 1,000,000 (at most 300 MB)',
    run() {
      for (const spec of BASIC) {
        const peaks = [0.8, 1, 1.2].map(
          (load) =>
            `${peakMemory({ ...RATES, arrivalRate: load, capacity: 1e6, service: spec }).toFixed(0)} MB at load ${load}`,
        );
        console.log(`  ${spec.type.padEnd(34)}${peaks.join(', ')}`);
      }
    },
  },
  {
    name: 'cost-sweep',
    title: 'A sweep of 1,000 cost cases, over each alone',
    run() {
      const cases = upTo(1000).map((i) => ({ ...COSTS, lostCustomer: 200 + i }));
      for (const capacity of [15, 1000]) {
        each(
          BASIC,
          (spec) => {
            const together = (queue = queueOf(spec, capacity)): unknown =>
              sweep(cases, (costs) => ({ queue, costs }));
            const alone = (queue = queueOf(spec, capacity)): unknown =>
              cases.map((costs) => optimize(queue, costs));
            return { times: [time(() => together()), time(() => alone(), 3)], atMost: 0.2 };
          },
          `, K = ${capacity}`,
        );
      }
    },
  },
  {
    name: 'capacities',
    title: 'A search of capacities 5 to 500, over each alone',
    run() {
      const costs = { ...COSTS, perPlace: 0.01 };
      for (const limits of [undefined, { blockingProbability: 0.05 }]) {
        each(
          BASIC,
          (spec) => {
            const queue = queueOf(spec, 500);
            const together = (): unknown =>
              optimize({ ...queue, capacity: { from: 5, to: 500 } }, costs, { limits });
            const alone = (): unknown =>
              upTo(496).map((i) => optimize({ ...queue, capacity: 5 + i }, costs, { limits }));
            return { times: [time(together), time(alone, 3)], atMost: 0.5 };
          },
          limits ? ', loss limit' : '',
        );
      }
    },
  },
  {
    name: 'command',
    title: 'The command `fpolicy optimize` at K = 15, over `node -e 0`',
    run() {
      const study = { ...RATES, capacity: 15, costs: COSTS };
      each(BASIC, (service) => ({
        times: [
          time(() => optimizeByCommand({ ...study, service }), 15),
          time(() => node(['-e', '0']), 15),
        ],
        atMost: 4,
      }));
    },
  },
  {
    name: 'heavy-tails',
    title: 'Heavy tails: all thresholds at K = 200,000, over K = 20,000',
    run() {
      each(HEAVY, (spec) => {
        // The larger takes seconds, so it is run once, after the smaller has warmed the code up.
        const smaller = optimizing(spec, 20_000);
        const start = performance.now();
        optimize(queueOf(spec, 200_000), COSTS);
        return { times: [performance.now() - start, smaller], atMost: 20 };
      });
    },
  },
  {
    name: 'eight-percentiles',
    title: 'Eight percentiles at K = 1000 and load 1, over one solve',
    run() {
      each([...BASIC, ...HEAVY], (spec) => {
        const queue = (): Queue & { threshold: number } => ({
          ...queueOf(spec, 1000, 1),
          threshold: 500,
        });
        const percentiles = (): unknown =>
          Object.values(waitingTimes(queue())).map((delay) => delay.percentiles());
        return { times: [time(percentiles, 1), time(() => solve(queue()))] };
      });
    },
  },
  {
    name: 'fitting',
    title: 'Fitting 1,000,000 samples, over 100,000',
    run() {
      const fitting = (
        count: number,
        samples = upTo(count).map((i) => Math.log((i + 0.5) / count) ** 2),
      ): number => time(() => fit(samples), 1);
      printRatio({ what: 'every family', times: [fitting(1e6), fitting(1e5)] });
    },
  },
];
