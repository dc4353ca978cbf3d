// The two engines of this package. They differ only in where their samples come from.
import {
  defineEngine,
  InputError,
  MODELS,
  type Engine,
  type Queue,
  type Supports,
  type Trace,
} from '@fpolicy/core/contract';
import { checkDraws, checkSimulationOptions, DEFAULTS, type RunOptions } from './checks.js';
import { hasRandomClients, hasRandomService, hasRandomStartup } from './draws.js';
import {
  generatedSample,
  MOST_LISTED,
  recordedSamples,
  traceLists,
  type KeptLists,
  type Numbers,
} from './paths.js';
import { createSolver, type Experiment } from './solver.js';
import { prepareSplitting, type Splitter } from './splitting.js';

const SUPPORTS: Supports = {
  servers: true,
  arrivals: true,
  startup: true,
  timeout: true,
  patience: true,
  retry: true,
  backlog: true,
};

const within = (value: number, least: number, most: number): number =>
  Math.min(Math.max(Math.round(value), least), most);

/** Round 0 is the search, which tries many policies on few numbers. Later rounds judge a few on many. */
const laterRound = (numbers: Numbers, next: number): Numbers => ({
  ...numbers,
  round: numbers.round + next + 1,
});

function planReplay(queue: Queue, numbers: Numbers): Experiment {
  const { length } = (queue.arrivals as Trace).times;
  const random = hasRandomService(queue) || hasRandomStartup(queue) || hasRandomClients(queue);
  const drawn =
    numbers.round === 0
      ? within(5e4 / length, 4, 100)
      : within(DEFAULTS.arrivals / length, 8, 1000);
  const repeats = random ? drawn : 1;
  return {
    arrivals: repeats * length,
    seed: numbers.seed,
    samples: () => recordedSamples(queue, repeats, numbers),
    ...(random && { fresh: (next) => planReplay(queue, laterRound(numbers, next)) }),
  };
}

/** Answers for a recorded trace. What the trace does not hold is drawn with the seed. */
export function replayEngine({ seed = DEFAULTS.seed }: Pick<RunOptions, 'seed'> = {}): Engine {
  const kept: KeptLists = new Map();
  return defineEngine({
    kind: 'replay',
    supports: SUPPORTS,
    prepare(queue) {
      if (queue.arrivals?.type !== 'trace') {
        return new InputError('arrivals', 'must be a trace to be replayed', 'Give a log');
      }
      if (traceLists(queue.arrivals).services?.mean === 0) {
        const mend = 'Give the time that each arrival took to serve';
        return new InputError('arrivals.serviceTimes', 'are all 0', mend);
      }
      checkSimulationOptions({ seed });
      checkDraws(queue);
      return createSolver(queue, planReplay(queue, { seed, round: 0, kept }));
    },
  });
}

/** The search's run is this share of a long one, so 100 policies cost as much as drawing that. */
const SEARCH_SHARE = 0.12;

type Splitters = Map<number, { readonly inputs: unknown[]; readonly splitter?: Splitter }>;

/**
 * Keeps each round's splitting for the latest queue. It takes seconds, and a report asks about its
 * queue five times or more. It serves every capacity, startup and timeout.
 */
function shareSplitting(
  kept: Splitters,
  queue: Queue,
  arrivals: number,
  numbers: Numbers,
): Splitter | undefined {
  const { arrivalRate, service, servers, patience, retry, backlog } = queue;
  const inputs = [arrivalRate, queue.arrivals, service, servers, patience, retry, backlog];
  if (!kept.get(numbers.round)?.inputs.every((input, i) => input === inputs[i])) {
    kept.set(numbers.round, { inputs, splitter: prepareSplitting(queue, arrivals, numbers) });
  }
  return kept.get(numbers.round)!.splitter;
}

function planSimulation(
  queue: Queue,
  length: number,
  numbers: Numbers,
  splitters?: Splitters,
): Experiment {
  const arrivals = numbers.round === 0 ? within(length * SEARCH_SHARE, 1_000, MOST_LISTED) : length;
  return {
    arrivals,
    seed: numbers.seed,
    samples: () => [generatedSample(queue, arrivals, numbers)],
    splitter: splitters && shareSplitting(splitters, queue, arrivals, numbers),
    fresh: (next) => planSimulation(queue, length, laterRound(numbers, next), splitters),
  };
}

/**
 * Answers for any queue but a trace, from generated arrivals. `arrivals` is the length of a fresh run.
 * With `splitting: false` it is quicker, but a loss that the run never sees is only a bound.
 */
export function simulationEngine(
  options: RunOptions & { readonly splitting?: boolean } = {},
): Engine {
  const { seed = DEFAULTS.seed, arrivals = DEFAULTS.arrivals, splitting = true } = options;
  const kept: KeptLists = new Map();
  const splitters: Splitters | undefined = splitting ? new Map() : undefined;
  return defineEngine({
    kind: 'simulation',
    supports: SUPPORTS,
    prepare(queue) {
      if (!MODELS[queue.model ?? 'exact'].isReal) {
        return new InputError('model', "the paper's model cannot be simulated", 'Use model: exact');
      }
      if (queue.arrivals?.type === 'trace') {
        return new InputError('arrivals', 'a trace is replayed, not simulated', 'Use replayEngine');
      }
      checkSimulationOptions(options);
      checkDraws(queue);
      return createSolver(
        queue,
        planSimulation(queue, arrivals, { seed, round: 0, kept }, splitters),
      );
    },
  });
}
