// Maps a plugin's parameters to the unbounded coordinates that a search moves in.
import { prepare } from '../build.js';
import { checkAlone, unlessRefused } from '../factory.js';
import { exampleParameters } from '../parameters.js';
import type { AnyPlugin, ParameterSpec } from '../plugin.js';

export type Point = readonly number[];

/** The parameters of a plugin's first form, as points that a search may move freely. */
export interface Space {
  /** The plugin's example, stretched to the wanted mean as far as its units tell how. */
  readonly start: Point;
  parametersAt(point: Point): Record<string, number>;
  /** What the plugin's functions take, or undefined where it rejects the parameters. */
  preparedAt(point: Point): { values: unknown; mean: number } | undefined;
  /** For each whole-number parameter, its axis and the coordinates of its two neighbours. */
  neighbours(point: Point): [axis: number, x: number][];
}

/** Maps the whole real line onto a parameter's range, so that a search needs no bounds. */
interface Axis {
  valueAt(x: number): number;
  locate(value: number): number;
}

function chooseAxis({ above, min, max, unit }: ParameterSpec, size: number): Axis {
  const low = above ?? min;
  const inside = (distance: number): number => Math.log(distance > 0 ? distance : size / 20);
  if (low !== undefined && max !== undefined) {
    return {
      valueAt: (x) => low + (max - low) / (1 + Math.exp(-x)),
      locate: (value) => inside(value - low) - inside(max - value),
    };
  }
  if (low !== undefined) {
    return { valueAt: (x) => low + Math.exp(x), locate: (value) => inside(value - low) };
  }
  if (max !== undefined) {
    return { valueAt: (x) => max - Math.exp(x), locate: (value) => inside(max - value) };
  }
  const scale = unit ? size : 1;
  return { valueAt: (x) => scale * Math.sinh(x), locate: (value) => Math.asinh(value / scale) };
}

export function buildSearchSpace(plugin: AnyPlugin, mean: number): Space {
  const prepared = (parameters: Record<string, number>): ReturnType<Space['preparedAt']> =>
    unlessRefused(() => prepare(plugin, checkAlone(plugin, parameters), 'service'));
  const example = exampleParameters(plugin) as Record<string, number>;
  const stretch = mean / (prepared(example)?.mean ?? 1);
  const axes = Object.entries(example).map(([name, value]) => {
    const spec = plugin.parameters[name];
    const factor = spec.unit ? stretch ** (spec.unit === 'time' ? 1 : -1) : 1;
    const axis = chooseAxis(spec, factor * (Math.abs(value) || 1));
    return { ...axis, name, whole: spec.type === 'integer', start: axis.locate(factor * value) };
  });
  const parametersAt = (point: Point): Record<string, number> =>
    Object.fromEntries(
      axes.map(({ name, whole, valueAt }, i) => [
        name,
        whole ? Math.round(valueAt(point[i])) : valueAt(point[i]),
      ]),
    );
  return {
    start: axes.map(({ start }) => start),
    parametersAt,
    preparedAt: (point) => prepared(parametersAt(point)),
    neighbours: (point) =>
      axes.flatMap(({ name, whole, locate }, i) =>
        (whole ? [1, -1] : []).map((step): [number, number] => [
          i,
          locate(parametersAt(point)[name] + step),
        ]),
      ),
  };
}
