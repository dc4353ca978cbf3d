// Searches where each policy takes a run of its own, as on a log. A wide range is searched from coarse
// to fine, which can miss a policy. A miss would make two answers false: "this is the least capacity"
// and "no policy meets the limits". Those are settled by trying every policy that remains.
import { track } from '@fpolicy/core/contract';
import { searchPolicies } from './coarse-to-fine.js';
import type { Choice, Evaluator } from './evaluator.js';
import { policiesIn, type Limit, type Range, type Task } from './problem.js';
import { byScore, scorePolicy, type Candidate, type Score } from './score.js';
import { firstUnreached } from './search.js';

/** A search tries fewer policies where runs are long, as their objective is smoother. */
const MOST_RUNS = 1_900;
const [FEWEST_RUNS, WORK_OF_RUNS] = [800, 6e8];
/** A least capacity on a log needs only the grid of 160 and a few rounds of finer steps to start from. */
const RUNS_FOR_LEAST = 400;

/**
 * The coarse search gives up on a policy that loses this many times what the best so far may. Its
 * lenient order multiplies a value by the fourth power of this, 5, so it would seldom follow one.
 */
const HOPELESS = 1.5;

/**
 * The steps that settling may take: about two seconds for a least capacity, and eight for "none",
 * which is the worse answer to get wrong.
 */
const [WORK_FOR_LEAST, WORK_FOR_NONE] = [2e9, 8e9];

/**
 * The work of settling is estimated from this many of the policies that remain. With a Fibonacci
 * number, the steps of the golden ratio below spread them evenly over the thresholds.
 */
const SAMPLED = 89;

/** Runs a policy only until it has lost more than `factor` times a limit. */
function screen(
  { solver }: Evaluator,
  limits: readonly Limit[],
  factor: number,
  { capacity, threshold }: Choice,
): { dropped: boolean; work: number } {
  let work = 0;
  for (const { name, bound } of limits) {
    // This undoes `usage`, which for a limit of 0 is 1 plus the share.
    const most = bound === 0 ? factor - 1 : bound * factor;
    const result = most < Infinity && solver.screen?.(name, most, threshold, capacity);
    if (!result) continue;
    work += result.work;
    if (result.dropped) return { dropped: true, work };
  }
  return { dropped: false, work };
}

/** Whether `budget` steps would do to screen every policy of these capacities, and run those that pass. */
function isAffordable(
  evaluator: Evaluator,
  task: Task,
  range: Range,
  factor: number,
  budget: number,
): boolean {
  const { limits, objective } = task;
  const percentiles = [...limits, objective].filter((target) => target?.percentile).length;
  const workToScore = evaluator.solver.workPerPolicy * (1 + 2 * percentiles);
  const most = (budget * SAMPLED) / policiesIn(range);
  let work = 0;
  // A capacity K has K thresholds, so the squares of the sampled capacities are evenly spaced.
  for (let i = 0.5; i < SAMPLED && work <= most; i++) {
    const square = range.from ** 2 + (i / SAMPLED) * (range.to ** 2 - range.from ** 2);
    const capacity = Math.round(Math.sqrt(square));
    const threshold = Math.floor(((i * 0.618) % 1) * capacity);
    const screened = screen(evaluator, limits, factor, { capacity, threshold });
    work += screened.work + (screened.dropped ? 0 : workToScore);
  }
  return work <= most;
}

/** The better of a policy and `best`. The policy is dropped once it is over `factor` times a limit. */
function tryPolicy(
  evaluator: Evaluator,
  task: Task,
  choice: Choice,
  best: Score,
  factor: number,
): Score {
  if (screen(evaluator, task.limits, factor, choice).dropped) return best;
  const next = scorePolicy(evaluator, task, choice);
  return byScore(next, best) < 0 ? next : best;
}

/** Tries every threshold of a capacity. None can beat `best` if it is further over a limit. */
function tryCapacity(
  evaluator: Evaluator,
  task: Task,
  capacity: number,
  best: Score,
  factor = Infinity,
): Score {
  for (let threshold = 0; threshold < capacity; threshold++) {
    best = tryPolicy(evaluator, task, { capacity, threshold }, best, Math.min(factor, best.excess));
  }
  return best;
}

/** Lowers the capacity until no threshold passes. High thresholds lose least, so go first. */
function stepDown(evaluator: Evaluator, task: Task, best: Score): Score {
  for (let capacity = best.capacity - 1; capacity >= task.capacities.from; capacity--) {
    for (let threshold = capacity - 1; threshold >= 0 && best.capacity > capacity; threshold--) {
      best = tryPolicy(evaluator, task, { capacity, threshold }, best, 1);
    }
    if (best.capacity > capacity) break;
  }
  return best;
}

