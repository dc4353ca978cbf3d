// The best policy of one queue, by the search that suits its engine.
import { InputError, track } from '@fpolicy/core/contract';
import { searchLine } from './coarse-to-fine.js';
import type { Evaluator } from './evaluator.js';
import { policiesIn, type Range, type Task } from './problem.js';
import { MOST_RUNS, searchRuns } from './run-search.js';
import { scorePolicy, type Candidate } from './score.js';
import { nearest, search } from './search.js';

/** An exact engine takes at least this many steps to rank a policy on means, and on a percentile. */
const [STEPS_PER_POLICY, STEPS_PER_PERCENTILE] = [16, 4_000];
const MAX_WORK = 8e9;
/** Runs are slow and are the last resort, so they may take this many times longer. */
const PATIENCE = 200;

function stepsPerPolicy({ objective, limits }: Task): number {
  const slow = objective?.percentile || limits.some(({ percentile }) => percentile);
  return slow ? STEPS_PER_PERCENTILE : STEPS_PER_POLICY;
}

/** The task without the capacities that cannot hold the servers. */
export function fitted(task: Task, { solver }: Evaluator): Task {
  const { from, to } = task.capacities;
  const { servers = 1 } = solver.queue;
  return from >= servers ? task : { ...task, capacities: { from: servers, to } };
}

/** Roughly how many steps a search takes beyond the solver's own. It refuses one of too many. */
export function searchWork({ engine, solver }: Evaluator, task: Task): number {
  const { from, to } = task.capacities;
  const policies = task.threshold === undefined ? policiesIn(task.capacities) : 1;
  if (engine !== 'exact') {
    const work = (Math.min(policies, MOST_RUNS + to) * solver.workPerPolicy) / PATIENCE;
    if (work <= MAX_WORK) return work;
    const problem = `its thresholds take too long to try by ${engine}`;
    throw new InputError('capacity', problem, 'Lower it, or use fewer arrivals');
  }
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

/** The best policy within the limits. Without one it is the nearest, or may be nothing unless `orNearest`. */
export function candidateOf(
  evaluator: Evaluator,
  whole: Task,
  orNearest: boolean,
): Candidate | undefined {
  const task = fitted(whole, evaluator);
  const { threshold, capacities } = task;
  if (threshold !== undefined) {
    return { ...scorePolicy(evaluator, task, { capacity: capacities.to, threshold }), evaluator };
  }
  searchWork(evaluator, task);
  return evaluator.engine === 'exact'
    ? searchExactly(evaluator, task, orNearest)
    : searchRuns(evaluator, task);
}
