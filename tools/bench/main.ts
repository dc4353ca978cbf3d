// Prints speed as ratios from one run. `npm run bench -- WORD` runs the parts whose title has WORD.
import { solve, waitingTimes, type Queue } from '@fpolicy/core';
import { fit, type ServiceSpec } from '@fpolicy/distributions';
import { optimize, sweep } from '@fpolicy/optimizer';
import { cpus } from 'node:os';
import { runTenSteps } from '../../packages/core/src/recursion.js';
import { erlangPhases, solveChain } from '../reference/chain.js';
import { printCoverage, printErrors } from './accuracy.js';
import { BASIC, build, COSTS, HEAVY, RATES } from './cases.js';
import { solveInOctave } from './octave.js';
import { node, optimizeByCommand, peakMemory } from './processes.js';
import { printRatio, time, timeInTurns, type Ratio } from './timing.js';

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

const parts: Record<string, () => void> = {
  'Accuracy: the worst relative error against each reference file': printErrors,

  "Accuracy: how often the simulator's 95% intervals hold the exact value": printCoverage,

  'A dense Markov chain for one threshold, over all thresholds here (Erlang-3)'() {
    for (const capacity of [15, 100]) {
      const chain = { ...RATES, capacity, threshold: 4, ...erlangPhases(3, 1) };
      printRatio({
        what: `K = ${capacity}`,
        times: [time(() => solveChain(chain)), optimizing(ERLANG, capacity)],
      });
    }
  },

  "The paper's recursion for each threshold, over all thresholds here (Erlang-3)"() {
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

  "Octave's ctmc for one threshold of Erlang-3, over all thresholds here (K = 1000)"() {
    const octave = solveInOctave({ ...RATES, capacity: 1000, threshold: 4, ...erlangPhases(3, 1) });
    if (!octave)
      return console.log('  Skipped: Octave with its queueing package is not installed.');
    each(BASIC, (spec) => ({ times: [octave.time, optimizing(spec, 1000)], atLeast: 10_000 }));
    const { blockingProbability } = solve({ ...queueOf(ERLANG, 1000), threshold: 4 }).measures;
    console.log(`  Blocking probability: ${octave.blocking} there, ${blockingProbability} here.`);
  },

  'All thresholds, over one solve'() {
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

  'Growth: all thresholds at K = 1,000,000, over K = 100,000'() {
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

  'Memory of a process that optimizes at K = 1,000,000 (at most 300 MB)'() {
    for (const spec of BASIC) {
      const peaks = [0.8, 1, 1.2].map(
        (load) => `${peakMemory(spec, load, 1e6).toFixed(0)} MB at load ${load}`,
      );
      console.log(`  ${spec.type.padEnd(34)}${peaks.join(', ')}`);
    }
  },

  'A sweep of 1,000 cost cases, over each alone'() {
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

  'A search of capacities 5 to 500, over each alone'() {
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

  'The command `fpolicy optimize` at K = 15, over `node -e 0`'() {
    each(BASIC, (spec) => ({
      times: [time(() => optimizeByCommand(spec), 15), time(() => node(['-e', '0']), 15)],
      atMost: 4,
    }));
  },

  'Heavy tails: all thresholds at K = 20,000, over K = 2,000'() {
    each(HEAVY, (spec) => ({ times: [optimizing(spec, 20_000), optimizing(spec, 2000)] }));
  },

  'Eight percentiles at K = 1000 and load 1, over one solve'() {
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

  'Fitting 1,000,000 samples, over 100,000'() {
    const fitting = (
      count: number,
      samples = upTo(count).map((i) => Math.log((i + 0.5) / count) ** 2),
    ): number => time(() => fit(samples), 1);
    printRatio({ what: 'every family', times: [fitting(1e6), fitting(1e5)] });
  },
};

console.log(
  `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}. Times are medians.`,
);
for (const [title, part] of Object.entries(parts)) {
  if (!title.toLowerCase().includes(process.argv[2]?.toLowerCase() ?? '')) continue;
  console.log(`\n${title}`);
  part();
}
