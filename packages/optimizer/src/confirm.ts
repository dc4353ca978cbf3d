// A policy that was searched for on a short run of random numbers is refined on a long run, whose
// intervals are as narrow as those reported. It is then reported from fresh numbers. If those break
// a limit, a safer policy is tried on the same ones: drawing again until it passed would favour luck.
import { InputError, track } from '@fpolicy/core/contract';
import { fitted } from './candidate.js';
import type { Choice, Evaluator } from './evaluator.js';
import { relaxed, usage } from './limits.js';
import { describePolicy, type Policy } from './policy.js';
import type { Limit, Task } from './problem.js';
import { byScore, scorePolicy, type Candidate, type Score } from './score.js';

/** How often the limits are given more room, when fresh numbers do not confirm them. */
const ROUNDS = 4;

const AROUND = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => [i, j]));

/** Moves to the best neighbour while one is better, and then halves the step. */
function climb(evaluator: Evaluator, task: Task, start: Choice): Score {
  const { from, to } = fitted(task, evaluator).capacities;
  const within = (value: number, least: number, most: number): number =>
    Math.min(Math.max(Math.round(value), least), most);
  const halvings = Math.max(0, Math.floor(Math.log2(start.capacity / 6)));
  return track('Refining the policy', (advance) => {
    let best = scorePolicy(evaluator, task, start);
    for (let left = halvings; left >= 0;) {
      const here = best;
      for (const [i, j] of AROUND) {
        const capacity = within(here.capacity + i * 2 ** left, from, to);
        const scaled = ((here.threshold + 1) * capacity) / here.capacity - 1;
        const threshold = within(scaled + j * 2 ** left, 0, capacity - 1);
        const next = scorePolicy(evaluator, task, { capacity, threshold });
        if (byScore(next, best) < 0) best = next;
      }
      if (best === here) advance(1 - left-- / (halvings + 1));
    }
    return best;
  });
}

/** Past this many steps, the other thresholds are compared on the short run. */
const MOST_WORK_FOR_CURVE = 1e9;

export function confirmed(first: Candidate, task: Task): { policy: Policy; found: Candidate } {
  const refusal = first.evaluator.table(first.capacity).refusal?.(first.threshold);
  if (refusal) {
    const { field, problem, mend } = refusal;
    throw new InputError(field, `${problem}. The search found no policy that keeps up`, mend);
  }
  const [reporter, long] = [0, 1].map(first.evaluator.reporter);
  let [found, limits] = [first, task.limits];
  for (let round = 0; ; round++) {
    const score = climb(long, { ...task, limits }, found);
    const affordable = score.capacity * long.solver.workPerPolicy <= MOST_WORK_FOR_CURVE;
    const evaluator = affordable ? long : first.evaluator;
    found = { ...first, ...scorePolicy(evaluator, task, score), evaluator };
    const policy = describePolicy(reporter, task, found, found.design);
    if (policy.feasible || score.excess > 1 || round === ROUNDS) return { policy, found };
    const worst = (source: Evaluator, limit: Limit): number =>
      source.worstCase(limit, score.capacity)(score.threshold);
    limits = limits.map((limit, i) => {
      const missedBy = usage(task.limits[i], worst(reporter, limit));
      const used = usage(limit, worst(long, limit));
      return missedBy > 1 && used > 0 ? relaxed(limit, (0.98 * used) / missedBy) : limit;
    });
  }
}
