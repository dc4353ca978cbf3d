// Finds the best policy of one queue by ranking every policy, which an exact engine can afford.
import { track, type Mask, type Measures } from '@fpolicy/core/contract';
import { findPrice } from './costs.js';
import type { Choice, Evaluator } from './evaluator.js';
import { allowed, splitBySpeed, checkFalsePasses, meetsPercentiles } from './limits.js';
import { minimax, type Scored } from './minimax.js';
import {
  chooseDefaultObjective,
  policiesIn,
  type Limit,
  type Range,
  type Task,
} from './problem.js';
import { objectiveAsSum, rankThresholds, tieTolerance } from './ranking.js';
import { objectiveAt } from './score.js';

/**
 * Finds the best threshold of a capacity, unless its value is over `ceiling`. Limits on percentiles
 * are first tested by shares, so the winner is checked again, and gives way to the next if it fails.
 */
function bestAt(
  evaluator: Evaluator,
  task: Task,
  capacity: number,
  limits: readonly Limit[],
  ceiling = Infinity,
): Scored | undefined {
  const { weights } = objectiveAsSum(task, evaluator.solver.queue, capacity);
  const ranking = rankThresholds(evaluator.table(capacity), weights, task.rounding);
  const mask: Mask | undefined =
    limits.length > 0 ? allowed(evaluator, capacity, limits) : undefined;
  for (let falsePasses = 1; ; falsePasses++) {
    const choice = { capacity, threshold: ranking.best(mask) };
    if (choice.threshold < 0) return undefined;
    const value = objectiveAt(evaluator, task, choice);
    if (value > ceiling) return undefined;
    if (meetsPercentiles(evaluator, limits, choice)) {
      return { capacity, threshold: choice.threshold, value };
    }
    checkFalsePasses(falsePasses, capacity);
    mask![choice.threshold] = 0;
  }
}

/** The first capacity of a range whose rate of closings is 0 or underflows, or else the last capacity. */
export function firstUnreached(evaluator: Evaluator, capacities: Range): number {
  function closes(capacity: number): boolean {
    const table = evaluator.table(capacity);
    return table.measure('blockingEpisodeRate')(table.length - 1) > 0;
  }
  let { from: low, to: high } = capacities;
  if (closes(high)) return high;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (closes(middle)) low = middle + 1;
    else high = middle;
  }
  return high;
}

/**
 * The range up to the first capacity that is never reached. Larger ones differ from that in nothing
 * but their price and in how long a closing would last.
 */
function distinctCapacities(evaluator: Evaluator, { capacities, limits, objective }: Task): Range {
  const timesClosings = [objective, ...limits].some((t) => t?.name === 'meanBlockedDuration');
  if (capacities.to - capacities.from < 1000 || timesClosings) return capacities;
  return { from: capacities.from, to: firstUnreached(evaluator, capacities) };
}

/**
 * Whether larger capacities can only tie with this policy: at the lowest and highest thresholds,
 * each term of the objective has the value that it has at the end of the range.
 */
function hasSettled(evaluator: Evaluator, task: Task, { capacity, value }: Scored): boolean {
  const { weights } = objectiveAsSum(task, evaluator.solver.queue, capacity);
  const tolerance = (value * tieTolerance(evaluator, task, capacity)) / 10;
  const ends = [capacity, task.capacities.to].flatMap((k) => {
    const table = evaluator.table(k);
    return [table.measures(0), table.measures(table.length - 1)];
  });
  return Object.entries(weights).every(([name, weight]) => {
    const terms = ends.map((measures) => weight * measures[name as keyof Measures]);
    return Math.max(...terms) - Math.min(...terms) <= tolerance;
  });
}

/** The best of each capacity within `limits`, from the least value up. */
function bestOfEach(evaluator: Evaluator, task: Task, limits: readonly Limit[]): Scored[] {
  const { from, to } = distinctCapacities(evaluator, task);
  const isFinal = limits.length === task.limits.length;
  const perPlace = task.objective || !isFinal ? 0 : findPrice(task.costs, 'perPlace');
  const found: Scored[] = [];
  track('Searching capacities', (advance) => {
    // The search ends where the places alone cost more than a policy already found.
    for (let capacity = from, last = to; capacity <= last; capacity++) {
      const best = bestAt(evaluator, task, capacity, limits);
      if (best) found.push(best);
      if (best && perPlace > 0) last = Math.min(last, Math.ceil(best.value / perPlace));
      const isDue = isFinal && capacity % 512 === 0 && 2 * capacity < last;
      if (best && isDue && hasSettled(evaluator, task, best)) return;
      advance(Math.min(1, policiesIn({ from, to: capacity }) / policiesIn({ from, to: last })));
    }
  });
  return found.sort((x, y) => x.value - y.value);
}

function searchMeans(evaluator: Evaluator, task: Task): Choice | undefined {
  const { capacities, limits } = task;
  if (capacities.from === capacities.to) return bestAt(evaluator, task, capacities.to, limits);
  const [quick] = splitBySpeed(limits);
  // Of tied capacities, the smallest wins.
  const tie = tieTolerance(evaluator, task, capacities.from);
  const bounds = bestOfEach(evaluator, task, quick);

  // A percentile limit can only make a capacity worse, so most need never be tested against one.
  const results: Scored[] = [];
  let ceiling = Infinity;
  let unbeatable = Infinity;
  track('Testing percentiles', (advance) => {
    for (let i = 0; i < bounds.length && bounds[i].value <= ceiling; i++) {
      const { capacity } = bounds[i];
      if (capacity > unbeatable) continue;
      const found =
        quick.length < limits.length
          ? bestAt(evaluator, task, capacity, limits, ceiling)
          : bounds[i];
      advance((i + 1) / bounds.length);
      if (!found) continue;
      results.push(found);
      ceiling = Math.min(ceiling, found.value * (1 + tie));
      if (found.value <= bounds[0].value * (1 + tie)) unbeatable = capacity;
    }
  });
  return results.filter(({ value }) => value <= ceiling).sort((x, y) => x.capacity - y.capacity)[0];
}

/** The best policy within the limits, if there is one. */
export function search(evaluator: Evaluator, task: Task): Choice | undefined {
  const { objective, limits } = task;
  if (!objective?.percentile) return searchMeans(evaluator, task);
  const capacities = distinctCapacities(evaluator, task);
  const best = minimax(evaluator, capacities, [{ ...objective, bound: 1 }], limits);
  if (best?.value !== 0) return best;
  // Many policies can have a percentile of 0. Of those, take the one that fails least.
  const atZero = [...limits, { ...objective, bound: 0 }];
  const second = chooseDefaultObjective(evaluator.solver.queue, limits);
  return searchMeans(evaluator, { ...task, objective: second, limits: atZero }) ?? best;
}

/** The policy that would be allowed first if every limit were eased by the same factor. */
export function nearest(evaluator: Evaluator, task: Task): Choice {
  return minimax(evaluator, distinctCapacities(evaluator, task), task.limits, [])!;
}
