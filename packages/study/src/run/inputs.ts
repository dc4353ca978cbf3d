// Makes the problem of a study for one service and one case, with some of its numbers changed.
import { withMean, type ServiceTime } from '@fpolicy/core';
import type { ServiceSpec } from '@fpolicy/distributions';
import type { Problem } from '@fpolicy/optimizer';
import { buildProblem, type Build, type NamedService } from '../format/assemble.js';
import type { StudySpec } from '../format/spec.js';
import type { Study } from '../format/study.js';
import { asRate, listSweptInputs } from '../format/sweep-spec.js';
import { listVariables, STRETCH } from '../format/variables.js';

/** Values by their paths in the study, such as `arrivalRate` or `costs.holding`. */
export type Settings = Readonly<Record<string, number>>;

type Case = Study['cases'][number];

/**
 * Returns a builder of distributions that reuses those which the settings leave unchanged. With 5,000
 * measured gaps, that makes a sweep of costs seven times as fast.
 */
function createBuilder({ registry }: Study, base: NamedService): Build {
  const built = new WeakMap<ServiceSpec, ServiceTime>([[base.spec, base.distribution]]);
  return (spec, field) => {
    if (built.has(spec)) return built.get(spec)!;
    const { [STRETCH]: mean, ...shape } = spec;
    const isBase = Object.keys({ ...shape, ...base.spec }).every(
      (key) => shape[key] === base.spec[key],
    );
    const own = isBase ? base.distribution : registry.create(shape as ServiceSpec, field);
    built.set(spec, mean && mean !== own.mean ? withMean(own, mean as number) : own);
    return built.get(spec)!;
  };
}

/** Drops `services.N.` or `cases.N.` from a path, or returns nothing if N is another service or case. */
function localPath(
  path: string,
  study: Study,
  service: NamedService,
  which: Case,
): string | undefined {
  const [, list, index, rest] = /^(services|cases)\.(\d+)\.(.*)$/.exec(path) ?? [];
  if (!list) return path;
  const { services, cases, spec } = study;
  // A service or costs at the top of the study come before those of the list.
  const [all, listed] = list === 'services' ? [services, spec.services!] : [cases, spec.cases!];
  const named = all[all.length - listed.length + Number(index)];
  return named === service || named === which ? rest : undefined;
}

/** Returns a function that makes the problem for any case and settings. */
export function createProblemMaker(
  study: Study,
  service: NamedService,
): (which: Case, settings: Settings) => Problem {
  const build = createBuilder(study, service);
  const base = { ...study.spec, service: service.spec };
  // A sweep may set a limit that the study itself does not have.
  const swept = (study.spec.sweeps ?? []).flatMap(listSweptInputs);
  const limits = swept.flatMap((path) => /^limits\.(.*)/.exec(path)?.[1] ?? []);
  const variables = listVariables(base, study.registry, limits);

  function change(which: Case, settings: Settings): StudySpec {
    let spec: StudySpec = { ...base, costs: which.costs };
    for (const [path, value] of Object.entries(settings)) {
      const variable = variables.get(localPath(path, study, service, which) ?? '');
      if (variable) spec = variable.set(spec, value) as StudySpec;
    }
    // A mean that is set takes the place of the study's rate, which is then no longer searched.
    const paths = Object.keys(settings);
    const displaces = (rate: string): boolean =>
      paths.some((path) => path !== rate && asRate(path) === rate);
    if (displaces('serviceRate')) spec = { ...spec, serviceRate: undefined };
    const { startupTime } = settings;
    if (startupTime !== undefined)
      return { ...spec, startupRate: startupTime > 0 ? 1 / startupTime : 'instant' };
    const follows =
      displaces('startupRate') ||
      (typeof spec.startupRate === 'number' && !('startupRate' in settings));
    return spec.startup && follows
      ? { ...spec, startupRate: 1 / build(spec.startup, 'startup').mean }
      : spec;
  }

  // A sweep shares work between queues that hold identical objects, so `share` reuses an equal
  // earlier one. That makes a sweep of 50 costs at capacity 300 about 80 times as fast.
  const parts = new Map<string, unknown>();
  function share<Part>(field: string, part: Part, settings: Settings): Part {
    const own = Object.entries(settings).filter(([path]) => path.startsWith(field));
    const key = JSON.stringify([field, own]);
    if (!parts.has(key)) parts.set(key, part);
    return parts.get(key) as Part;
  }
  share('simulate', study.problem.engines, {});

  return (which, settings) => {
    const spec = change(which, settings);
    const { queue, engines, ...goal } = buildProblem(spec, build(spec.service!, 'service'), build);
    const fields = Object.entries(queue).map(([field, part]) => [
      field,
      typeof part === 'object' && !('from' in part) ? share(field, part, settings) : part,
    ]);
    return {
      ...goal,
      queue: Object.fromEntries(fields),
      engines: share('simulate', engines, settings),
      minimize: study.problem.minimize,
      threshold: settings.threshold,
    };
  };
}
