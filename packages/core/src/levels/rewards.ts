// The quantities that a cycle adds up, and the powers of 2 that keep them within a double.
import type { Level } from './blocks.js';
import type { Matrix } from './matrix.js';

/**
 * Quantities to be added up over time, one to a column. At light load the time between closings
 * overflows a double, so the first `scaled` columns are held as multiples of a power of 2. The
 * rest are earned only while the door is closed, and need no scale.
 */
export interface Rewards {
  readonly columns: number;
  readonly scaled: number;
  /** Adds the rate at which each phase (row) of a level earns, the scaled columns times `scale`. */
  earn(out: Matrix, count: number, level: Level, isOpen: boolean, scale: number): Matrix;
}

/** Multiplies the scaled columns by `factor`. */
export function rescale(earned: Matrix, { scaled }: Rewards, factor: number): Matrix {
  if (factor === 1) return earned;
  const { values, start, rows, columns } = earned;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < scaled; j++) values[start + i * columns + j] *= factor;
  }
  return earned;
}

/** The exponent of 2 by which to shrink numbers that sum to `size`, so that no step overflows. */
export function shiftFor(size: number): number {
  return size > 1e30 ? Math.floor(Math.log2(size)) : 0;
}

const HALVINGS = Float64Array.from({ length: 1075 }, (_, i) => 2 ** -i);

/** 2 to a whole power of 0 or less. Every level takes several, and `**` is slow. */
export function powerOfTwo(exponent: number): number {
  return exponent < -1074 ? 0 : HALVINGS[-exponent | 0];
}
