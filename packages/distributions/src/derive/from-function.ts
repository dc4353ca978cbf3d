// Derives a distribution from its density or its survival function, by integration.
import type { ArrivalCounts, ComplexValues, TransformLine } from '@fpolicy/core';
import { countsOfAtoms } from '../numerics/atom-counts.js';
import { findLongestRelevantTime, transformOfAtoms } from '../numerics/atom-transform.js';
import { integrate } from '../numerics/lobatto.js';
import { discretize, type Partition } from '../numerics/partition.js';
import { countUpTo } from '../numerics/search.js';
import { sum, sumsFromEnd } from '../numerics/sum.js';
import { buildSampler, tabulateSurvival } from '../sampling/table.js';
import { once, type Description } from './description.js';
import { sumMassAndMean } from './from-atoms.js';

/** The time beyond which the chance of fewer than `count` arrivals underflows. */
function countReach(rate: number, count: number): number {
  return (count + 40 * Math.sqrt(count) + 750) / rate;
}

/** ∫ f(t)·Poisson(j; λt) dt. A Poisson term is √(λt) wide, and a panel takes four such widths. */
function poissonIntegrals(panels: Partition, rate: number, count: number): ArrivalCounts {
  const width = (time: number): number => (4 * Math.sqrt(1 + rate * time)) / rate;
  return countsOfAtoms(discretize(panels, countReach(rate, count), width), rate, count);
}

/** ∫ f(t)·exp(−st) dt, on panels of two periods of the highest frequency. */
function laplaceIntegrals(panels: Partition, line: TransformLine): ComplexValues {
  const width = 12 / Math.hypot(line.damping, line.step * line.count);
  const atoms = discretize(panels, findLongestRelevantTime(line), () => width);
  return transformOfAtoms(atoms, line);
}

function integrals(panels: Partition): { mass: number; mean: number } {
  return sumMassAndMean(discretize(panels, 0, () => Infinity));
}

/**
 * A library's normalizing constant may have only seven digits. Dividing by the total mends that,
 * and the mean, which must still agree to nine, shows that nothing else was wrong.
 */
function rescaled(panels: Partition): Partition {
  const { f, edges, below, above } = panels;
  const mass = sum(panels.integrals.length, (i) => panels.integrals[i]) + below + above.weight;
  const miss = Math.abs(mass - 1);
  if (!(miss > 1e-12 && miss < 1e-6)) return panels;
  return {
    f: (time) => f(time) / mass,
    edges,
    integrals: panels.integrals.map((integral) => integral / mass),
    below: below / mass,
    above: { time: above.time, weight: above.weight / mass },
  };
}

export function fromDensity(given: () => Partition): Description {
  const panels = once(() => rescaled(given()));
  const massFrom = once(() => sumsFromEnd(panels().integrals, panels().above.weight));
  function survival(time: number): number {
    const { f, edges } = panels();
    const next = countUpTo(edges, time);
    if (next === 0) return 1;
    if (next === edges.length) return 0;
    return Math.min(1, integrate(f, time, edges[next]) + massFrom()[next]);
  }
  return {
    totals: () => integrals(panels()),
    arrivalCounts: (rate, count) => poissonIntegrals(panels(), rate, count),
    transform: (line) => laplaceIntegrals(panels(), line),
    survival,
    sampler: () => buildSampler(tabulateSurvival(survival, panels().edges)),
  };
}

/** P(N ≤ j) = λ∫(1 − survival)·Poisson(j), which keeps its digits where it is small. */
function countsAtMost(panels: Partition, rate: number, count: number): Float64Array {
  const edges = [...panels.edges];
  while (edges.at(-1)! < countReach(rate, count)) edges.push(2 * edges.at(-1)!);
  const cdf: Partition = {
    f: (time) => Math.max(0, 1 - panels.f(time)),
    edges,
    integrals: edges.slice(1),
    below: 0,
    above: { time: edges.at(-1)!, weight: 0 },
  };
  return poissonIntegrals(cdf, rate, count).probabilities.map((value) => value * rate);
}

export function fromSurvival(panels: () => Partition): Description {
  return {
    // An atom at time 0 makes the survival function start below 1, so only more than 1 is a fault.
    totals: () => ({
      mass: Math.max(1, panels().f(panels().edges[0])),
      mean: integrals(panels()).mass,
    }),

    arrivalCounts(rate, count) {
      // P(N > j) = λ∫survival·Poisson(j). Differences are taken on whichever side is small.
      const above = poissonIntegrals(panels(), rate, count);
      const more = above.probabilities.map((value) => value * rate);
      const firstPastHalf = more.findIndex((value) => value < 0.5);
      const lower = firstPastHalf < 0 ? count : firstPastHalf;
      const atMost = lower > 0 ? countsAtMost(panels(), rate, lower) : [];
      const probabilities = more.map((value, j) =>
        Math.max(0, j < lower ? atMost[j] - (atMost[j - 1] ?? 0) : (more[j - 1] ?? 1) - value),
      );
      return { probabilities, tail: more[count - 1], excess: above.tail * rate };
    },

    transform(line) {
      const { re, im } = laplaceIntegrals(panels(), line);
      const frequency = (k: number): number => (k + 0.5) * line.step;
      return {
        re: re.map((value, k) => 1 - line.damping * value + frequency(k) * im[k]),
        im: im.map((value, k) => -line.damping * value - frequency(k) * re[k]),
      };
    },

    survival: (time) => panels().f(time),
    sampler: () => buildSampler(tabulateSurvival(panels().f, panels().edges)),
  };
}
