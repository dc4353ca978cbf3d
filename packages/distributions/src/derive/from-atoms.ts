// Derives a distribution from its point masses.
import { countsOfAtoms } from '../numerics/atom-counts.js';
import { transformOfAtoms } from '../numerics/atom-transform.js';
import { countUpTo } from '../numerics/search.js';
import { sum, sumsFromEnd } from '../numerics/sum.js';
import type { Atoms } from '../plugin.js';
import { buildSampler } from '../sampling/table.js';
import { once, type Description } from './description.js';

export function sumMassAndMean({ times, weights }: Atoms): { mass: number; mean: number } {
  return {
    mass: sum(times.length, (i) => weights[i]),
    mean: sum(times.length, (i) => weights[i] * times[i]),
  };
}

function ascending(atoms: Atoms): Atoms {
  const { times, weights } = atoms;
  let sorted = 1;
  while (sorted < times.length && times[sorted - 1] <= times[sorted]) sorted++;
  if (sorted >= times.length) return atoms;
  const order = Array.from(times, (_, i) => i).sort((i, j) => times[i] - times[j]);
  return { times: order.map((i) => times[i]), weights: order.map((i) => weights[i]) };
}

export function fromAtoms(given: Atoms): Description {
  const atoms = ascending(given);
  const massFrom = once(() => sumsFromEnd(atoms.weights, 0));
  return {
    totals: () => sumMassAndMean(atoms),
    arrivalCounts: (rate, count) => countsOfAtoms(atoms, rate, count),
    transform: (line) => transformOfAtoms(atoms, line),
    survival: (time) => massFrom()[countUpTo(atoms.times, time)],
    sampler: () =>
      buildSampler({
        times: Array.from(atoms.times).flatMap((time) => [time, time]),
        survivals: Array.from(atoms.times).flatMap((_, i) => [
          i ? massFrom()[i] : 1,
          massFrom()[i + 1],
        ]),
      }),
  };
}
