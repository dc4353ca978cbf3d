// Runs the sweeps of a study, for every service and case.
import {
  highestThreshold,
  InputError,
  PrecisionError,
  type Quantity,
} from '@fpolicy/core/contract';
import {
  planSweep,
  sweep,
  type Piece,
  type Policy,
  type Problem,
  type QueueSearch,
} from '@fpolicy/optimizer';
import { createPathFinder } from '../format/paths.js';
import type { Study } from '../format/study.js';
import {
  listChoices,
  listSweptInputs,
  isChoice,
  asRate,
  type Sweep,
  type VariedInput,
} from '../format/sweep-spec.js';
import { MAX_POINTS } from '../format/sweeps.js';
import { findCurves, type SolvedSeries } from './curves.js';
import { hasGoal } from './decide.js';
import { problemMaker } from './inputs.js';
import type { Warn } from './optionally.js';
import { comparesModels, comparing, underOtherModel } from './other-model.js';
import { toOutcome, type Point, type SweepResult } from './outcomes.js';
import { createSolver } from './solver.js';
import { printedFor } from './published.js';

/** With nothing to optimize, a sweep holds the study's own threshold. */
function holdThreshold(written: Sweep, { spec: { threshold }, problem, cases }: Study): Sweep {
  const decides =
    cases.some(({ costs }) => hasGoal({ ...problem, costs })) ||
    listSweptInputs(written).some((name) => /^threshold$|^limits\.|\bcosts\./.test(name));
  return decides || threshold === undefined
    ? written
    : { ...written, set: { ...written.set, threshold } };
}

/** A study with no goal and no threshold of its own is reported at the first that a sweep names. */
export function withSweptThreshold(study: Study): Study {
  const { spec, problem, notes } = study;
  const { capacity, sweeps = [] } = spec;
  if (hasGoal(problem) || spec.threshold !== undefined || typeof capacity !== 'number')
    return study;
  const threshold = sweeps
    .flatMap((one) => [
      one.set?.threshold ?? [],
      ...[one, one.across].map((axis) => (axis?.vary === 'threshold' ? axis.values : [])),
    ])
    .flat()
    .find((named) => named <= highestThreshold(capacity, spec.model));
  if (threshold === undefined) return study;
  const note = `The study has no threshold and no goal, so it is described at threshold ${threshold}, the first that a sweep names.`;
  return { ...study, spec: { ...spec, threshold }, notes: [...notes, note] };
}

function checkSweep(written: Sweep, field: string, study: Study): void {
  const { show = [] } = written;
  const choices = listChoices(holdThreshold(written, study), study.spec);
  if (choices.includes('capacity') && !choices.includes('threshold')) {
    const problem = 'holds or varies the threshold, but the capacity is a range';
    throw new InputError(field, problem, 'Hold that too, as in set: { capacity: 15 }');
  }
  const fixed = show.find((name) => isChoice(name) && !choices.includes(name));
  if (fixed) {
    const problem = `${fixed} is not searched in this sweep, so it has no best value`;
    throw new InputError(`${field}.show`, problem, 'Remove it');
  }
  const priced =
    study.cases.some(({ costs }) => Object.values(costs).some(Boolean)) ||
    listSweptInputs(written).some((name) => /\bcosts\./.test(name));
  if (show.includes('cost') && !priced) {
    const mend = 'Add some, such as costs: { holding: 5, lostCustomer: 300 }';
    throw new InputError(`${field}.show`, 'has the cost, but the study has no costs', mend);
  }
}

/** Refuses the sweeps whose faults show before anything is solved. */
export function checkSweeps(study: Study): void {
  const { sweeps = [] } = study.spec;
  sweeps.forEach((written, i) => checkSweep(written, `sweeps.${i}`, study));
  const perSeries = sweeps.reduce(
    (sum, { values, across }) => sum + values.length * (across?.values.length ?? 1),
    0,
  );
  const points = perSeries * study.services.length * study.cases.length;
  if (points <= MAX_POINTS) return;
  const problem = `${points.toLocaleString('en')} points are past the limit of 10,000`;
  throw new InputError('sweeps', problem, 'Use fewer values, services or cases');
}

type Label = Pick<Point, 'service' | 'case' | 'value' | 'across'>;

interface Planned {
  /** The position of the point's sweep in the study. */
  readonly index: number;
  readonly series: SolvedSeries;
  readonly problem: Problem;
  readonly label: Label;
}

/** A point, as an error or a warning names it: `arrivalRate 0.8, servers 3, Erlang`. */
function namePoint(label: Label, { vary, across }: Sweep, { services, cases }: Study): string {
  return [
    `${vary} ${+label.value.toPrecision(6)}`,
    ...(across ? [`${across.vary} ${+label.across!.toPrecision(6)}`] : []),
    ...(services.length > 1 ? [label.service] : []),
    ...(cases.length > 1 ? [label.case] : []),
  ].join(', ');
}

