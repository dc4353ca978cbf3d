import { InputError, type ServiceTime } from '@fpolicy/core';
import { bestPolicy, type Policy } from './policy.js';
import { checkProblem, type Problem, type QueueChoice, type Task } from './problem.js';
import { createSolver, type Solver } from './solver.js';

const MAX_POINTS = 10_000;
const MAX_WORK = 3e10;

/** Points that differ only in capacity, costs or goal, and so share their passages. */
interface Group {
  readonly queue: QueueChoice;
  readonly points: { readonly index: number; readonly task: Task }[];
}

function sameRates(x: QueueChoice, y: QueueChoice): boolean {
  return x.arrivalRate === y.arrivalRate && x.startupRate === y.startupRate && x.model === y.model;
}

function groupByQueue(problems: readonly Problem[]): Group[] {
  const byService = new Map<ServiceTime, Group[]>();
  problems.forEach((problem, index) => {
    const { queue } = problem;
    const groups = byService.get(queue.service) ?? [];
    byService.set(queue.service, groups);
    let group = groups.find((other) => sameRates(other.queue, queue));
    if (!group) groups.push((group = { queue, points: [] }));
    group.points.push({ index, task: checkProblem(problem) });
  });
  return [...byService.values()].flat();
}

/**
 * The best policy for each value, where `problemAt` may put the value anywhere. Points with the
 * same `service` object and rates share the work that does not depend on capacity or costs.
 */
export function sweep<Value>(
  values: readonly Value[],
  problemAt: (value: Value) => Problem,
): Policy[] {
  if (values.length > MAX_POINTS) {
    const problem = `${values.length} points are past the limit of 10,000`;
    throw new InputError('sweeps', problem, 'Use fewer values');
  }
  let work = 0;
  const pending = groupByQueue(values.map((value) => problemAt(value))).map(
    (group): [Group, Solver] => {
      const solver = createSolver(
        group.queue,
        Math.max(...group.points.map(({ task }) => task.capacities.to)),
      );
      work += group.points.reduce((sum, { task }) => sum + task.work, solver.analysis.work);
      if (work <= MAX_WORK) return [group, solver];
      const problem = 'together the points are past the work limit of 3e+10 steps';
      throw new InputError('sweeps', problem, 'Use fewer values or a lower capacity');
    },
  );

  const policies = new Array<Policy>(values.length);
  // Taking each group off the list lets its tables be freed before the next is built.
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [{ points }, solver] = next;
    points.sort((x, y) => x.task.capacities.to - y.task.capacities.to);
    for (const { index, task } of points) policies[index] = bestPolicy(solver, task);
  }
  return policies;
}
