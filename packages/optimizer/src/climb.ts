// A local search, for when each policy is dear and a good one is already known.
import { track } from '@fpolicy/core/contract';
import { fitted } from './candidate.js';
import type { Choice, Evaluator } from './evaluator.js';
import type { Task } from './problem.js';
import { byScore, scorePolicy, type Score } from './score.js';

const AROUND = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => [i, j]));

const within = (value: number, least: number, most: number): number =>
  Math.min(Math.max(Math.round(value), least), most);

/** Moves to the best of eight neighbours while one is better, and then halves the step, down to 1. */
export function climb(evaluator: Evaluator, task: Task, start: Choice, longestStep: number): Score {
  const { from, to } = fitted(task, evaluator).capacities;
  const halvings = Math.max(0, Math.floor(Math.log2(longestStep)));
  // Ties within rounding are not transitive, so a policy that was tried is never taken again.
  const tried = new Set([start.capacity * to + start.threshold]);
  return track('Refining the policy', (advance) => {
    let best = scorePolicy(evaluator, task, start);
    for (let left = halvings; left >= 0;) {
      const here = best;
      for (const [i, j] of AROUND) {
        const capacity = within(here.capacity + i * 2 ** left, from, to);
        const scaled = ((here.threshold + 1) * capacity) / here.capacity - 1;
        const threshold = within(scaled + j * 2 ** left, 0, capacity - 1);
        const isTooLarge =
          task.size === 'capacity' && best.excess === 1 && capacity > best.capacity;
        if (isTooLarge || tried.has(capacity * to + threshold)) continue;
        tried.add(capacity * to + threshold);
        const next = scorePolicy(evaluator, task, { capacity, threshold });
        if (byScore(next, best) < 0) best = next;
      }
      if (best === here) advance(1 - left-- / (halvings + 1));
    }
    return best;
  });
}
