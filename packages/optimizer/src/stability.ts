import { withMean, type Queue } from '@fpolicy/core';
import { NO_COSTS, type Costs } from './costs.js';
import { allowed } from './limits.js';
import { checkProblem, type Problem, type Task } from './problem.js';
import { rank, weightsOf } from './ranking.js';
import { search } from './search.js';
import { createSolver, type Solver } from './solver.js';

/** How far one input can move, with the others and the capacity held, before F* changes. */
export interface StableRange {
  readonly input: 'arrivalRate' | 'serviceRate' | 'startupRate' | `costs.${keyof Costs}`;
  readonly value: number;
  /** null where no change was found: for a cost at any value, for a rate within a factor of 10. */
  readonly low: number | null;
  readonly high: number | null;
}

const RATE_FACTORS = [1.01, 1.02, 1.05, 1.1, 1.2, 1.4, 1.7, 2, 3, 5, 10];
const COSTS = ['holding', 'busy', 'startup', 'lostCustomer', 'perEpisode'] as const;

/** Each threshold's cost is a line in each price, so the range ends where another line crosses. */
function costRanges(solver: Solver, task: Task, best: number): StableRange[] {
  const { queue } = solver.analysis;
  const table = solver.table(queue.capacity);
  const mask = allowed(solver, queue.capacity, task.limits);
  const weights = weightsOf(task.prices, queue);
  return COSTS.map((name) => {
    const perUnit = weightsOf({ ...NO_COSTS, [name]: 1 }, queue);
    const value = task.prices[name];
    const [bestSlope, bestRank] = [perUnit, weights].map((by) =>
      rank(table.blockAt(best), by, best),
    );
    let [low, high] = [0, Infinity];
    for (let f = 0; f < table.length; f++) {
      if (!mask[f]) continue;
      const block = table.blockAt(f);
      const slope = rank(block, perUnit, f) - bestSlope;
      const crossing = value - (rank(block, weights, f) - bestRank) / slope;
      if (slope > 0) low = Math.max(low, crossing);
      if (slope < 0) high = Math.min(high, crossing);
    }
    return {
      input: `costs.${name}`,
      value,
      low: low > 1e-12 * value ? low : null,
      high: high < Infinity ? high : null,
    };
  });
}

/** Steps outward until `holds` fails, then bisects to a part in 10,000. Returns a value that holds. */
function edge(value: number, direction: 1 | -1, holds: (value: number) => boolean): number | null {
  let inside = value;
  for (const factor of RATE_FACTORS) {
    let outside = value * factor ** direction;
    if (holds(outside)) {
      inside = outside;
      continue;
    }
    while (Math.abs(outside / inside - 1) > 1e-4) {
      const middle = (inside + outside) / 2;
      if (holds(middle)) inside = middle;
      else outside = middle;
    }
    return inside;
  }
  return null;
}

/** The stable range of each rate and cost at one capacity. Empty if no threshold meets the limits. */
export function stableRanges(problem: Problem, capacity: number): StableRange[] {
  const queue: Queue = { ...problem.queue, capacity };
  const task = checkProblem({ ...problem, queue });
  const solver = createSolver(queue, capacity);
  const best = search(solver, task)?.threshold;
  if (best === undefined) return [];

  function rateRange(
    input: StableRange['input'],
    value: number,
    change: (rate: number) => Partial<Queue>,
  ): StableRange[] {
    if (value === Infinity) return [];
    const holds = (rate: number): boolean =>
      search(createSolver({ ...queue, ...change(rate) }, capacity), task)?.threshold === best;
    return [{ input, value, low: edge(value, -1, holds), high: edge(value, 1, holds) }];
  }
  return [
    ...rateRange('arrivalRate', queue.arrivalRate, (arrivalRate) => ({ arrivalRate })),
    ...rateRange('serviceRate', 1 / queue.service.mean, (rate) => ({
      service: withMean(queue.service, 1 / rate),
    })),
    ...rateRange('startupRate', queue.startupRate, (startupRate) => ({ startupRate })),
    ...(task.objective ? [] : costRanges(solver, task, best)),
  ];
}
