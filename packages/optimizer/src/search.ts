import { breakdown, total } from './costs.js';
import { allowed } from './limits.js';
import { minimax, type Scored } from './minimax.js';
import type { Limit, Task } from './problem.js';
import { bestThreshold } from './ranking.js';
import type { Choice, Solver } from './solver.js';

/** Capacities whose best values differ by less than this are tied, and the smaller wins. */
const TIE = 1e-13;

function bestAt(
  solver: Solver,
  task: Task,
  capacity: number,
  limits: readonly Limit[],
): Scored | undefined {
  const { queue } = solver.analysis;
  const table = solver.table(capacity);
  const mask = limits.length > 0 ? allowed(solver, capacity, limits) : undefined;
  const threshold = bestThreshold(table, task, queue, mask);
  if (threshold < 0) return undefined;
  const value = task.objective
    ? solver.valueOf(task.objective, { capacity, threshold })
    : total(breakdown(task.prices, table.measures(threshold), queue.arrivalRate, capacity));
  return { capacity, threshold, value };
}

function searchMeans(solver: Solver, task: Task): Choice | undefined {
  const quick = task.limits.filter(({ percentile }) => !percentile);
  const bounds: Scored[] = [];
  for (let capacity = task.capacities.from; capacity <= task.capacities.to; capacity++) {
    const found = bestAt(solver, task, capacity, quick);
    if (found) bounds.push(found);
  }
  bounds.sort((x, y) => x.value - y.value);

  // A percentile limit can only make a capacity worse, so most need never be tested against one.
  const results: Scored[] = [];
  let lowest = Infinity;
  for (const bound of bounds) {
    if (bound.value > lowest * (1 + TIE)) break;
    const found =
      quick.length < task.limits.length ? bestAt(solver, task, bound.capacity, task.limits) : bound;
    if (!found) continue;
    results.push(found);
    lowest = Math.min(lowest, found.value);
  }
  return results
    .filter(({ value }) => value <= lowest * (1 + TIE))
    .sort((x, y) => x.capacity - y.capacity)[0];
}

/** The best policy within the limits, if there is one. */
export function search(solver: Solver, task: Task): Choice | undefined {
  const { objective, capacities, limits } = task;
  if (!objective?.percentile) return searchMeans(solver, task);
  const best = minimax(solver, capacities, [{ ...objective, bound: 1 }], limits);
  if (best?.value !== 0) return best;
  // Many policies can have a percentile of 0. Of those, take the one that loses least.
  const atZero = [...limits, { ...objective, bound: 0 }];
  return (
    searchMeans(solver, { ...task, objective: { name: 'blockingProbability' }, limits: atZero }) ??
    best
  );
}

/** The policy that would be allowed first if every limit were eased by the same factor. */
export function nearest(solver: Solver, task: Task): Choice {
  return minimax(solver, task.capacities, task.limits, [])!;
}
