// A plugin describes its distribution in any of several ways. Each from-*.ts derives the rest from one.
import type { ArrivalCounts, ComplexValues, Phases, TransformLine } from '@fpolicy/core';

/** Makes one draw from uniform numbers in (0, 1). */
export type Sampler = (random: () => number) => number;

/** All that can be derived from one of the ways in which a plugin describes its distribution. */
export interface Description {
  /** The total probability and the mean that it implies. */
  totals(): { mass: number; mean: number };
  arrivalCounts(rate: number, count: number): ArrivalCounts;
  transform(line: TransformLine): ComplexValues;
  survival?(time: number): number;
  density?(time: number): number;
  sampler?(): Sampler;
  readonly phases?: Phases;
}

export function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}
