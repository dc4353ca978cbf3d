// The paths by which a sweep names the numbers of a study, among them those of one service or case.
import { InputError, quote, suggest } from '@fpolicy/core/contract';
import type { Registry, ServiceSpec } from '@fpolicy/distributions';
import { fold, readQuantity } from './keys.js';
import type { StudySpec } from './spec.js';
import { listVariables, type Variable } from './variables.js';

/** A variable under its usual path. */
type Found = Variable & { readonly path: string };

/** An error suggests at most this many paths, so that it can still be read. */
const MOST_SUGGESTED = 12;

/** The known paths that share the most with one that is not known: their start, or their last name. */
function findNear(path: string, known: string[]): string[] {
  const names = fold(path).split('.');
  const likeness = known.map((other) => {
    const theirs = fold(other).split('.');
    const differs = names.findIndex((name, i) => name !== theirs[i]);
    return (differs < 0 ? names.length : differs) + Number(names.at(-1) === theirs.at(-1));
  });
  const most = Math.max(...likeness);
  const groups = ['service.PARAMETER', 'costs.NAME', 'limits.NAME'];
  if (most === 0) return [...known.filter((one) => !one.includes('.')), ...groups];
  const near = known.filter((_, i) => likeness[i] > 0 && likeness[i] >= most - 1);
  const score = (one: string): number => likeness[known.indexOf(one)];
  return near.sort((x, y) => score(y) - score(x)).slice(0, MOST_SUGGESTED);
}

/** Returns a function that finds a path however it is spelt, or else refuses it and lists the near ones. */
export function createPathFinder(
  spec: StudySpec,
  registry: Registry,
): (written: string, field: string) => Found {
  const listWith = (service: ServiceSpec | undefined, prefix = ''): [string, Variable][] =>
    [...listVariables({ ...spec, service }, registry)].filter(([path]) => path.startsWith(prefix));
  const known = new Map<string, Found>();
  function add(path: string, variable: Variable, ...spellings: string[]): void {
    for (const spelling of [path, ...spellings]) known.set(fold(spelling), { ...variable, path });
  }
  const recorded = spec.arrivals?.type === 'trace' &&
    spec.arrivals.serviceTimes && { type: 'empirical' };
  for (const [path, variable] of listWith(recorded || spec.service)) add(path, variable);
  spec.services?.forEach(({ name, service }, i) => {
    for (const [path, variable] of listWith(service, 'service.')) {
      add(path, variable);
      const spellings = [i, name ?? i].flatMap((entry) =>
        [path, path.slice('service.'.length)].map((rest) => `services.${entry}.${rest}`),
      );
      const label = `${variable.label} (${name ?? service.type})`;
      add(`services.${i}.${path}`, { ...variable, label }, ...spellings);
    }
  });
  spec.cases?.forEach(({ name }, i) => {
    for (const [path, variable] of listWith(undefined, 'costs.')) {
      const label = `${variable.label} (${name ?? `Case ${i + 1}`})`;
      add(`cases.${i}.${path}`, { ...variable, label }, `cases.${name ?? i}.${path}`);
    }
  });

  return (written, field) => {
    if (fold(written).startsWith('limits.')) {
      const name = readQuantity(written.slice('limits.'.length), field);
      const path = `limits.${name}`;
      return { ...listVariables({}, registry, [name]).get(path)!, path };
    }
    const dotted = written.replace(/\[(\d+)\]/g, '.$1');
    const found = known.get(fold(dotted));
    if (found) return found;
    const paths = [...new Set([...known.values()].map(({ path }) => path))];
    const mend = suggest(dotted, paths, `Use one such as: ${findNear(dotted, paths).join(', ')}`);
    throw new InputError(field, `${quote(written)} is not an input that can vary here`, mend);
  };
}
