// A phase-type time as a Markov chain, and the mean times that follow from it.
import type { Phases } from '@fpolicy/core';
import { phaseSolver } from '@fpolicy/core/numerics';
import { sum } from '../numerics/sum.js';

/** A generator without its diagonal, which could only be used by subtracting. */
export interface Chain {
  /** Rates between phases, with 0 on the diagonal, and from each phase to the end. */
  readonly moves: number[][];
  readonly exits: number[];
}

export function buildChain(generator: Phases['generator']): Chain {
  return {
    moves: generator.map((row, i) => row.map((rate, j) => (i === j ? 0 : rate))),
    exits: generator.map((row, i) => {
      const exit = -sum(row.length, (j) => row[j]);
      return Math.abs(exit) < -1e-13 * row[i] ? 0 : exit;
    }),
  };
}

/** Solves −Tx = `rates`: from each phase, the mean reward until the end. By default that is the time. */
export function findRewards({ moves, exits }: Chain, rates = exits.map(() => 1)): number[] {
  const column = rates.map((rate) => [rate]);
  return [...phaseSolver(moves, exits, column)(0, 0).re];
}

export function dot(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}
