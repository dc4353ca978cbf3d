import { InputError, MODELS, type Solver } from '@fpolicy/core/contract';
import { optimize, stableRanges, sweep, type Problem } from '@fpolicy/optimizer';
import { simulate } from '@fpolicy/simulator';
import { atServiceRate, describeService } from '../format/assemble.js';
import type { Study } from '../format/study.js';
import { decide, hasGoal, policyOf, problemAround, rankedBy } from './decide.js';
import { problemMaker, type Settings } from './inputs.js';
import { logViewOf } from './log.js';
import { describeMeasured } from './measured.js';
import { optionally, type Warn } from './optionally.js';
import { otherModelOf } from './other-model.js';
import { outcomeOf } from './outcomes.js';
import type { Results, Variant } from './results.js';
import { delaysOf, solverOf } from './solve.js';
import { checkSweeps, runSweeps, withSweptThreshold } from './sweeps.js';
import { isPercentile, mapPolicies, percentileOf, sampleCurve, tradeOff } from './trade-offs.js';
import { trustOf } from './trust.js';

/** Parts that nobody asked for are left out where they would take more than a few seconds. */
const LARGEST_WITH_PERCENTILES = 2000;
const MOST_WORK_FOR_RANGES = 4e6;

function rangesOf(problem: Problem, solver: Solver, warn: Warn): Results['stableRanges'] {
  const { capacity } = solver.queue;
  const perPolicy = Math.max(percentileOf(problem) ? 20_000 : 50, solver.workPerPolicy);
  if (solver.work + capacity * perPolicy > MOST_WORK_FOR_RANGES) return undefined;
  return optionally('Stable ranges are', warn, () => stableRanges(problem, capacity));
}

function variantsOf(study: Study): Variant[] {
  const held: Settings = hasGoal(study.problem) ? {} : { threshold: study.spec.threshold! };
  const plan = study.services.flatMap((service) => {
    const problemAt = problemMaker(study, service);
    return study.cases.map(({ name, costs }) => ({
      service: service.name,
      case: name,
      problem: problemAt(costs, held),
    }));
  });
  if (plan.length === 1) return [];
  const policies = sweep(plan, ({ problem }) => problem);
  if (policies.some(({ objective }) => objective.name !== policies[0].objective.name)) {
    throw new InputError(
      'cases',
      'has an entry in which every cost is 0',
      'Give it a cost, or remove it',
    );
  }
  return policies.map((policy, i) => ({
    service: plan[i].service,
    case: plan[i].case,
    ...outcomeOf(policy),
  }));
}

function serviceCurvesOf(study: Study): Results['serviceCurves'] {
  const { services, problem } = study;
  if (services.length === 1 || !hasGoal(problem) || isPercentile(problem.minimize ?? '')) return [];
  return services.flatMap((service) => {
    const { queue, costs } = problemMaker(study, service)(problem.costs, {});
    const best = optimize(queue, costs, problem);
    if (best.curve.length === 0) return [];
    return {
      service: service.name,
      points: sampleCurve(best),
      best: best.feasible ? [best.threshold, rankedBy(best).value] : undefined,
    };
  });
}

function unmatchedPrinted({ spec }: Study, sweeps: Results['sweeps']): string[] {
  const printed = spec.published?.rows.reduce((sum, { at }) => sum + at.length, 0) ?? 0;
  const matched = sweeps.flatMap(({ points }) => points).filter((point) => point.printed).length;
  return matched < printed
    ? [
        `${printed - matched} of the published values match no point of a sweep, and are not compared.`,
      ]
    : [];
}

function run(study: Study): Results {
  const { spec } = study;
  checkSweeps(study);
  const warnings = new Set(study.notes);
  const warn: Warn = (warning) => void warnings.add(warning);
  const decision = decide(study);
  const policy = policyOf(decision);
  const { engine, capacity, threshold, servers, serviceRate } = policy;
  const problem = problemAround(study, policy);
  const solver = solverOf(problem, capacity);
  const trust = trustOf(study, policy);
  [...policy.warnings, ...(trust?.warnings ?? [])].forEach(warn);
  const otherModel = otherModelOf(study, decision, warn);
  const sweeps = runSweeps(study, warn);
  unmatchedPrinted(study, sweeps).forEach(warn);

  const exact = engine === 'exact';
  const firstClosing = solver.meanTimeToFirstClosing?.();
  const exactBest = exact ? decision.best : undefined;
  const hasDelays =
    MODELS[spec.model ?? 'exact'].isReal && (!exact || capacity <= LARGEST_WITH_PERCENTILES);
  const delays = hasDelays
    ? optionally('Percentiles are', warn, () => delaysOf(solver, threshold))
    : undefined;
  return {
    format: 'fpolicy-results',
    version: 1,
    engine,
    servers,
    serviceRate,
    intervals: policy.intervals && { ...delays?.intervals, ...policy.intervals },
    ...decision,
    services: study.services.map(({ name, spec: service, distribution }) => ({
      name,
      description: describeService(service),
      mean: atServiceRate(spec, distribution).mean,
      cv: Number.isFinite(distribution.cv) ? distribution.cv : null,
    })),
    cases: study.cases,
    probabilities: solver.probabilities(threshold),
    percentiles: delays?.percentiles,
    meanTimeToFirstClosing: firstClosing === Infinity ? null : firstClosing,
    simulation:
      exact && spec.simulate
        ? simulate({ ...solver.queue, threshold, model: 'exact' }, spec.simulate)
        : undefined,
    tradeOff: tradeOff(problem, policy),
    trust,
    log: logViewOf(study, policy),
    stableRanges: exactBest && rangesOf(problem, solver, warn),
    map: exactBest && mapPolicies(problem, exactBest),
    variants: variantsOf(study),
    serviceCurves: serviceCurvesOf(study),
    otherModel,
    sweeps,
    measured: describeMeasured(study),
    warnings: [...warnings],
    notes: study.notes.length > 0 ? study.notes : undefined,
    study: spec,
  };
}

/** Computes everything that a study asks for. */
export function runStudy(study: Study): Results {
  return study.withLocation(() => run(withSweptThreshold(study)));
}
