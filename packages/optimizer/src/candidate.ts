// Finds the best policy of one queue, whose servers and rates are fixed.
import type { Evaluator } from './evaluator.js';
import type { Task } from './problem.js';
import { scorePolicy, type Candidate } from './score.js';

/** The task without the capacities that cannot hold the servers. */
export function fitted(task: Task, { solver }: Evaluator): Task {
  const { from, to } = task.capacities;
  const { servers = 1 } = solver.queue;
  return from >= servers ? task : { ...task, capacities: { from: servers, to } };
}

export const searchWork = (evaluator: Evaluator, task: Task): number =>
  evaluator.strategy.checkWork(evaluator, task);

/** Finds the best policy within the limits. Without one, only `orNearest` ensures an answer. */
export function findCandidate(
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
  return evaluator.strategy.search(evaluator, task, orNearest);
}
