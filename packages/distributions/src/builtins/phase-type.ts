// The time that a Markov chain takes to leave its phases, from one drawn by `initial` (α), at the
// rates in `generator` (T): P(S > t) = α·exp(Tt)·1.
// Source: Neuts, Matrix-Geometric Solutions in Stochastic Models, Johns Hopkins, 1981.
import { buildChain, dot, findRewards } from '../phases/chain.js';
import { phasesProblem } from '../phases/check.js';
import { defineDistribution } from '../plugin.js';
import { normalized } from './common.js';

/** A judgement: each point of the transform takes the cube of the size in work. */
const MAX_SIZE = 50;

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
    initial.length > MAX_SIZE
      ? {
          parameter: 'generator',
          problem: `is past the limit of ${MAX_SIZE} phases`,
          mend: 'Use fewer',
        }
      : phasesProblem({ initial: [...initial], generator }),
  prepare({ initial, generator }) {
    const chain = buildChain(generator);
    const phases = { initial: [...initial], generator };
    return { start: normalized(initial), chain, remaining: findRewards(chain), phases };
  },
  mean: ({ start, remaining }) => dot(start, remaining),
  variance: ({ start, chain, remaining }) =>
    2 * dot(start, findRewards(chain, remaining)) - dot(start, remaining) ** 2,
  phases: ({ phases }) => phases,
});
