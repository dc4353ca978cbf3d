// One log is one sample. These checks show how far advice that was fitted to it carries.
import {
  quantityInfo,
  recordedRate,
  withMean,
  type Timeline,
  type Trace,
} from '@fpolicy/core/contract';
import { evaluate, optimize, type Policy, type Problem } from '@fpolicy/optimizer';
import type { TraceSpec } from '../format/spec.js';
import type { Study } from '../format/study.js';
import { hasGoal, problemAround } from './decide.js';
import { optionally } from './optionally.js';
import { solverOf } from './solver.js';

export interface Trust {
  /** The best policy for the first half of the arrivals, on that half and on the other. */
  readonly halves?: { readonly first: Policy; readonly second: Policy };
  /** The tenth of the arrivals that lost most, timed from the first arrival. */
  readonly worstTenth: Timeline['tenths'][number];
  /** The same policy, were the arrivals Poisson at the same rate. */
  readonly poisson?: Policy;
  readonly warnings: string[];
}

const mean = (values: number[]): number => values.reduce((sum, x) => sum + x, 0) / values.length;

/** The problem on some of the arrivals, with its clock and its services stretched as the whole is. */
function part(problem: Problem, whole: TraceSpec, from: number, to?: number): Problem {
  const { queue } = problem;
  const serviceTimes = whole.serviceTimes?.slice(from, to);
  const arrivals: Trace = { type: 'trace', times: whole.times.slice(from, to), serviceTimes };
  const arrivalRate = (queue.arrivalRate / recordedRate(whole)) * recordedRate(arrivals);
  const service = serviceTimes
    ? withMean(queue.service, (queue.service.mean / mean(whole.serviceTimes!)) * mean(serviceTimes))
    : queue.service;
  // The servers are as fast in a part whose requests are longer, and cost as much.
  const perServiceRate = ((problem.costs?.perServiceRate ?? 0) * service.mean) / queue.service.mean;
  return {
    ...problem,
    queue: { ...queue, arrivals, arrivalRate, service },
    costs: { ...problem.costs, perServiceRate },
  };
}

/** The servers are searched again. A service rate belongs to the whole log's mean, and stays. */
function halvesOf(study: Study, around: Problem, trace: TraceSpec): Trust['halves'] {
  const middle = Math.floor(trace.times.length / 2);
  const [early, late] = [part(around, trace, 0, middle), part(around, trace, middle)];
  const { servers } = study.problem.queue;
  const best = optimize({ ...early.queue, servers }, early.costs, early);
  const [first, second] = [early, late].map((half) => ({
    ...evaluate({ ...half, queue: { ...half.queue, servers: best.servers ?? servers } }, [best])[0],
    servers: best.servers,
  }));
  return { first, second };
}

/** The checks on a policy, where the study replays a trace. */
export function trustOf(study: Study, policy: Policy): Trust | undefined {
  const trace = study.spec.arrivals;
  if (trace?.type !== 'trace') return undefined;
  const warnings: string[] = [];
  const warn = (warning: string): void => void warnings.push(warning);
  const around = problemAround(study, policy);
  const { capacity, threshold } = policy;

  const halves =
    hasGoal(study.problem) && policy.feasible
      ? optionally('The check on two halves of the log is', warn, () =>
          halvesOf(study, around, trace),
        )
      : undefined;
  for (const { name, met } of halves?.second.limits ?? []) {
    if (met) continue;
    const { label } = quantityInfo(name);
    warn(
      `A policy chosen on the first half of the log breaks the limit on ${label} in the second. Leave more room, or use a longer log.`,
    );
  }

  const { tenths } = solverOf(around, capacity).timeline!(threshold, capacity, 1);
  const worstTenth = tenths.reduce((worst, tenth) => (tenth.loss > worst.loss ? tenth : worst));
  if (policy.feasible && worstTenth.loss > (around.limits?.blockingProbability ?? 1)) {
    warn('The limit on loss holds over the whole log, but not in its worst tenth.');
  }

  if (hasGoal(study.problem) && policy.measures.blockingEpisodeRate === 0) {
    warn(
      'The door never closes on this log, so the log says nothing about the threshold, and a larger burst may still fill the buffer.',
    );
  }

  const queue = { ...around.queue, arrivals: undefined };
  const poisson = optionally('The comparison with Poisson arrivals is', warn, () =>
    evaluate({ ...around, queue, engines: study.problem.engines }, [policy]).at(0),
  );
  return { halves, worstTenth, poisson, warnings };
}
