import { InputError, MODELS } from '@fpolicy/core/contract';
import { optimize, sweep, type Policy } from '@fpolicy/optimizer';
import { simulate } from '@fpolicy/simulator';
import { atServiceRate, describeService } from '../format/assemble.js';
import type { Study } from '../format/study.js';
import { decide, hasGoal, policyOf, problemAround, rankedBy } from './decide.js';
import { problemMaker, type Settings } from './inputs.js';
import { describeMeasured } from './measured.js';
import type { Warn } from './optionally.js';
import { otherModelOf } from './other-model.js';
import { outcomeOf } from './outcomes.js';
import { computeParts, type Parts } from './parts.js';
import type { Results, Variant } from './results.js';
import { solverOf } from './solver.js';
import { checkSweeps, runSweeps, withSweptThreshold } from './sweeps.js';
import { isPercentile, percentileOf, sampleCurve } from './trade-offs.js';

/** Parts that nobody asked for are left out where they would take more than a few seconds. */
const LARGEST_WITH_PERCENTILES = 2000;
const MOST_WORK_FOR_RANGES = 4e6;

/** The parts that a report shows of its policy. */
function chooseParts(study: Study, policy: Policy): (keyof Parts | false)[] {
  const problem = problemAround(study, policy);
  const { work, workPerPolicy } = solverOf(problem, policy.capacity);
  const perPolicy = Math.max(percentileOf(problem) ? 20_000 : 50, workPerPolicy);
  // A run has its delays at hand, however large the capacity.
  const quickDelays = policy.engine !== 'exact' || policy.capacity <= LARGEST_WITH_PERCENTILES;
  return [
    'trust',
    'probabilities',
    'meanTimeToFirstClosing',
    MODELS[study.spec.model ?? 'exact'].isReal && quickDelays && 'delays',
    'tradeOff',
    'log',
    work + policy.capacity * perPolicy <= MOST_WORK_FOR_RANGES && 'stableRanges',
    'map',
  ];
}

function variantsOf(study: Study): Variant[] {
  const held: Settings = hasGoal(study.problem) ? {} : { threshold: study.spec.threshold! };
  const plan = study.services.flatMap((service) => {
    const problemAt = problemMaker(study, service);
    return study.cases.map((which) => ({
      service: service.name,
      case: which.name,
      problem: problemAt(which, held),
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
    const { queue, costs } = problemMaker(study, service)(study.cases[0], {});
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
  const { engine, capacity, threshold, servers, serviceRate, startupRate } = policy;
  policy.warnings.forEach(warn);
  const { delays, meanTimeToFirstClosing, ...parts } = computeParts(
    study,
    policy,
    chooseParts(study, policy),
    warn,
  );
  parts.trust?.warnings.forEach(warn);
  const otherModel = otherModelOf(study, decision, warn);
  const sweeps = runSweeps(study, warn);
  unmatchedPrinted(study, sweeps).forEach(warn);

  return {
    format: 'fpolicy-results',
    version: 1,
    engine,
    servers,
    serviceRate,
    startupRate,
    intervals: policy.intervals && { ...delays?.intervals, ...policy.intervals },
    ...decision,
    services: study.services.map(({ name, spec: service, distribution }) => ({
      name,
      description: describeService(service),
      mean: atServiceRate(spec, distribution).mean,
      cv: Number.isFinite(distribution.cv) ? distribution.cv : null,
    })),
    cases: study.cases,
    ...parts,
    percentiles: delays?.percentiles,
    meanTimeToFirstClosing: meanTimeToFirstClosing === Infinity ? null : meanTimeToFirstClosing,
    simulation:
      engine === 'exact' && spec.simulate
        ? simulate(
            { ...problemAround(study, policy).queue, capacity, threshold, model: 'exact' },
            spec.simulate,
          )
        : undefined,
    variants: variantsOf(study),
    serviceCurves: serviceCurvesOf(study),
    otherModel,
    sweeps,
    measured: describeMeasured(study),
    warnings: [...warnings],
    reading: study.reading,
    notes: study.notes.length > 0 ? study.notes : undefined,
    study: spec,
  };
}

/** Computes everything that a study asks for. */
export function runStudy(study: Study): Results {
  return study.withLocation(() => run(withSweptThreshold(study)));
}
