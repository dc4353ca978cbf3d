import { listClientInputs } from '@fpolicy/core/contract';
import {
  compareHabits,
  evaluate,
  optimize,
  withDesign,
  type Habit,
  type Optimum,
  type Policy,
  type Problem,
} from '@fpolicy/optimizer';
import type { Study } from '../format/study.js';
import { checkSimulation } from './simulate.js';
import { summarizeSystem, type System } from './system.js';

/** The policy that a study comes to, and what to compare it with. */
export interface Decision {
  readonly system: System;
  /** Absent when the study has one policy and nothing to optimize. */
  readonly best?: Optimum;
  /** The study's own threshold, where it has one and a single capacity. */
  readonly given?: Policy;
  readonly habits: Habit[];
}

export function hasGoal({ costs = {}, limits = {}, minimize }: Problem): boolean {
  return Boolean(minimize) || Object.keys(limits).length > 0 || Object.values(costs).some(Boolean);
}

/** The policy that a decision or a report is about. */
export function chosenPolicy({ best, given }: Pick<Decision, 'best' | 'given'>): Policy {
  return best ?? given!;
}

/** What a policy was ranked by among the thresholds of its capacity. */
export function rankedBy({ tieBreak, objective }: Policy): Policy['objective'] {
  return tieBreak ?? objective;
}

/** With nothing to optimize, thresholds are still compared: by their loss, or by the default for their clients. */
function comparable(problem: Problem): Problem {
  return hasGoal(problem) || listClientInputs(problem.queue)
    ? problem
    : { ...problem, minimize: 'blockingProbability' };
}

/** The problem at a policy's servers and service rate, kept to the engine that found it, and to the log itself. */
export function problemAround({ problem }: Study, policy: Policy): Problem {
  return {
    ...withDesign(comparable(problem), policy),
    confidence: undefined,
    // An exact engine comes first anyway, and may need a later one for its percentiles.
    engines: problem.engines?.filter(({ kind }) => [kind, 'exact'].includes(policy.engine)),
  };
}

/** The best policy. With `mustOptimize`, a study that has nothing to optimize is refused. */
export function decide(study: Study, mustOptimize = false): Decision {
  return study.withLocation(() => {
    checkSimulation(study);
    const { problem, spec } = study;
    const { capacity, threshold } = spec;
    const own =
      typeof capacity === 'number' && threshold !== undefined ? [{ capacity, threshold }] : [];
    // Advice from a log says so if its p99 is longer than clients are likely to wait.
    const show = spec.arrivals?.type === 'trace' ? (['timeInSystemP99'] as const) : undefined;
    const best =
      mustOptimize || hasGoal(problem) || own.length === 0
        ? optimize(problem.queue, problem.costs, { ...problem, show })
        : undefined;
    if (spec.minimize && !problem.minimize) {
      best?.warnings.push(
        `With one value of ${spec.minimize} there is no least to find. Give it a range, such as 1 to 50 (--${spec.minimize} 1..50).`,
      );
    }
    const isLeftOut = own.length > 0 && best?.curve[threshold!] === Infinity;
    if (best?.curve.includes(Infinity)) {
      const which = isLeftOut ? `, yours of ${threshold} among them,` : '';
      best.warnings.push(
        `Under some thresholds of this capacity${which} the backlog grows without end. They are left out.`,
      );
    }
    // The study's own threshold and the habits must meet the limits as surely as the best policy.
    const around = (policy: Policy): Problem => ({
      ...problemAround(study, policy),
      confidence: problem.confidence,
    });
    const [given] = evaluate(best ? around(best) : comparable(problem), isLeftOut ? [] : own);
    const policy = chosenPolicy({ best, given });
    const habits = compareHabits(around(policy), policy.capacity);
    return { system: summarizeSystem(study, policy), best, given, habits };
  });
}
