import { chooseEngine } from '@fpolicy/core';
import type { Solver } from '@fpolicy/core/contract';
import type { Problem } from '@fpolicy/optimizer';

/** The solver whose numbers are reported. Where any are random, no search has seen them. */
export function createSolver({ queue, engines }: Problem, capacity: number): Solver {
  const { solver } = chooseEngine({ ...queue, capacity }, engines);
  return solver.fresh?.(0) ?? solver;
}
