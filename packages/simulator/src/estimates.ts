// From the tallies of a policy to its measures and their intervals.
import {
  byMeasure,
  MEASURE_NAMES,
  MEASURES,
  readMeasures,
  type Bounds,
  type Measures,
  type Queue,
  type Totals,
  type Weights,
} from '@fpolicy/core/contract';
import { addTotals } from './batches.js';
import { halfWidth, ratioHalfWidth, residualsOf, skewedBounds } from './intervals.js';
import { spellOf } from './spell.js';

/** The two totals of a measure, batch by batch. */
function columnsOf(name: keyof Measures, tallies: readonly Totals[], queue: Queue): number[][] {
  const { top, bottom } = MEASURES[name];
  return [top, bottom].map((part) => tallies.map((tally) => part(tally, queue)));
}

const mostOf = (name: keyof Measures): number => (MEASURES[name].unit === 'share' ? 1 : Infinity);

/** The measures of all batches together. */
export function observed(batches: readonly Totals[], queue: Queue): Measures {
  return readMeasures(batches.reduce(addTotals), queue);
}

/** In the long run, all that the servers cannot take is lost. A trace has no long run. */
export function leastLoss({ arrivalRate, service, servers = 1, arrivals }: Queue): number {
  const overload = 1 - servers / (arrivalRate * service.mean);
  return arrivals?.type !== 'trace' && overload > 1e-12 ? overload : 0;
}

const BOUND = { boundOnly: true } as const;

interface Estimate extends Bounds {
  readonly value: number;
  /** By batch, its share in the error of the value. */
  readonly residuals: number[];
}

export interface Estimates {
  readonly measures: Measures;
  readonly intervals: Record<keyof Measures, Bounds>;
  sumInterval(weights: Weights): Bounds;
}

/** From batches or repeats that are nearly independent. With `certain`, nothing unseen can happen. */
export function estimate(
  tallies: readonly Totals[],
  queue: Queue,
  threshold: number,
  certain = false,
): Estimates {
  const seen = observed(tallies, queue);
  const spell = certain ? {} : spellOf(queue, threshold);
  const all = byMeasure((name): Estimate => {
    const [tops, bottoms] = columnsOf(name, tallies, queue);
    const residuals = residualsOf(tops, bottoms);
    const [value, most] = [seen[name], mostOf(name)];
    if (!spell[name]) {
      // A trace may never close the door, but in the long run every queue does.
      const never = queue.arrivals?.type === 'trace' && bottoms.every((bottom) => bottom === 0);
      const half = never ? 0 : ratioHalfWidth(residuals, bottoms);
      return {
        value,
        residuals,
        low: Math.max(0, value - half),
        high: Math.min(most, value + half),
      };
    }
    // The guess gives way as batches show what spells really add.
    const shown = tops.filter((top) => top > 0).length;
    const total = bottoms.reduce((sum, bottom) => sum + bottom);
    const { low, high } = skewedBounds(
      value,
      residuals,
      spell[name] / (total || 1) / (1 + shown) ** 2,
    );
    return { value, residuals, low, high: Math.min(most, high), ...(shown === 0 && BOUND) };
  });

  const [counted, least] = [all.blockingProbability, leastLoss(queue)];
  // A run that loses less than the overload ended before the queue had filled.
  const short = least > 0 && (counted.high < least || counted.value === 0);
  const high = Math.min(1, least + counted.high - counted.value);
  const loss = short ? { residuals: counted.residuals, value: least, low: least, high } : counted;
  all.blockingProbability = { ...loss, value: loss.value || loss.high };
  const admitted = (lost: number): number => queue.arrivalRate * (1 - lost);
  all.throughput = {
    value: admitted(loss.value),
    residuals: all.throughput.residuals,
    low: admitted(loss.high),
    high: admitted(loss.low),
  };

  function sumInterval(weights: Weights): Bounds {
    const residuals = tallies.map(() => 0);
    let [sum, below, above] = [0, 0, 0];
    for (const name of MEASURE_NAMES) {
      const weight = weights[name];
      if (!weight) continue;
      const { low, high, boundOnly, residuals: own } = all[name];
      const value = boundOnly ? 0 : all[name].value;
      own.forEach((residual, i) => (residuals[i] += weight * residual));
      // The sum also takes whatever a skewed interval has beyond a symmetric one.
      const reach = [weight * (low - value), weight * (high - value)];
      const half = Math.abs(weight) * halfWidth(own);
      sum += weight * value;
      below += Math.max(0, -Math.min(...reach) - half);
      above += Math.max(0, Math.max(...reach) - half);
    }
    const half = halfWidth(residuals);
    const least = Object.values(weights).every((weight) => weight >= 0) ? 0 : -Infinity;
    const unknown = sum === 0 && above > 0 && BOUND;
    return { low: Math.max(least, sum - half - below), high: sum + half + above, ...unknown };
  }

  return {
    measures: byMeasure((name) => all[name].value),
    intervals: byMeasure((name) => {
      const { low, high, boundOnly } = all[name];
      return { low, high, ...(boundOnly && BOUND) };
    }),
    sumInterval,
  };
}
