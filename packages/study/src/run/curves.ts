// Finds what lies between the points of a sweep: its true curves, and the steps of the best threshold.
import { leadingMeasure } from '@fpolicy/core/contract';
import { traceSweep, type Policy, type Problem } from '@fpolicy/optimizer';
import type { Sweep } from '../format/sweep-spec.js';
import { toOutcome, type Sample, type SeriesName, type SweepResult } from './outcomes.js';

/** A second input with more values than this is drawn only as a map, which needs no curves. */
export const MOST_LEVELS = 6;

/** One series of a sweep, with the policies at its points. */
export interface SolvedSeries {
  readonly name: SeriesName;
  readonly solved: { readonly value: number; readonly policy: Policy }[];
  problemAt(value: number): Problem;
}

function toSample(value: number, policy: Policy, { show }: Sweep): Sample {
  const { measures, values, ...outcome } = toOutcome(policy);
  const { meanTimeInSystem, blockingProbability } = measures;
  const leading = leadingMeasure(policy);
  const usual = { meanTimeInSystem, blockingProbability, [leading]: measures[leading] };
  return { value, ...outcome, values: show ? values : usual };
}

/** The curves of a sweep whose input takes any number, and its steps if it searches the threshold. */
export function findCurves(
  sweep: Sweep,
  series: SolvedSeries[],
  optimizes: boolean,
): Pick<SweepResult, 'curves' | 'steps' | 'obstacle'> {
  // A point whose backlog grows without end is left out, so a series may have fewer values than its sweep.
  const isShort = series.some(({ solved }) => new Set(solved.map(({ value }) => value)).size < 2);
  if (isShort || (sweep.across?.values.length ?? 1) > MOST_LEVELS) return {};
  const traces = traceSweep(series);
  if (typeof traces === 'string') return { obstacle: traces };
  const curves = traces.map(({ samples }, i) => ({
    ...series[i].name,
    samples: samples.map(({ value, policy }) => toSample(value, policy, sweep)),
  }));
  if (!optimizes) return { curves };
  const steps: SweepResult['steps'] = [];
  for (const [i, { steps: own }] of traces.entries()) {
    if (typeof own === 'string') return { curves, obstacle: own };
    steps.push(...own.map((step) => ({ ...series[i].name, ...step })));
  }
  return { curves, steps };
}
