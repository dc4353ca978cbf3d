import { checkPolicy, InputError, track } from '@fpolicy/core/contract';
import { bestPolicy, prepareEvaluators, extremeDesigns, type Evaluators } from './best.js';
import { fitted, searchWork } from './candidate.js';
import type { Policy } from './policy.js';
import { checkProblem, type AnyProblem, type Task } from './problem.js';

const MAX_POINTS = 10_000;
const MAX_WORK = 3e10;

/** Points that differ only in capacity, costs or goal, and so share their passages. */
interface Group {
  readonly problem: AnyProblem;
  readonly points: { readonly index: number; readonly task: Task }[];
}

/** Queues are the same if every field but the capacity is, whatever fields they have. */
function groupByQueue(checked: readonly { problem: AnyProblem; task: Task }[]): Group[] {
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number =>
    numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
  const groups = new Map<string, Group>();
  const keyOf = ({ queue, engines }: AnyProblem): string =>
    [['engines', engines], ...Object.entries(queue)]
      .filter(([name, value]) => name !== 'capacity' && value !== undefined)
      .map(([name, value]) => `${name}${numberOf(value)}`)
      .sort()
      .join();
  let key = '';
  checked.forEach(({ problem, task }, index) => {
    const before = checked[index - 1]?.problem;
    if (problem.queue !== before?.queue || problem.engines !== before.engines) key = keyOf(problem);
    if (!groups.has(key)) groups.set(key, { problem, points: [] });
    groups.get(key)!.points.push({ index, task });
  });
  return [...groups.values()];
}

/**
 * The best policy for each value, where `problemAt` may put the value anywhere. Points with the
 * same `service` object and rates share the work that does not depend on capacity or costs.
 * The work on each value runs through `around`, which may say in an error which value it was.
 */
export function sweep<Value>(
  values: readonly Value[],
  problemAt: (value: Value) => AnyProblem,
  around: <T>(value: Value, work: () => T) => T = (_, work) => work(),
): Policy[] {
  if (values.length > MAX_POINTS) {
    const problem = `${values.length} points are past the limit of 10,000`;
    throw new InputError('sweeps', problem, 'Use fewer values');
  }
  const checked = values.map((value) =>
    around(value, () => {
      const problem = problemAt(value);
      return { problem, task: checkProblem(problem) };
    }),
  );
  let work = 0;
  const pending = groupByQueue(checked).map(
    ({ problem, points }): [Group['points'], Evaluators] => {
      points.sort((x, y) => x.task.capacities.to - y.task.capacities.to);
      const { index: last, task: largest } = points.at(-1)!;
      const evaluators = prepareEvaluators(problem, largest.capacities.to);
      const evaluator = around(values[last], () => evaluators(extremeDesigns(largest)[0]));
      for (const { index, task } of points) {
        work += around(values[index], () => {
          if (!task.servers)
            checkPolicy(evaluator.solver.queue, task.capacities.to, task.threshold ?? 0);
          return searchWork(evaluator, fitted(task, evaluator));
        });
      }
      work += evaluator.engine === 'exact' ? evaluator.solver.work : 0;
      if (work <= MAX_WORK) return [points, evaluators];
      const found = 'together the points are past the work limit of 3e+10 steps';
      throw new InputError('sweeps', found, 'Use fewer values or a lower capacity');
    },
  );

  const policies = new Array<Policy>(values.length);
  track('Sweeping', (advance) => {
    let done = 0;
    // Taking each group off the list lets its tables be freed before the next is built.
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [points, evaluators] = next;
      for (const { index, task } of points) {
        policies[index] = around(values[index], () => bestPolicy(evaluators, task).policy);
        advance(++done / values.length);
      }
    }
  });
  return policies;
}
