// Confirms a policy that was found on a short run. It is refined on a long run, and reported from a
// second, independent one. If that run breaks a limit, the limit is tightened and a safer policy is
// tried on the same run, because drawing new numbers until a policy passed would favour luck.
import { InputError } from '@fpolicy/core/contract';
import { climb } from './climb.js';
import type { Evaluator } from './evaluator.js';
import { relaxed, usage } from './limits.js';
import { describePolicy, type Policy } from './policy.js';
import type { Limit, Task } from './problem.js';
import { scorePolicy, type Candidate } from './score.js';

/** The limits are tightened at most this many times. */
const ROUNDS = 4;

/** Past this many steps, the other thresholds are compared on the short run. */
const MOST_WORK_FOR_CURVE = 1e9;

/** A policy as it is reported, with what the search knew of it. */
export type Best = { policy: Policy; found: Candidate };

export function confirmPolicy(first: Candidate, task: Task): Best {
  const refusal = first.evaluator.table(first.capacity).refusal?.(first.threshold);
  if (refusal) {
    const { field, problem, mend } = refusal;
    throw new InputError(field, `${problem}. The search found no policy that keeps up`, mend);
  }
  const [reporter, long] = [0, 1].map(first.evaluator.reporter);
  let [found, limits] = [first, task.limits];
  for (let round = 0; ; round++) {
    // A policy that was already searched for on the long run, as for a rare loss, needs only short
    // steps.
    const longestStep =
      round === 0 && first.evaluator.solver === long.solver ? 1 : found.capacity / 6;
    const score = climb(long, { ...task, limits }, found, longestStep);
    const affordable = score.capacity * long.solver.workPerPolicy <= MOST_WORK_FOR_CURVE;
    const evaluator = affordable || first.rare ? long : first.evaluator;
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
