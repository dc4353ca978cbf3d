// The best policy of a problem: over its servers and its rates of service and startup.
import { InputError, track } from '@fpolicy/core/contract';
import { findCandidate } from './candidate.js';
import { searchLine, type Line } from './coarse-to-fine.js';
import { confirmPolicy, type Best } from './confirm.js';
import { findPrice } from './costs.js';
import { DESIGN_NAMES, createDesignEvaluator, pickPolicy, type Design } from './design.js';
import type { Choice, Evaluator } from './evaluator.js';
import { judgeBeyondLog, planNextLog, type NextLog } from './next-log.js';
import { describePolicy } from './policy.js';
import { checkProblem, type AnyProblem, type Range, type Task } from './problem.js';
import { findRangeEnds } from './range-ends.js';
import { searchRare } from './rare-search.js';
import { byScore, isUndecided, scorePolicy, type Candidate } from './score.js';
import { BY_RUNS, EXACTLY } from './strategy.js';

export type Evaluators = (design: Design) => Evaluator;

/**
 * Keeps the evaluators of the last four designs, since each holds large tables. With three numbers
 * of servers, that halves a search under limits, and makes a sweep of six costs seven times as fast.
 */
export function prepareEvaluators(problem: AnyProblem, capacity: number): Evaluators {
  const kept = new Map<string, Evaluator>();
  return (design) => {
    const key = DESIGN_NAMES.map((name) => design[name]).join();
    if (!kept.has(key)) kept.set(key, createDesignEvaluator(problem, capacity, design));
    if (kept.size > 4) kept.delete(kept.keys().next().value!);
    return kept.get(key)!;
  };
}

/** The numbers of servers that the largest capacity can hold. */
function fitServers({ servers, capacities }: Task): Range | undefined {
  if (!servers || servers.from <= capacities.to) {
    return servers && { from: servers.from, to: Math.min(servers.to, capacities.to) };
  }
  const problem = `${capacities.to} is below the ${servers.from} servers, and it counts those in service`;
  const mend = `Raise it to ${servers.from} or more, or use fewer servers`;
  throw new InputError('capacity', problem, mend);
}

/** The designs at both ends of the ranges. An engine that accepts both is taken to accept those between. */
export function extremeDesigns(task: Task): Design[] {
  return (['from', 'to'] as const).map((end) => ({
    servers: fitServers(task)?.[end],
    serviceRate: task.serviceRates?.[end],
    startupRate: task.startupRates?.[end],
  }));
}

type Rate = Pick<Line, 'name' | 'range'> & { readonly field: 'serviceRate' | 'startupRate' };

function listRates({ serviceRates, startupRates }: Task): Rate[] {
  const rates = [
    { field: 'serviceRate', name: 'Searching service rates', range: serviceRates },
    { field: 'startupRate', name: 'Searching startup rates', range: startupRates },
  ];
  return rates.filter((rate): rate is Rate => rate.range !== undefined);
}

/** An exact search of a rate tries 33 rates, and up to 8 more in each of about 23 rounds. */
const USUAL_RATES = 100;

/** Setting up a search, each of its designs and each capacity took this many steps on small queues. */
const SETUP = { search: 1e5, design: 3e4, capacity: 3e3 };

/** Roughly how many steps the search for a best policy takes, if every design is like the evaluator's. */
export function estimateSearch(evaluator: Evaluator, task: Task): number {
  const { from = 1, to = 1 } = fitServers(task) ?? {};
  const designs = (to - from + 1) * USUAL_RATES ** listRates(task).length;
  const setup = SETUP.design + SETUP.capacity * (task.capacities.to - task.capacities.from);
  return SETUP.search + designs * (setup + evaluator.strategy.estimateWork(evaluator, task));
}

/** With more numbers of servers than this, a search by runs tries only some, as its finer steps would come to as many. */
const MOST_SERVERS_BY_RUNS = 12;

