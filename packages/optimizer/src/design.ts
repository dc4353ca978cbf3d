// A design is what a problem searches beside the policy: the servers, and the rates of service and startup.
import { findQuantity, InputError, withMean, type Given, type Queue } from '@fpolicy/core/contract';
import { createEvaluator, type Choice, type Evaluator } from './evaluator.js';
import { isRange, type AnyProblem, type Problem } from './problem.js';

export interface Design {
  readonly servers?: number;
  readonly serviceRate?: number;
  readonly startupRate?: number;
}

export const DESIGN_NAMES = ['servers', 'serviceRate', 'startupRate'] as const;

/** Only what is chosen of a policy: its capacity, its threshold and any design. */
export function pickPolicy(policy: Choice & Design): Choice & Design {
  const design = DESIGN_NAMES.flatMap((name) => (policy[name] ? [[name, policy[name]]] : []));
  return { capacity: policy.capacity, threshold: policy.threshold, ...Object.fromEntries(design) };
}

/** The problem with its servers and rates fixed at those of a policy, where it has them. */
export function withDesign(
  problem: AnyProblem,
  { servers, serviceRate, startupRate }: Design,
): Problem {
  const queue = { ...problem.queue };
  if (servers !== undefined) queue.servers = servers;
  if (serviceRate !== undefined) {
    queue.service = withMean(queue.service, 1 / serviceRate);
    delete queue.serviceRate;
  }
  if (startupRate !== undefined) {
    queue.startupRate = startupRate;
    queue.startup &&= withMean(queue.startup, 1 / startupRate);
  }
  const open = DESIGN_NAMES.find((name) => isRange(queue[name]));
  if (!open) return { ...problem, queue } as Problem;
  const problemText = 'is a range, but one queue is needed here';
  throw new InputError(open, problemText, 'Give one number, or use optimize');
}

export function createDesignEvaluator(
  problem: AnyProblem,
  capacity: number,
  design: Design = {},
): Evaluator {
  const queue = { ...withDesign(problem, design).queue, capacity };
  const named = [problem.minimize ?? '', ...Object.keys(problem.limits ?? {})];
  const percentiles = named.some((name) => findQuantity(String(name))?.percentile);
  return createEvaluator(queue as Given<Queue>, problem.engines, percentiles);
}
