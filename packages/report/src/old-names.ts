// What is kept only so that programs written for earlier releases go on working.
import type { EngineKind } from '@fpolicy/core/contract';
import type { Policy } from '@fpolicy/optimizer';
import { ENGINE_KINDS, engineWords } from './words/engines.js';

export { wrapInFigure as figureOf } from './charts/figure.js';

/** @deprecated Use `engineWords`. */
export const ENGINE_NAMES = Object.fromEntries(
  ENGINE_KINDS.map((engine) => [engine, engineWords({ engine }).name]),
) as Record<EngineKind, string>;

/**
 * Results of earlier releases have no `boundOnly`. They give a bound as a value whose interval runs
 * from 0 to that value, which would otherwise be printed as an estimate. `part` is plain JSON, as all
 * results are.
 */
export function markOldBounds<Part>(part: Part): Part {
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part))
    return typeof part[0] === 'object' ? (part.map(markOldBounds) as Part) : part;
  const { measures, intervals } = part as Partial<Policy>;
  const copy = Object.fromEntries(
    Object.entries(part).map(([key, inner]) => [key, markOldBounds(inner)]),
  );
  // Results that have the measure `goodput` are new enough to have `boundOnly` too.
  if (!intervals || !measures || measures.goodput !== undefined) return copy as Part;
  for (const [name, value] of Object.entries(measures)) {
    const interval = copy.intervals[name];
    if (value > 0 && interval?.low === 0 && interval.high === value) interval.boundOnly = true;
  }
  return copy as Part;
}
