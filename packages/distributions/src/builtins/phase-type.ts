import { realArithmetic, type Arithmetic, type Term } from '../formula/arithmetic.js';
import { sum } from '../numerics/sum.js';
import { TINY } from '../numerics/tiny.js';
import { defineDistribution, type ParameterProblem } from '../plugin.js';
import { checkTotal, normalized, pick } from './common.js';

const MAX_PHASES = 50;

type Matrix = readonly (readonly number[])[];

interface Chain {
  /** Rates between phases, with 0 on the diagonal, and from each phase to the end. */
  readonly moves: number[][];
  readonly exits: number[];
}

function chainOf(generator: Matrix): Chain {
  return {
    moves: generator.map((row, i) => row.map((rate, j) => (i === j ? 0 : rate))),
    exits: generator.map((row, i) => {
      const exit = -sum(row.length, (j) => row[j]);
      return Math.abs(exit) < -1e-13 * row[i] ? 0 : exit;
    }),
  };
}

/** Solves (sI − T)x = b. Each pivot is the sum of the rates out of its phase, so nothing cancels. */
function solve(
  { moves, exits }: Chain,
  s: Term,
  b: readonly number[],
  { add, mul, div }: Arithmetic,
): Term[] {
  const rates: Term[][] = moves.map((row) => [...row]);
  const leaks = exits.map((exit) => add(s, exit));
  const x: Term[] = [...b];
  const pivots = rates.map((row, i) => {
    const pivot = add(leaks[i], ...row.slice(i + 1).filter((rate) => rate !== 0));
    for (let k = i + 1; k < rates.length; k++) {
      if (rates[k][i] === 0) continue;
      const share = div(rates[k][i], pivot);
      leaks[k] = add(leaks[k], mul(share, leaks[i]));
      x[k] = add(x[k], mul(share, x[i]));
      for (let j = i + 1; j < row.length; j++) rates[k][j] = add(rates[k][j], mul(share, row[j]));
    }
    return pivot;
  });
  for (let i = x.length - 1; i >= 0; i--) {
    const onward = rates[i].flatMap((rate, j) => (j > i && rate !== 0 ? [mul(rate, x[j])] : []));
    x[i] = div(add(x[i], ...onward), pivots[i]);
  }
  return x;
}

function solveReal(chain: Chain, s: number, b: readonly number[]): number[] {
  return solve(chain, s, b, realArithmetic) as number[];
}

function dot(x: readonly number[], y: readonly number[]): number {
  return x.reduce((total, value, i) => total + value * y[i], 0);
}

function checkGenerator(generator: Matrix, size: number): ParameterProblem | undefined {
  const fault = (problem: string, mend: string): ParameterProblem => ({
    parameter: 'generator',
    problem,
    mend,
  });
  if (size > MAX_PHASES) return fault(`is past the limit of ${MAX_PHASES} phases`, 'Use fewer');
  if (generator.length !== size || generator.some((row) => row.length !== size)) {
    return fault(`is not ${size} by ${size}`, 'Give a row and a column for each entry of initial');
  }
  const chain = chainOf(generator);
  if ([chain.exits, ...chain.moves].flat().some((rate) => rate < 0)) {
    return fault(
      'has a negative rate',
      'Make entries off the diagonal 0 or more, and row sums 0 or less',
    );
  }
  if (solveReal(chain, 0, Array(size).fill(1)).every(Number.isFinite)) return undefined;
  return fault(
    'has phases from which the service never ends',
    'Give one of them a row sum below 0',
  );
}

export default defineDistribution({
  name: 'phase-type',
  description: 'The time that a Markov chain takes to leave its phases',
  parameters: {
    initial: {
      type: 'list',
      min: 0,
      example: [1, 0],
      description: 'probability of starting in each phase',
    },
    generator: {
      type: 'matrix',
      unit: 'rate',
      description: 'rates between phases; the diagonal holds minus the total rate out',
      example: [
        [-2, 1],
        [0, -1],
      ],
    },
  },
  check: ({ initial, generator }) =>
    checkTotal('initial', initial) ?? checkGenerator(generator, initial.length),
  prepare({ initial, generator }) {
    const chain = chainOf(generator);
    const remaining = solveReal(chain, 0, Array(initial.length).fill(1));
    return { start: normalized(initial), chain, remaining };
  },
  mean: ({ start, remaining }) => dot(start, remaining),
  variance: ({ start, chain, remaining }) =>
    2 * dot(start, solveReal(chain, 0, remaining)) - dot(start, remaining) ** 2,
  lst: (s, { start, chain }, math) =>
    math.add(...solve(chain, s, chain.exits, math).map((value, i) => math.mul(start[i], value))),

  /** `phases` is the chance that the service is still in each phase at the j-th arrival. */
  arrivalCounts(rate, count, { start, chain, remaining }) {
    const toPhase = start.map((_, j) =>
      solveReal(
        chain,
        rate,
        start.map((_, i) => (i === j ? rate : 0)),
      ),
    );
    const endsFirst = solveReal(chain, rate, chain.exits);
    const probabilities = new Float64Array(count);
    let phases = start;
    for (let j = 0; j < count && phases.some((chance) => chance > 0); j++) {
      probabilities[j] = dot(phases, endsFirst);
      phases = toPhase
        .map((column) => dot(phases, column))
        .map((chance) => (chance > TINY ? chance : 0));
    }
    return {
      probabilities,
      tail: sum(phases.length, (i) => phases[i]),
      excess: rate * dot(phases, remaining),
    };
  },

  sample(random, { start, chain }) {
    let time = 0;
    for (let phase = pick(random, start); phase < start.length;) {
      const rates = [...chain.moves[phase], chain.exits[phase]];
      time -= Math.log(random()) / sum(rates.length, (i) => rates[i]);
      phase = pick(random, normalized(rates));
    }
    return time;
  },
});
