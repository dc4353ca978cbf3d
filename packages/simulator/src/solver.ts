// Answers an engine's questions about any policy, by running it on samples that all policies share.
import {
  checkPolicy,
  type InputError,
  type Measures,
  type Outlook,
  type PolicyTable,
  type Queue,
  type QueueWithThreshold,
  type Solver,
  type Totals,
} from '@fpolicy/core/contract';
import { refuseGrowingBacklog, warnOfGrowingBacklog } from './backlog.js';
import { runBatches, runEvents, total, type Sample } from './batches.js';
import { measureDelays } from './delays.js';
import { noneUsed } from './drawn-times.js';
import { hasRandomClients, hasRandomService } from './draws.js';
import { estimate, observed, type Estimates } from './estimates.js';
import { createOutlook } from './outlook.js';
import { canPass } from './pass.js';
import { MOST_LISTED } from './paths.js';
import { MOST_KEPT, prepareScreen } from './screen.js';
import type { Splitter } from './splitting.js';
import { warnOfStorm, warnOfTwoRegimes } from './storms.js';
import { drawTimeline, measureProbabilities } from './timeline.js';
import { listWarnings } from './warnings.js';

/** The samples of a solver, which are made when the first policy is asked about. */
export interface Experiment {
  /** The number of arrivals in all samples together. */
  readonly arrivals: number;
  readonly seed: number;
  samples(): Sample[];
  readonly splitter?: Splitter;
  /** The same on other random numbers. It is absent if nothing is drawn. */
  fresh?(round: number): Experiment;
}

/** The work for each arrival, in steps of about a nanosecond: of a pass, of an event run, and of drawing its times. */
const [STEPS_TO_PASS, STEPS_OF_EVENTS, STEPS_TO_DRAW] = [10, 80, 100];

