// Describes a service and the arrivals as small Markov chains. Times are in mean service times.
import { quietFactor, type Bursts } from '../model/arrivals.js';
import type { Phases } from '../model/service-time.js';
import { toSojourns } from './elimination.js';
import { Matrix, multiply, Sparse } from './matrix.js';

export interface ServiceChain {
  readonly initial: readonly number[];
  readonly moves: Sparse;
  /** The rate at which the time ends, from each phase. */
  readonly exits: readonly number[];
}

/** A Markovian arrival process. */
export interface ArrivalChain {
  /** The phase at time 0: a random moment of the bursts, or the start of a gap. */
  readonly initial: readonly number[];
  /** Changes of phase without an arrival: D₀, less its diagonal. */
  readonly moves: Sparse;
  /** Arrivals, by the phase before and after: D₁. */
  readonly arrivals: Sparse;
}

/** A phase-type time, with its rates multiplied by `speed`. */
export function serviceChain({ initial, generator }: Phases, speed: number): ServiceChain {
  const moves = new Sparse(initial.length, initial.length);
  const exits = generator.map((row, i) => {
    row.forEach((rate, j) => i !== j && moves.add(i, j, rate * speed));
    const exit = -row.reduce((sum, rate) => sum + rate);
    // A row that sums to 0 but for rounding has no exit.
    return exit > -4 * Number.EPSILON * row[i] ? exit * speed : 0;
  });
  const total = initial.reduce((sum, share) => sum + share);
  return { initial: initial.map((share) => share / total), moves, exits };
}

/** The rates at which a service ends, as one column. */
export function exitColumn({ exits }: ServiceChain): Sparse {
  const column = new Sparse(exits.length, 1);
  exits.forEach((exit, i) => column.add(i, 0, exit));
  return column;
}

/** The mean time until a service ends, from the phase where that is longest. */
export function longestMean({ moves, exits }: ServiceChain): number {
  const ones = new Matrix(moves.rows, 1, new Float64Array(moves.rows).fill(1));
  const sojourns = toSojourns(dense(moves), exits);
  return Math.max(...multiply(new Matrix(moves.rows, 1), sojourns, ones).values);
}

const emptyChain = (initial: number[]): ArrivalChain => ({
  initial,
  moves: new Sparse(initial.length, initial.length),
  arrivals: new Sparse(initial.length, initial.length),
});

export function poissonChain(rate: number): ArrivalChain {
  const chain = emptyChain([1]);
  chain.arrivals.add(0, 0, rate);
  return chain;
}

export function burstChain(bursts: Bursts, rate: number, unit: number): ArrivalChain {
  const { peak, share, duration } = bursts;
  const chain = emptyChain([share, 1 - share]);
  chain.arrivals.add(0, 0, rate * peak);
  chain.arrivals.add(1, 1, rate * quietFactor(bursts));
  chain.moves.add(0, 1, unit / duration);
  chain.moves.add(1, 0, ((unit / duration) * share) / (1 - share));
  return chain;
}

export function renewalChain({ initial, moves, exits }: ServiceChain): ArrivalChain {
  const arrivals = new Sparse(moves.rows, moves.rows);
  exits.forEach((exit, i) => initial.forEach((share, j) => arrivals.add(i, j, exit * share)));
  return { initial, moves, arrivals };
}

/** Every change of the arrival phase, which goes on whether or not the door is open. */
export function phaseChanges({ moves, arrivals }: ArrivalChain): Sparse {
  const changes = new Sparse(moves.rows, moves.rows);
  for (const part of [moves, arrivals]) {
    part.forEach((from, to, rate) => from !== to && changes.add(from, to, rate));
  }
  return changes;
}

export const dense = (sparse: Sparse): Matrix =>
  sparse.addTo(new Matrix(sparse.rows, sparse.columns));