/** Runs the work on one point, and makes any refusal say which sweep and point it was. */
function atPoint<T>(
  study: Study,
  { index, label }: Pick<Planned, 'index' | 'label'>,
  work: () => T,
): T {
  try {
    return work();
  } catch (error) {
    const at = `at ${namePoint(label, study.spec.sweeps![index], study)}`;
    if (error instanceof PrecisionError)
      throw new PrecisionError(`In sweep ${index + 1} ${at}: ${error.message}`);
    if (!(error instanceof InputError)) throw error;
    const problem = [at, error.field, error.problem].filter(Boolean).join(': ');
    throw new InputError(`sweeps.${index}`, problem, error.mend);
  }
}

/** In a grid of thresholds and capacities, drops the points whose threshold is too high for their capacity. */
function dropImpossible({ vary, across }: Sweep, points: Planned[]): Planned[] {
  if ([vary, across?.vary].sort().join() !== 'capacity,threshold') return points;
  const kept = points.filter(
    ({ problem: { queue, threshold } }) =>
      threshold! <= highestThreshold(queue.capacity as number, queue.model),
  );
  return kept.length > 0 ? kept : points;
}

/** Says so if a point's backlog grows without end, under every threshold that it may take. */
function findEndlessBacklog({ problem }: Planned): string | undefined {
  const { queue, threshold } = problem;
  const design = [queue.servers, queue.startupRate, (queue as QueueSearch).serviceRate];
  if (!queue.backlog || design.some((value) => typeof value === 'object')) return undefined;
  const capacity = typeof queue.capacity === 'number' ? queue.capacity : queue.capacity.to;
  const table = createSolver(problem, capacity).thresholds();
  const tried = threshold === undefined ? [...Array(capacity).keys()] : [threshold];
  return tried.every((f) => f < capacity && table.refusal?.(f))
    ? 'The backlog grows without end, so the point has no averages and is left out.'
    : undefined;
}

function listPoints(study: Study, sweeps: Sweep[]): Planned[] {
  return study.services.flatMap((service) => {
    const problemAt = problemMaker(study, service);
    return sweeps.flatMap(({ vary, values, across, set, show: outputs = [] }, index) => {
      const show = outputs.filter((name) => name !== 'cost' && !isChoice(name)) as Quantity[];
      const points = study.cases.flatMap((which) =>
        (across?.values ?? [undefined]).flatMap((second) => {
          const held = { ...set, ...(across && { [across.vary]: second! }) };
          const series: SolvedSeries = {
            name: { service: service.name, case: which.name, across: second },
            solved: [],
            problemAt: (value) => ({ ...problemAt(which, { ...held, [vary]: value }), show }),
          };
          return values.map((value): Planned => {
            const label = { service: service.name, case: which.name, value, across: second };
            const problem = atPoint(study, { index, label }, () => series.problemAt(value));
            return { index, series, problem, label };
          });
        }),
      );
      return dropImpossible(sweeps[index], points);
    });
  });
}

/** What a sweep minimizes, which must be one thing at all its points. */
function findObjective(policies: Policy[], field: string): SweepResult['objective'] {
  const [name, other] = new Set(policies.map(({ objective }) => objective.name));
  if (!other) return name;
  throw new InputError(field, 'has a value at which every cost is 0', 'Leave that value out');
}

type Noted = Label & { readonly text: string };

/** Warnings that differ only in their numbers become one, which names the first point to have it. */
function mergeWarnings(noted: Noted[], swept: Sweep, name: string, study: Study): string[] {
  const kinds = new Map<string, { first: Noted; more: number }>();
  for (const one of noted) {
    const kind = one.text.replace(/\d[\d,.e+-]*/g, '');
    const { first = one, more = -1 } = kinds.get(kind) ?? {};
    kinds.set(kind, { first, more: more + 1 });
  }
  return [...kinds.values()].map(({ first, more }) => {
    const others = more > 0 ? `, and likewise at ${more} more point${more > 1 ? 's' : ''}` : '';
    return `In ${name} at ${namePoint(first, swept, study)}${others}: ${first.text}`;
  });
}

