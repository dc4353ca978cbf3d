// From a study's plain numbers to the distributions and the problem that the optimizer takes.
import { InputError, quote, withMean, type ServiceTime } from '@fpolicy/core/contract';
import type { Distribution, Registry, ServiceSpec } from '@fpolicy/distributions';
import type { Costs, Problem, QueueSearch } from '@fpolicy/optimizer';
import { enginesFor } from './engines.js';
import { convertDistributions } from './input-values.js';
import { isFields } from './keys.js';
import type { StudySpec } from './spec.js';

export interface NamedService {
  readonly name: string;
  readonly spec: ServiceSpec;
  readonly distribution: Distribution;
}

export interface Assembled {
  readonly services: NamedService[];
  readonly cases: { readonly name: string; readonly costs: Costs }[];
  /**
   * The first service and case, as @fpolicy/optimizer takes them. Where the study searches
   * `servers` or `serviceRate`, its queue holds those ranges: `withDesign` fixes them.
   */
  readonly problem: Problem;
}

const isDistribution = (value: unknown): value is ServiceSpec => isFields(value) && 'type' in value;

/** `erlang (k 3, mean 1)`. */
export function describeService({ type, ...parameters }: ServiceSpec): string {
  const parts = Object.entries(parameters).map(([key, value]) => {
    if (isDistribution(value)) return `${key} ${describeService(value)}`;
    if (Array.isArray(value) && value.length <= 4 && value.every(isDistribution)) {
      return value.map(describeService).join(', ');
    }
    if (!Array.isArray(value)) return `${key} ${+Number(value).toPrecision(5)}`;
    const short = value.length <= 4 && value.every((entry) => typeof entry === 'number');
    if (short) return `${key} ${value.map((entry) => +entry.toPrecision(4)).join(' / ')}`;
    return `${value.length.toLocaleString('en')} ${Array.isArray(value[0]) ? `${key} rows` : key}`;
  });
  return parts.length > 0 ? `${type} (${parts.join(', ')})` : type;
}

function checkNames(entries: { name: string }[], field: string): void {
  const twice = entries.find(
    ({ name }, i) => entries.findIndex((other) => other.name === name) < i,
  );
  if (twice)
    throw new InputError(
      field,
      `has two entries named ${quote(twice.name)}`,
      'Give each its own name',
    );
}

/** A service at the study's `serviceRate`, where that is one number. */
export function atServiceRate({ serviceRate }: StudySpec, service: ServiceTime): ServiceTime {
  if (typeof serviceRate !== 'number') return service;
  if (serviceRate > 0) return withMean(service, 1 / serviceRate);
  throw new InputError('serviceRate', `cannot be ${serviceRate}`, 'Give a rate above 0');
}

function queueFrom(spec: StudySpec, service: ServiceTime, registry: Registry): QueueSearch {
  const { arrivalRate, arrivals, serviceRate, capacity, model } = spec;
  return {
    arrivalRate,
    startupRate: spec.startupRate === 'instant' ? Infinity : spec.startupRate,
    capacity,
    model,
    service: atServiceRate(spec, service),
    ...convertDistributions(spec, (distribution, field) => registry.create(distribution, field)),
    ...(typeof serviceRate === 'object' && { serviceRate }),
    ...(arrivals && {
      arrivals:
        arrivals.type === 'renewal'
          ? { ...arrivals, gap: registry.create(arrivals.gap, 'arrivals.gap') }
          : arrivals,
    }),
  };
}

/** A size that is one number leaves nothing to minimize, so the limits decide without it. */
function minimized(spec: StudySpec): Problem['minimize'] {
  const { minimize, limits = {} } = spec;
  const fixed =
    (minimize === 'capacity' || minimize === 'servers') && typeof spec[minimize] !== 'object';
  return fixed && Object.keys(limits).length > 0 ? undefined : minimize;
}

export function assemble(spec: StudySpec, registry: Registry): Assembled {
  const samples = spec.arrivals?.type === 'trace' ? spec.arrivals.serviceTimes : undefined;
  const named = (service: ServiceSpec, field: string, name?: string): NamedService => ({
    distribution: registry.create(service, field),
    name: name ?? describeService(service),
    spec: service,
  });
  const services = [
    ...(samples
      ? [named({ type: 'empirical', samples }, 'arrivals.serviceTimes', 'as recorded')]
      : []),
    ...(spec.service ? [named(spec.service, 'service')] : []),
    ...(spec.services ?? []).map(({ name, service }, i) =>
      named(service, `services.${i}.service`, name),
    ),
  ];
  const cases = [
    ...(spec.costs || !spec.cases ? [{ name: 'Base', costs: spec.costs ?? {} }] : []),
    ...(spec.cases ?? []).map(({ name, costs }, i) => ({
      name: name ?? `Case ${i + 1}`,
      costs: { ...spec.costs, ...costs },
    })),
  ];
  checkNames(services, 'services');
  checkNames(cases, 'cases');
  const [{ limits }, minimize] = [spec, minimized(spec)];
  const queue = queueFrom(spec, services[0].distribution, registry) as Problem['queue'];
  const engines = enginesFor(spec);
  return { services, cases, problem: { queue, costs: cases[0].costs, limits, minimize, engines } };
}
