// Defines the brief form of a policy that sweeps and variants hold, and the results of a sweep.
import type { Measures, Quantity } from '@fpolicy/core/contract';
import { pickDesign, type Design, type Obstacle, type Policy, type Step } from '@fpolicy/optimizer';
import type { Sweep, VariedInput } from '../format/sweep-spec.js';

/** An optimum as a publication prints it, and whether the computed one rounds to it. */
export interface Printed {
  readonly threshold: number;
  readonly cost: number;
  readonly thresholdAgrees: boolean;
  readonly costAgrees: boolean;
}

/** A policy in brief. Results of version 0.1.0 name no engine, and are all exact. */
export interface Outcome
  extends
    Design,
    Partial<Pick<Policy, 'engine' | 'clients' | 'intervals' | 'atRangeEnd' | 'tied'>> {
  readonly threshold: number;
  readonly capacity: number;
  readonly cost: number;
  /** The value of what is minimized, which is the cost unless the study says otherwise. */
  readonly objective: number;
  readonly feasible: boolean;
  readonly measures: Measures;
  /** The quantities that a sweep shows, with null for one too large for a number. */
  readonly values?: Partial<Record<Quantity, number | null>>;
}

export interface Point extends Outcome {
  readonly service: string;
  readonly case: string;
  readonly value: number;
  /** The value of the second input, in a two-way sweep. */
  readonly across?: number;
  readonly printed?: Printed;
  /** The best policy under the model that the study does not use. */
  readonly otherModel?: Outcome;
}

/** Which curve of a sweep something belongs to. */
export type SeriesName = Pick<Point, 'service' | 'case' | 'across'>;

/** A point on a curve. Of the measures, its `values` hold only those that the sweep shows. */
export type Sample = Omit<Outcome, 'measures'> & { readonly value: number };

/** A solved sweep. Its `set` has the study's own threshold, where that was held for want of a goal. */
export interface SweepResult extends Sweep {
  /** By path, what it varies or holds. Absent from the results of earlier versions. */
  readonly inputs?: Record<string, VariedInput>;
  /** What each point minimizes, where anything is searched. */
  readonly objective?: Quantity | 'cost';
  readonly points: Point[];
  /** Each series at values close enough to join. Absent where only the points are known. */
  readonly curves?: (SeriesName & { readonly samples: Sample[] })[];
  /** Every change of the best threshold, in order. Absent where they were not found. */
  readonly steps?: (SeriesName & Step)[];
  /** Why the curves or the steps are absent, where they were looked for. */
  readonly obstacle?: Obstacle;
}

export function toOutcome(policy: Policy): Outcome {
  const { threshold, capacity, engine, cost, feasible, measures } = policy;
  const values = Object.entries(policy.values ?? {}).map(([name, value]) => [
    name,
    value === Infinity ? null : value,
  ]);
  return {
    threshold,
    capacity,
    ...pickDesign(policy),
    engine,
    ...(policy.clients && { clients: policy.clients }),
    cost,
    objective: policy.objective.value,
    feasible,
    measures,
    ...(values.length > 0 && { values: Object.fromEntries(values) }),
    ...(policy.atRangeEnd && { atRangeEnd: policy.atRangeEnd }),
    ...(policy.tied && { tied: true }),
    ...(policy.intervals && { intervals: policy.intervals }),
  };
}
