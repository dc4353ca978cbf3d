// Finds the best policy of a problem, and compares the other thresholds of its capacity with it.
import type { Given, Mask, Quantity } from '@fpolicy/core/contract';
import { bestCandidate, bestPolicy, prepareEvaluators, type Evaluators } from './best.js';
import { fitted } from './candidate.js';
import type { Costs } from './costs.js';
import { allowed, listRanges, usage } from './limits.js';
import type { Policy } from './policy.js';
import { checkProblem, type Goal, type QueueSearch, type Range, type Task } from './problem.js';
import { rangeWarnings } from './range-ends.js';
import { objectiveAsSum, roundingAt, listSums, TIE } from './ranking.js';
import { findRunAround, hasTooManyThresholds } from './rare-search.js';
import { objectiveAt, unknownPart, type Candidate } from './score.js';
import { search } from './search.js';

/**
 * The best policy, and how the other thresholds of its capacity compare. They are compared by the
 * `tieBreak` where there is one, and on the numbers of the search where any were drawn.
 */
export interface Optimum extends Policy {
  /**
   * The objective at each threshold. It is empty where that is only a bound, and where it takes too
   * long, as for a percentile or a rare loss: use `evaluate` for those.
   */
  readonly curve: number[];
  /** The thresholds that meet every limit. */
  readonly allowed: Range[];
  /** Those of them within 1% of the best. */
  readonly nearBest: Range[];
  /** Whether there are several and all are within 0.1%, so that the choice hardly matters. */
  readonly flat: boolean;
  /** The limits that the best policy without limits breaks or, if none is feasible, the worst broken. */
  readonly binding: Quantity[];
  /** Whether every policy was ranked. */
  readonly search: 'exhaustive' | 'coarse-to-fine';
}

/** Finds the best policy without limits. Where the capacity is minimized, only the least is searched. */
function unlimited(evaluators: Evaluators, task: Task, found: Candidate): Candidate {
  if (task.size !== 'capacity') return bestCandidate(evaluators, { ...task, limits: [] });
  const { from } = fitted(task, found.evaluator).capacities;
  const least = {
    capacities: { from, to: from },
    servers: undefined,
    serviceRates: undefined,
    startupRates: undefined,
  };
  return bestCandidate(() => evaluators(found.design ?? {}), { ...task, ...least, limits: [] });
}

function bindingLimits(
  evaluators: Evaluators,
  task: Task,
  policy: Policy,
  found: Candidate,
): Quantity[] {
  if (task.limits.length === 0) return [];
  const judged = policy.feasible ? unlimited(evaluators, task, found) : found;
  const usages = task.limits.map((limit) =>
    usage(limit, judged.evaluator.worstCase(limit, judged.capacity)(judged.threshold)),
  );
  const least = policy.feasible ? 1 : Math.min(Math.max(...usages) * (1 - 1e-9), Number.MAX_VALUE);
  return task.limits.filter((_, i) => usages[i] > least).map(({ name }) => name);
}

/** Whether the next capacity is as good to within rounding, where the engine cannot rank exactly. */
function tiesWithNext(task: Task, { evaluator, capacity, value, tie }: Candidate): boolean {
  if (tie === TIE || task.size === 'capacity' || capacity === task.capacities.to) return false;
  const next = search(evaluator, { ...task, capacities: { from: capacity + 1, to: capacity + 1 } });
  return next !== undefined && Math.abs(objectiveAt(evaluator, task, next) - value) <= tie * value;
}

function excludeOver(curve: readonly number[], bound: number, mask: Mask): void {
  for (let f = 0; f < curve.length; f++) if (curve[f] > bound) mask[f] = 0;
}

const size = (ranges: Range[]): number =>
  ranges.reduce((sum, { from, to }) => sum + to - from + 1, 0);

/**
 * The threshold, and whatever else is a range, of least cost or least `goal.minimize` within
 * `goal.limits`. Unless `search` says otherwise, every policy is ranked.
 */
export function optimize(queue: Given<QueueSearch>, costs: Costs = {}, goal: Goal = {}): Optimum {
  // In V8, adding fields to a spread copy takes longer than solving a small queue.
  const problem = Object.assign({}, goal, { queue, costs, threshold: undefined });
  const task = checkProblem(problem);
  const evaluators = prepareEvaluators(problem, task.capacities.to);
  const { policy, found } = bestPolicy(evaluators, task);
  const { evaluator, capacity, threshold } = found;
  const table = evaluator.table(capacity);
  const isUnknown = found.value === 0 && unknownPart(evaluator, task, found) > 0;
  const sparse = hasTooManyThresholds(found);
  const sum =
    task.objective?.percentile || isUnknown || sparse
      ? undefined
      : objectiveAsSum(task, evaluator.solver.queue, capacity);
  const curve = sum ? listSums(table, sum) : [];
  const mask = sparse
    ? findRunAround(found, task, ({ excess }) => excess === 1)
    : allowed(evaluator, capacity, task.limits);
  mask[threshold] = Number(policy.feasible);

  function within(share: number): Range[] {
    const bound = found.value * (1 + share);
    const near: Mask = isUnknown
      ? new Uint8Array(mask.length)
      : sparse
        ? findRunAround(found, task, ({ excess, value }) => excess === 1 && value <= bound)
        : mask.slice();
    if (task.objective?.percentile && !sparse)
      allowed(evaluator, capacity, [{ ...task.objective!, bound }], near);
    excludeOver(curve, bound, near);
    near[threshold] = mask[threshold];
    return listRanges(near);
  }
  const tied = sum && found.tie > TIE ? size(within(roundingAt(capacity))) : 0;
  const equal = 'are equal to rounding, so the choice among them does not matter. This is the';
  const warnings = [...policy.warnings];
  if (tied > 1) warnings.push(`${tied} thresholds ${equal} lowest.`);
  if (tiesWithNext(task, found)) warnings.push(`Larger capacities ${equal} smallest.`);
  const open = listRanges(mask);
  return Object.assign(policy, {
    warnings: [...warnings, ...rangeWarnings(task, goal, policy)],
    curve,
    allowed: open,
    nearBest: within(0.01),
    flat: size(open) > 1 && size(within(0.001)) === size(open),
    binding: bindingLimits(evaluators, task, policy, found),
    search: found.coarse ? 'coarse-to-fine' : 'exhaustive',
  } satisfies Partial<Optimum>);
}
