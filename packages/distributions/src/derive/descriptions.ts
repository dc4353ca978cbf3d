import { InputError } from '@fpolicy/core';
import { partition, type Partition } from '../numerics/partition.js';
import type { AnyPlugin } from '../plugin.js';
import { once, type Description } from './description.js';
import { fromAtoms } from './from-atoms.js';
import { fromComponents } from './from-components.js';
import { fromCounts } from './from-counts.js';
import { fromDensity, fromSurvival } from './from-function.js';
import { fromLst } from './from-lst.js';

export type Source = 'components' | 'atoms' | 'arrivalCounts' | 'lst' | 'density' | 'survival';

/** For each quantity, the descriptions to take it from, the most accurate first. */
export const PREFERENCE = {
  arrivalCounts: ['components', 'atoms', 'arrivalCounts', 'lst', 'density', 'survival'],
  transform: ['components', 'lst', 'atoms', 'density', 'survival', 'arrivalCounts'],
  survival: ['survival', 'atoms', 'density', 'components'],
} satisfies Record<string, Source[]>;

/** Every description that a plugin gives, at given parameters. None is checked yet. */
export function describe(
  plugin: AnyPlugin,
  values: unknown,
  mean: number,
): Map<Source, Description> {
  const panels = (source: 'density' | 'survival'): (() => Partition) => {
    const field = `plugin ${plugin.name}.${source}`;
    const f = (time: number): number => {
      const value = plugin[source]!(time, values);
      if (value >= 0 && value < Infinity) return value;
      // Far out, a power overflows just as an exponential underflows, and their product is NaN.
      if (Number.isNaN(value) && Math.abs(Math.log2(time / mean)) > 24) return 0;
      throw new InputError(
        field,
        `is ${value} at time ${time}`,
        'Return a finite number, 0 or more',
      );
    };
    return once(() => partition(f, mean, plugin.breakpoints?.(values) ?? [], field));
  };
  const makers: Record<Source, () => Description> = {
    components: () => fromComponents(plugin.components!(values)),
    atoms: () => fromAtoms(plugin.atoms!(values)),
    arrivalCounts: () =>
      fromCounts((rate, count) => plugin.arrivalCounts!(rate, count, values), mean),
    lst: () => fromLst((s, math) => plugin.lst!(s, values, math), mean),
    density: () => fromDensity(panels('density')),
    survival: () => fromSurvival(panels('survival')),
  };
  const given = PREFERENCE.arrivalCounts.filter((source) => plugin[source]);
  return new Map(given.map((source) => [source, makers[source]()]));
}

/** What is wrong with a description's total probability and with its mean, if anything. */
export function faultsOf(
  source: Source,
  description: Description,
  declared: number,
): { mass?: string; mean?: string } {
  const { mass, mean } = description.totals();
  return {
    mass: Math.abs(mass - 1) <= 1e-9 ? undefined : `${source} has total probability ${mass}, not 1`,
    mean:
      Math.abs(mean / declared - 1) <= 1e-9
        ? undefined
        : `${source} has mean ${mean}, but mean() gives ${declared}`,
  };
}
