// The two ways to search the policies of a queue. An exact engine ranks them all cheaply, whereas a
// replay or a simulation needs a run for each.
import { InputError, track, type EngineKind } from '@fpolicy/core/contract';
import { fitted } from './candidate.js';
import { searchLine, type Line } from './coarse-to-fine.js';
import type { Evaluator } from './evaluator.js';
import { policiesIn, type Range, type Task } from './problem.js';
import { tieTolerance, TIE } from './ranking.js';
import { countRuns, searchRuns } from './run-search.js';
import { scorePolicy, type Candidate } from './score.js';
import { nearest, search } from './search.js';

export interface Strategy {
  /** Gives the steps of a search that count towards the work limit, and refuses one with too many. */
  checkWork(evaluator: Evaluator, task: Task): number;
  /** The steps that a search usually takes, with the solver's own. */
  estimateWork(evaluator: Evaluator, task: Task): number;
  /** Whether the solver's own work is done only once for all searches of its queue. */
  readonly sharesWork: boolean;
  /** Whether a policy's warnings take further runs, which are slower than its measures. */
  readonly warnsSlowly: boolean;
  search(evaluator: Evaluator, task: Task, orNearest: boolean): Candidate | undefined;
  /** How finely a rate is searched alone, and as one of two, which take the square of the solves. */
  readonly fineness: readonly Pick<Line, 'points' | 'precision'>[];
  /** The relative difference within which the values of two capacities or designs are tied. */
  tie(evaluator: Evaluator, task: Task, capacity: number): number;
}

/** An exact engine takes at least this many steps to rank a policy on means, and on a percentile. */
const [STEPS_PER_POLICY, STEPS_PER_PERCENTILE] = [16, 4_000];
const MAX_WORK = 8e9;
/** Runs are slow and are the last resort, so they may take this many times longer. */
const ALLOWANCE_FOR_RUNS = 200;

function stepsPerPolicy({ objective, limits }: Task): number {
  const slow = objective?.percentile || limits.some(({ percentile }) => percentile);
  return slow ? STEPS_PER_PERCENTILE : STEPS_PER_POLICY;
}

function checkWorkOfRuns(evaluator: Evaluator, task: Task): number {
  const { engine, solver } = evaluator;
  const work = (countRuns(evaluator, task) * solver.workPerPolicy) / ALLOWANCE_FOR_RUNS;
  if (work <= MAX_WORK) return work;
  const problem = `its thresholds take too long to try by ${engine}`;
  throw new InputError('capacity', problem, 'Lower it, or use fewer arrivals');
}

/** Drawing the fresh numbers that confirm a simulated optimum took about this many times the first draws. */
const FRESH_DRAWS = 25;
/** A run on them is 8 times as long, and the climb to the optimum takes about 25 of them at most. */
const [FRESH_LENGTH, FRESH_RUNS] = [8, 25];
/** A search for a log's least capacity drops most policies early, and took this share of their runs. */
const SCREENED = 0.1;

function estimateWorkOfRuns(evaluator: Evaluator, task: Task): number {
  const { work, workPerPolicy, fresh, screen } = evaluator.solver;
  const runs = countRuns(evaluator, task) * (screen && task.size === 'capacity' ? SCREENED : 1);
  const confirming = FRESH_DRAWS * work + FRESH_LENGTH * Math.min(runs, FRESH_RUNS) * workPerPolicy;
  return work + runs * workPerPolicy + (fresh ? confirming : 0);
}

function checkExactWork({ solver }: Evaluator, task: Task): number {
  const { from, to } = task.capacities;
  const policies = task.threshold === undefined ? policiesIn(task.capacities) : 1;
  const steps = stepsPerPolicy(task);
  if (from < to && policies * steps > MAX_WORK && task.size !== 'capacity') {
    const limit = `${(MAX_WORK / steps).toLocaleString('en')}${steps > STEPS_PER_POLICY ? ' for percentiles' : ''}`;
    const found = `this range holds ${policies.toLocaleString('en')} policies`;
    throw new InputError('capacity', `${found}, past the limit of ${limit}`, 'Narrow it');
  }
  return policies * Math.max(steps, solver.workPerPolicy);
}

function searchExactly(
  evaluator: Evaluator,
  task: Task,
  orNearest: boolean,
): Candidate | undefined {
  function among(capacities: Range, fallBack: boolean): Candidate | undefined {
    const part = { ...task, capacities };
    const found = search(evaluator, part);
    const choice = found ?? (fallBack ? nearest(evaluator, part) : undefined);
    return (
      choice &&
      Object.assign(scorePolicy(evaluator, task, choice, found !== undefined), { evaluator })
    );
  }
  const { from, to } = task.capacities;
  const steps = Math.max(stepsPerPolicy(task), evaluator.solver.workPerPolicy);
  const affordable = (last: number): boolean => policiesIn({ from, to: last }) * steps <= MAX_WORK;
  if (task.size === 'capacity') {
    const least = track('Searching capacities', (advance) => {
      for (let k = from; k <= to && affordable(k); k++) {
        const found = among({ from: k, to: k }, false);
        if (found) return found;
        advance(
          policiesIn({ from, to: k }) / Math.min(policiesIn(task.capacities), MAX_WORK / steps),
        );
      }
      return undefined;
    });
    if (least || (affordable(to) && !orNearest)) return least;
  }
  if (from === to || affordable(to)) return among(task.capacities, orNearest);
  const line = { name: 'Searching capacities', range: task.capacities, points: 25 };
  const found = searchLine(line, (k) => among({ from: k, to: k }, orNearest));
  return found && { ...found, coarse: true };
}

export const EXACTLY: Strategy = {
  checkWork: checkExactWork,
  estimateWork: (evaluator, task) =>
    evaluator.solver.work + checkExactWork(evaluator, fitted(task, evaluator)),
  sharesWork: true,
  warnsSlowly: false,
  search: searchExactly,
  // Even with two rates, the cost found is within about 1e-6 of the least.
  fineness: [
    { points: 33, precision: 1e-8 },
    { points: 17, precision: 1e-6 },
  ],
  tie: tieTolerance,
};

export const BY_RUNS: Strategy = {
  checkWork: checkWorkOfRuns,
  estimateWork: estimateWorkOfRuns,
  sharesWork: false,
  warnsSlowly: true,
  search: searchRuns,
  fineness: [
    { points: 7, precision: 0.01 },
    { points: 5, precision: 0.05 },
  ],
  tie: () => TIE,
};

/** Refuses `what` unless the evaluator ranks all thresholds exactly. */
export function requireExact(evaluator: Evaluator, what: string): Evaluator {
  if (evaluator.strategy === EXACTLY) return evaluator;
  const found = `${what} need an exact engine, and this answer is by ${evaluator.engine}`;
  throw new InputError('', found, 'Sweep the input that you doubt');
}

export const chooseStrategy = (kind: EngineKind): Strategy =>
  kind === 'exact' ? EXACTLY : BY_RUNS;