/** Creates a solver. With `splits` it estimates rare losses by splitting, which takes much longer. */
export function createSolver(queue: Queue, experiment: Experiment, splits = false): Solver {
  const recorded = queue.arrivals?.type === 'trace';
  const random = experiment.fresh !== undefined;
  let made: Sample[] | undefined;
  const samples = (): Sample[] => (made ??= experiment.samples());
  const listed = canPass(queue) && (recorded || experiment.arrivals <= MOST_LISTED);
  // A retry takes about three times as long as an arrival, and there are about as many.
  const stepsPerArrival = (listed ? STEPS_TO_PASS : STEPS_OF_EVENTS) * (queue.retry ? 4 : 1);

  // A verdict on a backlog can take as long as a run, and a search asks for it before each measure.
  const refusals = new Map<number, InputError | undefined>();
  function refuse(threshold: number, capacity: number): InputError | undefined {
    if (!queue.backlog || recorded) return undefined;
    const key = capacity * queue.capacity + threshold;
    if (!refusals.has(key))
      refusals.set(key, refuseGrowingBacklog({ ...queue, capacity, threshold }));
    return refusals.get(key);
  }

  function withPolicy(threshold: number, capacity = queue.capacity): QueueWithThreshold {
    checkPolicy(queue, capacity, threshold);
    const refusal = refuse(threshold, capacity);
    if (refusal) throw refusal;
    // A spread with added fields takes a quarter as long as screening a policy on a short log.
    return Object.assign({}, queue, { capacity, threshold });
  }

  // A door that never closed does not close at any larger capacity, whatever the threshold.
  let alwaysOpen: { capacity: number; batches: Totals[] } | undefined;
  function runPolicy(policy: QueueWithThreshold): Totals[] {
    if (alwaysOpen && policy.capacity >= alwaysOpen.capacity) return alwaysOpen.batches;
    const runs = samples().map((sample) => runBatches(sample, policy));
    const batches = runs.flatMap((run) => run.slice(1));
    if (total(runs.flat(), 'closings') === 0) alwaysOpen = { capacity: policy.capacity, batches };
    return batches;
  }

  function measurePolicy(policy: QueueWithThreshold): Pick<Estimates, 'measures'> {
    const batches = runPolicy(policy);
    if (!random) return { measures: observed(batches, queue) };
    // Where only the startups are drawn, a door that never closes leaves nothing to chance.
    const certain =
      recorded &&
      !hasRandomService(queue) &&
      !hasRandomClients(queue) &&
      batches === alwaysOpen?.batches;
    const splitter = splits ? experiment.splitter : undefined;
    return estimate(batches, policy, { certain, splitter });
  }

  const outcomes = new Map<number, Pick<Estimates, 'measures'>>();
  function outcome(threshold: number, capacity: number): Pick<Estimates, 'measures'> {
    checkPolicy(queue, capacity, threshold);
    const key = capacity * queue.capacity + threshold;
    if (!outcomes.has(key)) {
      if (outcomes.size === MOST_KEPT) outcomes.clear();
      outcomes.set(key, measurePolicy(withPolicy(threshold, capacity)));
    }
    return outcomes.get(key)!;
  }

  const screen = recorded ? prepareScreen(queue, samples, stepsPerArrival) : undefined;
  const measure = (name: keyof Measures, threshold: number, capacity: number): number =>
    !random && screen?.counts(name)
      ? screen.count(name, withPolicy(threshold, capacity)).value
      : outcome(threshold, capacity).measures[name];

  let outlook: Outlook | undefined;

  function warn(policy: QueueWithThreshold): string[] {
    const clientWarnings = [
      ...warnOfStorm(samples(), policy),
      ...(recorded ? warnOfGrowingBacklog(samples()[0], policy) : []),
    ];
    if (!random) return clientWarnings;
    const estimates = outcome(policy.threshold, policy.capacity) as Estimates;
    const used = noneUsed();
    const batches = samples().flatMap((one) => runEvents(one, policy, { used }).slice(1));
    return [
      ...(recorded ? [] : warnOfTwoRegimes(batches, policy, experiment.seed)),
      ...clientWarnings,
      ...listWarnings(policy, batches, used, estimates),
    ];
  }

  function thresholds(capacity = queue.capacity): PolicyTable {
    checkPolicy(queue, capacity, 0);
    const measures = (threshold: number): Measures => outcome(threshold, capacity).measures;
    const estimates = (threshold: number): Estimates => outcome(threshold, capacity) as Estimates;
    return {
      capacity,
      length: capacity,
      measures,
      measure: (name) => (threshold) => measure(name, threshold, capacity),
      warnings: (threshold) => warn(withPolicy(threshold, capacity)),
      ...(queue.backlog && { refusal: (threshold) => refuse(threshold, capacity) }),
      ...(random && {
        intervals: (threshold) => estimates(threshold).intervals,
        sumInterval: (weights, threshold) => estimates(threshold).sumInterval(weights),
      }),
    };
  }

  // The last two fresh solvers are kept, one to refine on and one to report from. That saves a sixth of
  // a sweep.
  const freshSolvers = new Map<number, Solver>();
  function fresh(round: number): Solver {
    const solver = freshSolvers.get(round) ?? createSolver(queue, experiment.fresh!(round), true);
    freshSolvers.delete(round);
    if (freshSolvers.size === 2) freshSolvers.delete(freshSolvers.keys().next().value!);
    freshSolvers.set(round, solver);
    return solver;
  }

  return {
    queue,
    work: experiment.arrivals * (random ? STEPS_TO_DRAW : STEPS_TO_PASS),
    workPerPolicy: experiment.arrivals * stepsPerArrival,
    thresholds,
    probabilities: (threshold, capacity) =>
      measureProbabilities(samples(), withPolicy(threshold, capacity)),
    waitingTimes: (threshold, capacity) =>
      measureDelays(samples(), withPolicy(threshold, capacity), random),
    ...(random && { fresh }),
    ...(experiment.splitter &&
      !splits && {
        withRareEvents: () => createSolver(queue, { ...experiment, samples }, true),
      }),
    ...(screen && {
      screen(name, most, threshold, capacity) {
        if (!screen.counts(name)) return undefined;
        const { value, work } = screen.count(name, withPolicy(threshold, capacity), most);
        return { dropped: value > most * (1 + 1e-12), work };
      },
      outlook: () => (outlook ??= createOutlook(queue, samples(), screen)),
      timeline: (threshold, capacity, bins) =>
        drawTimeline(samples(), withPolicy(threshold, capacity), Math.max(0, Math.ceil(bins))),
    }),
  };
}
