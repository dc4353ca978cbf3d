import type { Given, Mask, Quantity } from '@fpolicy/core/contract';
import { bestCandidate, bestPolicy, prepareEvaluators, type Evaluators } from './best.js';
import { fitted } from './candidate.js';
import type { Costs } from './costs.js';
import { allowed, rangesOf, usage } from './limits.js';
import type { Policy } from './policy.js';
import { checkProblem, type Goal, type QueueSearch, type Range, type Task } from './problem.js';
import { rangeWarnings } from './range-ends.js';
import { objectiveAsSum, roundingAt, sumsOf, TIE } from './ranking.js';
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

/** The best policy without limits. The least capacity takes no search of the others. */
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

/** Whether one more place would be as good, to the rounding of an engine with no exact order. */
function tiesWithNext(task: Task, { evaluator, capacity, value, tie }: Candidate): boolean {
  if (tie === TIE || task.size === 'capacity' || capacity === task.capacities.to) return false;
  const next = search(evaluator, { ...task, capacities: { from: capacity + 1, to: capacity + 1 } });
  return next !== undefined && Math.abs(objectiveAt(evaluator, task, next) - value) <= tie * value;
}

function strikeOver(curve: readonly number[], bound: number, mask: Mask): void {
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
  const curve = sum ? sumsOf(table, sum) : [];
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
    strikeOver(curve, bound, near);
    near[threshold] = mask[threshold];
    return rangesOf(near);
  }
  const tied =
    sum && policy.engine === 'exact' && !table.ranking?.(sum.weights)
      ? size(within(roundingAt(capacity)))
      : 0;
  const open = rangesOf(mask);
  return Object.assign(policy, {
    warnings: [
      ...policy.warnings,
      ...(tied > 1
        ? [
            `${tied} thresholds are equal to rounding, so the choice among them does not matter. This is the lowest.`,
          ]
        : []),
      ...(tiesWithNext(task, found)
        ? [
            'Larger capacities are equal to rounding, so the choice among them does not matter. This is the smallest.',
          ]
        : []),
      ...rangeWarnings(task, goal, policy),
    ],
    curve,
    allowed: open,
    nearBest: within(0.01),
    flat: size(open) > 1 && size(within(0.001)) === size(open),
    binding: bindingLimits(evaluators, task, policy, found),
    search: found.coarse ? 'coarse-to-fine' : 'exhaustive',
  } satisfies Partial<Optimum>);
}