function searchDesigns(
  evaluators: Evaluators,
  task: Task,
  orNearest: boolean,
): Candidate | undefined {
  // If either end of the ranges needs runs, all designs are searched as coarsely as runs require.
  const byRuns = extremeDesigns(task).some((design) => evaluators(design).strategy === BY_RUNS);
  let undecidedServers = Infinity;
  function at(design: Design): Candidate | undefined {
    const first = findCandidate(evaluators(design), task, orNearest);
    const found = first && searchRare(Object.assign(first, { design }), task);
    if (found && isUndecided(found))
      undecidedServers = Math.min(undecidedServers, design.servers ?? Infinity);
    return found;
  }
  const rates = listRates(task);
  const fineness = (byRuns ? BY_RUNS : EXACTLY).fineness[rates.length - 1];
  /** The best over some rates: at each value of the first, the rest are searched anew. */
  function overRates(design: Design, [rate, ...rest]: Rate[]): Candidate | undefined {
    if (!rate) return at(design);
    const found = searchLine({ ...rate, ...fineness }, (value) =>
      overRates({ ...design, [rate.field]: value }, rest),
    );
    // On a trace the cost is jagged in the rate too, and a few rates can miss a dip.
    return found && byRuns ? { ...found, coarse: true } : found;
  }
  const atServers = (servers?: number): Candidate | undefined => overRates({ servers }, rates);

  const range = fitServers(task);
  if (!range) return atServers();
  const count = range.to - range.from + 1;
  if (byRuns && count > MOST_SERVERS_BY_RUNS) {
    const found = searchLine({ name: 'Searching servers', range, points: 7 }, atServers);
    return found && { ...found, coarse: true, undecidedServers };
  }
  return track('Searching servers', (advance) => {
    let best: Candidate | undefined;
    let coarse = false;
    for (let servers = range.from; servers <= range.to; servers++) {
      const dearer =
        !task.size &&
        !task.objective &&
        findPrice(task.costs, 'perServer') * servers > (best?.value ?? NaN);
      if (best?.excess === 1 && (task.size === 'servers' || dearer)) break;
      const next = atServers(servers);
      if (next && (!best || byScore(next, best) < 0)) best = next;
      coarse ||= Boolean(next?.coarse);
      advance((servers - range.from + 1) / count);
    }
    return best && { ...best, coarse, undecidedServers };
  });
}

/** Finds the best policy within the limits, or else the nearest. It is not yet confirmed. */
export function bestCandidate(evaluators: Evaluators, task: Task): Candidate {
  const within =
    (task.servers || task.serviceRates || task.startupRates) &&
    searchDesigns(evaluators, task, false);
  return within || searchDesigns(evaluators, task, true)!;
}

function findPolicy(evaluators: Evaluators, task: Task): Best {
  const found = bestCandidate(evaluators, task);
  if (!found.evaluator.solver.fresh || task.threshold !== undefined) {
    const policy = describePolicy(found.evaluator.reporter(0), task, found, found.design);
    return { found, policy };
  }
  const best = confirmPolicy(found, task);
  // The servers that passed in the search may fail on fresh random numbers, so more servers are tried.
  const [from, to] = [(best.policy.servers ?? Infinity) + 1, fitServers(task)?.to ?? 0];
  if (best.policy.feasible || found.excess > 1 || from > to) return best;
  const more = findPolicy(evaluators, { ...task, servers: { from, to } });
  return more.policy.feasible ? more : best;
}

/** What `confidence` would advise, given the problem's best policy without it. */
export function adviseNextLog(
  problem: AnyProblem,
  best: Choice & Design,
  confidence: number,
): NextLog {
  const task = { ...checkProblem({ ...problem, threshold: undefined }), confidence };
  const evaluators = prepareEvaluators(problem, task.capacities.to);
  return planNextLog(evaluators, task, pickPolicy(best), bestCandidate);
}

/** Moves a log's best policy to one whose limits hold for similar logs, as far as the range allows. */
function withConfidence(evaluators: Evaluators, task: Task, plain: Candidate): Best {
  const thisLog = pickPolicy({ ...plain, ...plain.design });
  const nextLog = planNextLog(evaluators, task, thisLog, bestCandidate);
  const { capacity: needed, threshold, ...design } = pickPolicy({ ...thisLog, ...nextLog });
  const capacity = Math.min(needed, task.capacities.to);
  const choice = { capacity, threshold: Math.min(threshold, capacity - 1) };
  const evaluator = evaluators(design);
  const policy = describePolicy(evaluator.reporter(0), task, choice, design);
  return {
    policy: { ...judgeBeyondLog(evaluator, task, policy), nextLog },
    found: { ...plain, ...scorePolicy(evaluator, task, choice), evaluator, design },
  };
}

export function bestPolicy(evaluators: Evaluators, task: Task): Best {
  const plain = findPolicy(evaluators, task);
  const best =
    task.confidence && plain.policy.feasible
      ? withConfidence(evaluators, task, plain.found)
      : plain;
  const { found } = best;
  if (found.coarse) {
    best.policy.warnings.push(
      'The range was searched from coarse to fine, so a slightly better policy may exist.',
    );
  }
  if (best.policy.feasible && found.undecidedServers! < best.policy.servers!) {
    best.policy.warnings.push(
      `As few servers as ${found.undecidedServers} may meet the limits too: the run was too short to tell. Simulate more arrivals.`,
    );
  }
  const atRangeEnd = findRangeEnds(task, best.policy, found.evaluator.solver.queue.servers ?? 1);
  if (atRangeEnd.length > 0) Object.assign(best.policy, { atRangeEnd });
  return best;
}
