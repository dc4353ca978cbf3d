import { solve, waitingTimes } from '@fpolicy/core';
import { listShownMeasures } from '@fpolicy/core/contract';
import { erlang } from '@fpolicy/distributions';
import { optimize } from '@fpolicy/optimizer';
import { simulate } from '@fpolicy/simulator';
import { referenceRows, worstError, type Row } from '../reference/rows.js';
import type { Section } from './timing.js';

const solved = ({ queue }: Row): unknown => solve(queue);
const optimized = ({ queue, costs }: Row): unknown => optimize(queue, costs);
function delayed({ queue }: Row): unknown {
  const delays = Object.entries(waitingTimes(queue));
  return {
    percentiles: Object.fromEntries(delays.map(([name, delay]) => [name, delay.percentiles()])),
  };
}

const FILES = {
  solve: solved,
  'solve-hard': solved,
  optimize: optimized,
  distributions: solved,
  waiting: delayed,
  'wider-solve': solved,
  'wider-optimize': optimized,
  'wider-waiting': delayed,
};

function printErrors(): void {
  for (const [name, compute] of Object.entries(FILES)) {
    const errors = referenceRows(name).map((row) => worstError(compute(row), row.expected));
    console.log(
      `  ${`${name}.json, ${errors.length} rows`.padEnd(34)}${Math.max(...errors)
        .toExponential(1)
        .padStart(9)}`,
    );
  }
}

function printCoverage(): void {
  const queue = {
    arrivalRate: 0.9,
    startupRate: 0.8,
    capacity: 8,
    threshold: 3,
    service: erlang({ k: 3, mean: 1 }),
  };
  const runs = Array.from(
    { length: 2000 },
    (_, seed) => simulate(queue, { seed, arrivals: 30_000 }).measures,
  );
  const exact = solve(queue).measures;
  const shares = listShownMeasures().map((name) => {
    const value = exact[name];
    const covering = runs
      .map((run) => run[name])
      .filter(({ low, high }) => low! <= value && value <= high!);
    return (100 * covering.length) / runs.length;
  });
  console.log(
    `  ${Math.min(...shares)}% to ${Math.max(...shares)}% of ${runs.length} runs, by measure`,
  );
}

export const accuracy: Section[] = [
  {
    name: 'accuracy',
    title: 'The worst relative error against each reference file',
    run: printErrors,
  },
  {
    name: 'coverage',
    title: "How often the simulator's 95% intervals hold the exact value",
    run: printCoverage,
  },
];
