// Everything that a study asks for, as pieces of work and the results that are made of them.
import { InputError, MODELS } from '@fpolicy/core/contract';
import { estimateWork, optimize, planSweep, type Piece, type Policy } from '@fpolicy/optimizer';
import { simulate } from '@fpolicy/simulator';
import { atServiceRate, describeService } from '../format/assemble.js';
import type { StudySpec } from '../format/spec.js';
import { isAsChecked, type Study } from '../format/study.js';
import { decide, hasGoal, chosenPolicy, problemAround, rankedBy } from './decide.js';
import { problemMaker, type Settings } from './inputs.js';
import { describeMeasured } from './measured.js';
import type { Warn } from './optionally.js';
import { solveOtherModel } from './other-model.js';
import { toOutcome } from './outcomes.js';
import { computeParts, type Parts } from './parts.js';
import { runPieces, type StartHelpers } from './pieces.js';
import type { Results, Variant } from './results.js';
import { joinDelays } from './solve.js';
import { createSolver } from './solver.js';
import { checkSweeps, planSweeps, withSweptThreshold } from './sweeps.js';
import { isPercentile, findPercentile, sampleCurve } from './trade-offs.js';
import { listShownWarnings } from './trust.js';

/** Parts that nobody asked for are left out where they would take more than a few seconds. */
const LARGEST_WITH_PERCENTILES = 2000;
const MOST_WORK_FOR_RANGES = 4e6;

/** The parts that a report shows of its policy. */
function chooseParts(study: Study, policy: Policy): (keyof Parts | false)[] {
  const problem = problemAround(study, policy);
  const { work, workPerPolicy, sharesOver } = createSolver(problem, policy.capacity);
  const perPolicy = Math.max(findPercentile(problem) ? 20_000 : 50, workPerPolicy);
  // A solver with `sharesOver` inverts a transform. A run has its delays at hand, at any capacity.
  const quickDelays = !sharesOver || policy.capacity <= LARGEST_WITH_PERCENTILES;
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

/** A study with no goal is solved at its own threshold. */
function holdThreshold({ problem, spec }: Study): Settings {
  return hasGoal(problem) ? {} : { threshold: spec.threshold! };
}

/** The best policy for each service and case, where there are several. */
function planVariants(study: Study): { pieces: Piece[]; finish(): Variant[] } {
  const held = holdThreshold(study);
  const plan = study.services.flatMap((service) => {
    const problemAt = problemMaker(study, service);
    return study.cases.map((which) => ({
      service: service.name,
      case: which.name,
      problem: problemAt(which, held),
    }));
  });
  const { pieces, policies } = planSweep(plan.length > 1 ? plan : [], ({ problem }) => problem);
  function finish(): Variant[] {
    if (policies.some(({ objective }) => objective.name !== policies[0].objective.name)) {
      const mend = 'Give it a cost, or remove it';
      throw new InputError('cases', 'has an entry in which every cost is 0', mend);
    }
    return policies.map((policy, i) => ({
      service: plan[i].service,
      case: plan[i].case,
      ...toOutcome(policy),
    }));
  }
  return { pieces, finish };
}

function drawServiceCurves(study: Study): Results['serviceCurves'] {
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

/** The results about the study's own policy. The variants, sweeps and warnings are left empty. */
function describeOwnPolicy(study: Study, warn: Warn): Results {
  const { spec } = study;
  const decision = decide(study);
  const policy = chosenPolicy(decision);
  const { engine, capacity, threshold, servers, serviceRate, startupRate } = policy;
  policy.warnings.forEach(warn);
  const { delays, meanTimeToFirstClosing, ...parts } = computeParts(
    study,
    policy,
    chooseParts(study, policy),
    warn,
  );
  const joined = joinDelays(policy, delays);
  joined.warnings.forEach(warn);
  if (parts.trust) listShownWarnings(parts.trust).forEach(warn);
  const otherModel = solveOtherModel(study, decision, warn);

  return {
    format: 'fpolicy-results',
    version: 1,
    engine,
    servers,
    serviceRate,
    startupRate,
    intervals: joined.intervals,
    ...decision,
    services: study.services.map(({ name, spec: service, distribution }) => ({
      name,
      description: describeService(service),
      shape: describeService(
        { ...service, mean: undefined, cv: undefined },
        { registry: study.registry, timeUnit: spec.timeUnit },
      ),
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
    variants: [],
    serviceCurves: drawServiceCurves(study),
    otherModel,
    sweeps: [],
    measured: describeMeasured(study),
    warnings: [],
    reading: study.reading,
    notes: study.notes.length > 0 ? study.notes : undefined,
    study: spec,
  };
}

interface Plan {
  readonly pieces: Piece[];
  finish(): Results;
}

/** With its trade-offs and a cold start, a study's own policy took as long as 1.5 to 3 points of a sweep. */
const POINTS_FOR_OWN_POLICY = 2;

/** The same study gives the same pieces in every thread. The first is about its own policy. */
export function planStudy(study: Study): Plan {
  const warnings = new Set(study.notes);
  const warn: Warn = (warning) => void warnings.add(warning);
  const [sweeps, variants] = [planSweeps(study), planVariants(study)];
  const others = [...sweeps.pieces, ...variants.pieces];
  const problem = { ...study.problem, ...holdThreshold(study) };
  let own: Results;
  const first: Piece<Results> = {
    work: others.length > 0 ? POINTS_FOR_OWN_POLICY * estimateWork(problem) : 1,
    run: () => describeOwnPolicy(study, warn),
    keep: (results) => (own = results),
  };
  function finish(): Results {
    const swept = sweeps.finish(warn);
    unmatchedPrinted(study, swept).forEach(warn);
    return { ...own, variants: variants.finish(), sweeps: swept, warnings: [...warnings] };
  }
  return { pieces: [first, ...others], finish };
}

/** Threads that can build a study from its spec. `createThreads` of `@fpolicy/study/node` makes them. */
export type Threads = (spec: StudySpec) => StartHelpers;

function run(study: Study, threads?: Threads): Results {
  checkSweeps(study);
  let plan: Plan;
  try {
    plan = planStudy(study);
  } catch (error) {
    // A fault of the study itself is not to be blamed on a point of a sweep.
    decide(study);
    throw error;
  }
  runPieces('Running the study', plan.pieces, threads?.(study.spec));
  return plan.finish();
}

/** Computes everything that a study asks for. With `threads`, its sweeps and variants use several cores. */
export function runStudy(study: Study, { threads }: { threads?: Threads } = {}): Results {
  // Other threads know only the spec, so they would miss what was changed by hand.
  const usable = isAsChecked(study) ? threads : undefined;
  return study.withLocation(() => run(withSweptThreshold(study), usable));
}
