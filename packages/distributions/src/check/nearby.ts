// Chooses a second set of parameters at which to check a plugin.
import { checkAlone, unlessRefused } from '../factory.js';
import type { AnyPlugin, GivenParameters, ParameterSpec } from '../plugin.js';

/** Values to try in place of one, the boldest first. Only a unit says that a list may be scaled. */
function alternatives(value: unknown, { type, unit }: ParameterSpec, factor: number): unknown[] {
  if (typeof value !== 'number') {
    const scaled = (entry: unknown): unknown =>
      typeof entry === 'number' ? entry * factor : Array.from(entry as unknown[], scaled);
    return unit && (type === 'list' || type === 'matrix') ? [scaled(value)] : [];
  }
  if (type === 'integer') return [value + 1, value - 1];
  const steps = [factor - 1, 1 / factor - 1].flatMap((step) => [step, step / 10]);
  return steps.map((step) => +(value + step * (value || 1)).toPrecision(4));
}

/**
 * Other parameters that the plugin accepts, each moved by a factor of its own. A slip in a formula
 * often vanishes at 0, at 1, or where two parameters are equal.
 */
export function nearby(plugin: AnyPlugin, parameters: GivenParameters): GivenParameters {
  const accepts = (tried: GivenParameters): unknown =>
    unlessRefused(() => checkAlone(plugin, tried));
  return Object.keys(parameters).reduce((moved, name, i) => {
    const values = alternatives(moved[name], plugin.parameters[name], 1 + 0.74 / (i + 2));
    return values.map((value) => ({ ...moved, [name]: value })).find(accepts) ?? moved;
  }, parameters);
}
