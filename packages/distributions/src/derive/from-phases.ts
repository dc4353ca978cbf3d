// Derives a distribution from its phases.
import type { ArrivalCounts, ComplexValues, Phases, TransformLine } from '@fpolicy/core';
import { track } from '@fpolicy/core/contract';
import { complexZeros, phaseSolver, phaseTransform } from '@fpolicy/core/numerics';
import { normalized, pick } from '../builtins/common.js';
import { sum } from '../numerics/sum.js';
import { TINY } from '../numerics/tiny.js';
import { buildChain, dot, findRewards, type Chain } from '../phases/chain.js';
import { transientMean } from '../phases/transient.js';
import { once, type Description, type Sampler } from './description.js';

/** Follows the chain from phase to phase. The end is the target after the last phase. */
function walker(start: readonly number[], { moves, exits }: Chain): Sampler {
  const steps = moves.map((row, i) => {
    const rates = [...row, exits[i]];
    const targets = [...rates.keys()].filter((j) => rates[j] > 0);
    const chances = normalized(rates);
    const outflow = sum(rates.length, (j) => rates[j]);
    return { outflow, targets, chances: targets.map((j) => chances[j]) };
  });
  return (random) => {
    let time = 0;
    for (let phase = pick(random, start); phase < start.length;) {
      const { outflow, targets, chances } = steps[phase];
      time -= Math.log(random()) / outflow;
      phase = targets[pick(random, chances)];
    }
    return time;
  };
}

export function fromPhases({ initial, generator }: Phases): Description {
  const start = normalized(initial);
  const chain = buildChain(generator);
  const remaining = findRewards(chain);
  const survival = once(() => transientMean(start, chain, Array(start.length).fill(1)));
  const density = once(() => transientMean(start, chain, chain.exits));

  /** `phases` is the chance that the service is still in each phase at the j-th arrival. */
  function arrivalCounts(rate: number, count: number): ArrivalCounts {
    // From each phase, the chances that the next arrival finds each phase, or that the end comes first.
    const right = chain.exits.map((exit, i) => [
      ...start.map((_, j) => (i === j ? rate : 0)),
      exit,
    ]);
    const { re } = phaseSolver(chain.moves, chain.exits, right)(rate, 0);
    const toPhase = right[0].map((_, j) => start.map((_, i) => re[i * (start.length + 1) + j]));
    const endsFirst = toPhase.pop()!;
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
  }

  function transform({ damping, step, count }: TransformLine): ComplexValues {
    const at = phaseTransform(start, chain.moves, chain.exits);
    const { re, im } = complexZeros(count);
    track('Transforming the service time', (advance) => {
      for (let k = 0; k < count; k++) {
        [re[k], im[k]] = at(damping, (k + 0.5) * step);
        if (k % 64 === 63) advance(k / count);
      }
    });
    return { re, im };
  }

  return {
    totals: () => ({ mass: 1, mean: dot(start, remaining) }),
    arrivalCounts,
    transform,
    survival: (time) => Math.min(1, survival()(time)),
    density: (time) => density()(time),
    sampler: () => walker(start, chain),
    phases: { initial, generator },
  };
}