/** Tries every policy that could make `found` a false answer. Returns nothing if that takes too long. */
function settle(evaluator: Evaluator, task: Task, found: Score): Score | undefined {
  const feasible = found.excess === 1;
  const leastCapacity = task.size === 'capacity';
  // Where times are drawn, a policy that passes is later refined on other numbers, so it is not
  // settled.
  if (!evaluator.solver.screen || (feasible && (!leastCapacity || evaluator.solver.fresh))) return;
  const { from } = task.capacities;
  const to = feasible ? found.capacity - 1 : firstUnreached(evaluator, task.capacities);
  if (to < from) return found;
  // If the nearest policy takes too long to find, it may still be quick to show that none passes.
  const factor = [...new Set([found.excess, 1])].find((tried) => {
    const budget = feasible || tried > 1 ? WORK_FOR_LEAST : WORK_FOR_NONE;
    return isAffordable(evaluator, task, { from, to }, tried, budget);
  });
  if (factor === undefined) return undefined;
  return track('Trying the policies that remain', (advance) => {
    let best = found;
    for (let capacity = from; capacity <= to; capacity++) {
      best = tryCapacity(evaluator, task, capacity, best, factor);
      if (leastCapacity && best.excess === 1 && best.capacity === capacity) break;
      advance(policiesIn({ from, to: capacity }) / policiesIn({ from, to }));
    }
    return best;
  });
}

function searchCoarsely(evaluator: Evaluator, task: Task, runs: number): Score {
  const { capacities, limits, objective, size } = task;
  // Some runs are left for the thresholds of the capacity found. A least capacity is lowered later.
  function runsFor({ capacity, excess }: Score): number {
    if (size !== 'capacity') return Math.max(0.6 * runs, runs - capacity);
    if (excess === 1 && evaluator.solver.screen) return RUNS_FOR_LEAST;
    return Math.max(0.6 * FEWEST_RUNS, 0.9 * runs - 2 * capacity);
  }
  function isHopeless(choice: Choice, { excess, value }: Score): boolean {
    const ceilings =
      objective && !size && excess === 1 && value > 0 ? [{ ...objective, bound: value }] : [];
    return screen(evaluator, [...limits, ...ceilings], HOPELESS * excess, choice).dropped;
  }
  return track('Trying policies', (advance) => {
    let done = 0;
    function score(choice: Choice, best?: Score): Score | undefined {
      advance(Math.min(done++ / (best ? runsFor(best) : runs), 0.99));
      return best && isHopeless(choice, best) ? undefined : scorePolicy(evaluator, task, choice);
    }
    return searchPolicies(capacities, score, runsFor);
  });
}

function tryAll(evaluator: Evaluator, task: Task): Score {
  const { from, to } = task.capacities;
  return track('Trying policies', (advance) => {
    let best = scorePolicy(evaluator, task, { capacity: to, threshold: to - 1 });
    for (let capacity = from; capacity <= to; capacity++) {
      best = tryCapacity(evaluator, task, capacity, best);
      advance(policiesIn({ from, to: capacity }) / policiesIn(task.capacities));
    }
    return best;
  });
}

const affordRuns = ({ solver }: Evaluator): number =>
  Math.min(Math.max(WORK_OF_RUNS / solver.workPerPolicy, FEWEST_RUNS), MOST_RUNS);

/** The most policies that a search runs, not counting those that it tries in order to settle. */
export function countRuns(evaluator: Evaluator, { capacities, threshold }: Task): number {
  if (threshold !== undefined) return 1;
  return Math.min(policiesIn(capacities), affordRuns(evaluator) + capacities.to);
}

export function searchRuns(evaluator: Evaluator, task: Task): Candidate {
  const { from, to } = task.capacities;
  const runs = affordRuns(evaluator);
  if (from === to || policiesIn(task.capacities) <= runs + to) {
    return { ...tryAll(evaluator, task), evaluator };
  }
  // No threshold of the capacity chosen is dropped, since the result gives the curve of them all.
  function finish(best: Score): Score {
    for (let threshold = 0, { capacity } = best; threshold < capacity; threshold++) {
      best = tryPolicy(evaluator, task, { capacity, threshold }, best, Infinity);
    }
    return best;
  }
  const rough = searchCoarsely(evaluator, task, runs);
  const found = rough.excess === 1 ? rough : finish(rough);
  const settled = settle(evaluator, task, found);
  const mayLower = task.size === 'capacity' && found.excess === 1;
  const best = settled ?? (mayLower ? stepDown(evaluator, task, found) : found);
  return { ...finish(best), evaluator, coarse: !settled };
}
