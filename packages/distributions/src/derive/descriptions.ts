// Lists a plugin's descriptions, says which to prefer, and checks each one's mass and mean.
import { InputError } from '@fpolicy/core';
import { partition, type Partition } from '../numerics/partition.js';
import { checkPhases } from '../phases/check.js';
import type { DESCRIPTIONS } from '../plugin-shape.js';
import type { AnyPlugin } from '../plugin.js';
import { once, type Description } from './description.js';
import { fromAtoms } from './from-atoms.js';
import { fromComponents } from './from-components.js';
import { fromCounts } from './from-counts.js';
import { fromDensity, fromSurvival } from './from-function.js';
import { fromLst } from './from-lst.js';
import { fromPhases } from './from-phases.js';

export type Source = (typeof DESCRIPTIONS)[number];

/** For each quantity, the descriptions to take it from, in order of choice. */
export const PREFERENCE = {
  arrivalCounts: ['components', 'atoms', 'arrivalCounts', 'lst', 'density', 'survival', 'phases'],
  transform: ['components', 'lst', 'atoms', 'density', 'survival', 'phases', 'arrivalCounts'],
  survival: ['survival', 'atoms', 'density', 'components', 'phases'],
  sampler: ['components', 'atoms', 'survival', 'density', 'phases', 'lst', 'arrivalCounts'],
} satisfies Record<string, Source[]>;

const WHEN_NOISY = {
  density:
    'Give survival or lst in its place, or write it without a difference of near-equal terms (Math.expm1 helps)',
  survival:
    'Give density in its place, or compute the tail directly: 1 − cdf loses its digits. For a discrete time, give atoms',
};

function findPanels(
  plugin: AnyPlugin,
  source: 'density' | 'survival',
  values: unknown,
  mean: number,
): Partition {
  const field = `plugin ${plugin.name}.${source}`;
  function tooNoisy(time: number): InputError {
    const problem = `is too noisy near time ${+time.toPrecision(3)} to integrate`;
    return new InputError(field, problem, WHEN_NOISY[source]);
  }
  const f = (time: number): number => {
    const value = plugin[source]!(time, values);
    if (value >= 0 && value < Infinity) return value;
    // Far out, a power overflows just as an exponential underflows, and their product is NaN.
    if (Number.isNaN(value) && Math.abs(Math.log2(time / mean)) > 24) return 0;
    if (value < 0 && value > -1e-7 && source === 'survival') throw tooNoisy(time);
    throw new InputError(field, `is ${value} at time ${time}`, 'Return a finite number, 0 or more');
  };
  if (source === 'survival' && f(4 * mean) > f(mean / 4) + 1e-6) {
    const mend = 'Return P(S > time), or give density';
    throw new InputError(field, 'rises with time, as a cdf does', mend);
  }
  return partition(f, mean, plugin.breakpoints?.(values) ?? [], tooNoisy);
}

/** A plugin's description of each kind, made on first use, if it has one at these parameters. */
export function describe(
  plugin: AnyPlugin,
  values: unknown,
  mean: number,
): (source: Source) => Description | undefined {
  const panels = (source: 'density' | 'survival'): (() => Partition) =>
    once(() => findPanels(plugin, source, values, mean));
  const makers: Record<Source, () => Description | undefined> = {
    components: () => fromComponents(plugin.components!(values)),
    atoms: () => fromAtoms(plugin.atoms!(values)),
    arrivalCounts: () => ({
      ...fromCounts((rate, count) => plugin.arrivalCounts!(rate, count, values), mean),
      ...(plugin.transform && { transform: (line) => plugin.transform!(line, values) }),
    }),
    lst: () => fromLst((s, math) => plugin.lst!(s, values, math), mean),
    density: () => fromDensity(panels('density')),
    survival: () => fromSurvival(panels('survival')),
    phases() {
      const phases = checkPhases(plugin.phases!(values), `plugin ${plugin.name}.phases`);
      return phases && fromPhases(phases);
    },
  };
  const made: { [source in Source]?: Description } = {};
  return (source) => plugin[source] && (made[source] ??= makers[source]());
}

/** The fault, unless `ratio` is 1 to nine digits. A near miss is seldom a wrong formula. */
function faultIf(ratio: number, fault: string): string | undefined {
  const miss = Math.abs(ratio - 1);
  if (miss <= 1e-9) return undefined;
  if (!(miss < 1e-5)) return fault;
  return (
    `${fault}. Nine digits must agree, so look for a rounded constant or function, such as ` +
    "jstat's gammafn or betafn (its gammaln has enough)"
  );
}

/** What is wrong with a description's total probability and with its mean, if anything. */
export function listFaults(
  source: Source,
  description: Description,
  declared: number,
): { mass?: string; mean?: string } {
  const { mass, mean } = description.totals();
  return {
    mass: faultIf(mass, `${source} has total probability ${mass}, not 1`),
    mean: faultIf(mean / declared, `${source} has mean ${mean}, but mean() gives ${declared}`),
  };
}