/** Warns where a sweep varies a time or rate inside a distribution whose mean another input then resets. */
function warnOfUndoneScales(inputs: Record<string, VariedInput>, { spec }: Study): string[] {
  const rates = new Set(Object.keys(inputs).map(asRate));
  const stretched = [
    ['arrivalRate', 'gaps', /^arrivals\.gap\./, true],
    [
      'serviceRate',
      'service',
      /^services?\./,
      spec.serviceRate !== undefined || rates.has('serviceRate'),
    ],
    [
      'startupRate',
      'startup',
      /^startup\./,
      typeof spec.startupRate === 'object' || rates.has('startupRate'),
    ],
  ] as const;
  return Object.entries(inputs).flatMap(([path, { kind }]) =>
    stretched
      .filter(([rate, , within, isSet]) => isSet && within.test(path) && asRate(path) !== rate)
      .filter(() => kind === 'time' || kind === 'rate')
      .map(
        ([rate, what]) =>
          `${path} changes at most the shape of the ${what}, since ${rate} sets the mean.`,
      ),
  );
}

/**
 * Every sweep of a study. They are planned as one, so that the work limit is met before any is solved.
 * `finish` gives their results once the pieces have run.
 */
export function planSweeps(study: Study): { pieces: Piece[]; finish(warn: Warn): SweepResult[] } {
  const sweeps = (study.spec.sweeps ?? []).map((written) => holdThreshold(written, study));
  const all = listPoints(study, sweeps);
  const reasons = all.map((point) => atPoint(study, point, () => findEndlessBacklog(point)));
  // A sweep with no other points keeps these, and so is refused with the reason.
  const hasOthers = new Set(all.filter((_, i) => !reasons[i]).map(({ index }) => index));
  const plan = all.filter(({ index }, i) => !reasons[i] || !hasOthers.has(index));
  const omitted = all.flatMap((point, i) => (reasons[i] ? { ...point, text: reasons[i] } : []));
  const { pieces, policies } = planSweep(
    plan,
    ({ problem }) => problem,
    (point, work) => atPoint(study, point, work),
  );
  return {
    pieces,
    finish: (warn) => describeSweeps(study, { sweeps, plan, policies, omitted }, warn),
  };
}

interface Solved {
  readonly sweeps: Sweep[];
  readonly plan: Planned[];
  /** One for each point of the plan. */
  readonly policies: Policy[];
  /** The points that have no averages, each with the reason. */
  readonly omitted: (Planned & { readonly text: string })[];
}

function describeSweeps(
  study: Study,
  { sweeps, plan, policies, omitted }: Solved,
  warn: Warn,
): SweepResult[] {
  const { spec } = study;
  const choices = sweeps.map((one) => listChoices(one, spec));
  const optimizes = (index: number): boolean => choices[index].includes('threshold');
  plan.forEach(({ series, label: { value } }, i) =>
    series.solved.push({ value, policy: policies[i] }),
  );
  const compared = comparesModels(study) ? plan.filter(({ index }) => optimizes(index)) : [];
  const others = new Map(
    sweep(
      compared,
      ({ problem }) => underOtherModel(problem),
      (point, work) => atPoint(study, point, () => comparing(work)),
    ).map((policy, i) => [compared[i], toOutcome(policy)]),
  );
  const unasked = sweeps.some(({ show }, i) => optimizes(i) && !show?.includes('threshold'));
  if (spec.threshold !== undefined && unasked) {
    warn(
      `The study names threshold ${spec.threshold}, but a sweep finds the best threshold anew at each point, unless that sweep sets one.`,
    );
  }
  const findPath = createPathFinder(spec, study.registry);
  return sweeps.map((one, index) => {
    const inputs = Object.fromEntries(
      listSweptInputs(one).map((path) => {
        const { label, symbol, kind } = findPath(path, `sweeps.${index}`);
        return [path, { label, symbol, kind }];
      }),
    );
    warnOfUndoneScales(inputs, study).forEach((text) => warn(`In sweep ${index + 1}, ${text}`));
    const own = [...plan.keys()].filter((i) => plan[i].index === index);
    const points = own.map((i): Point => {
      const point = { ...plan[i].label, ...toOutcome(policies[i]) };
      const printed =
        optimizes(index) && !one.across ? printedFor(study, one.vary, point) : undefined;
      return { ...point, printed, otherModel: others.get(plan[i]) };
    });
    const noted = own.flatMap((i) =>
      policies[i].warnings.map((text) => ({ ...plan[i].label, text })),
    );
    const left = omitted.filter((point) => point.index === index);
    noted.unshift(...left.map(({ label, text }) => ({ ...label, text })));
    mergeWarnings(noted, one, `sweep ${index + 1}`, study).forEach(warn);
    const searched = choices[index].length > 0 ? own.map((i) => policies[i]) : [];
    const objective = findObjective(searched, `sweeps.${index}`);
    const series = [...new Set(own.map((i) => plan[i].series))];
    const isWhole = inputs[one.vary].kind === 'whole';
    return {
      ...one,
      inputs,
      objective,
      points,
      ...(!isWhole && findCurves(one, series, optimizes(index))),
    };
  });
}
