// Measures a gap between arrivals in steps: the events of a Poisson process whose rate γ is at least that of
// anything in the queue (uniformization). A gap holds r steps with the chance aᵣ of r Poisson arrivals
// at rate γ, which every distribution supplies. Each step ends an exponential time of rate ν with the chance
// p = ν/γ. So a gap ends before that time with the chance Σ aᵣ·(1 − p)ʳ, and otherwise has r steps left after
// it with the chance a′ᵣ, where a′ᵣ₋₁ = p·aᵣ + (1 − p)·a′ᵣ. `race` runs this from the far end. As p ≤ 1, each
// step is an average of positive numbers, and no error grows. Times are in mean service times.
import { InputError } from '../model/errors.js';
import type { ServiceTime } from '../model/service-time.js';
import { TINY, UNDERFLOW } from '../numerics/columns.js';
import { countArrivals, type Counts } from '../numerics/counts.js';
import { describeStartup } from '../passages/startup.js';

/** A queue with renewal arrivals and exponential servers, whose service rate is 1. */
export interface Rates {
  readonly gap: ServiceTime;
  readonly servers: number;
  readonly startupRate: number;
  readonly capacity: number;
}

/** The distribution of the steps that are left in a gap. Its total need not be 1. */
export interface Steps {
  readonly rate: number;
  /** Entry r is the chance that exactly r steps are left. */
  readonly chances: Float64Array;
  /** The chance of more steps than are listed. Such a gap is negligible, or it empties the queue. */
  tail: number;
  /** The steps that are left in those gaps, weighted by their chances. */
  tailSteps: number;
}

/** A chance of exp(−`NEGLIGIBLE`) = 2e-22 changes no digit of a sum of a million terms. */
export const NEGLIGIBLE = 50;
/** Counting more steps than this takes seconds for a gap that is given by its density. */
const MOST_STEPS = 2 ** 22;

export function refuseSize(problem: string): InputError {
  const mend =
    'Lower it, use fewer servers, or simulate it with @fpolicy/study or @fpolicy/simulator';
  return new InputError('capacity', `with these gaps between arrivals, ${problem}`, mend);
}

export const countGap = ({ gap }: Rates, rate: number, length: number): Counts =>
  countArrivals(gap, rate, length, 'arrivals.gap');

/** The steps after which a full queue is empty but for a chance of exp(−`exponent`), by Chernoff's bound. */
function stepsToEmpty({ servers, capacity }: Rates, rate: number, exponent: number): number {
  const waiting = capacity - servers;
  const line = rate === servers ? waiting : waiting + Math.sqrt(2 * waiting * exponent) + exponent;
  return Math.ceil((rate / servers) * line + rate * (exponent + Math.log(servers)));
}

/**
 * Counts the steps in a whole gap, until the rest has a share of exp(−`exponent`) or would find the
 * queue empty. So a heavy tail is not cut off. `exponent` sets only the first of these ends: once the queue
 * is empty, further steps change nothing. How the list grows, from 64, affects only the speed.
 */
export function countSteps(rates: Rates, rate: number, exponent: number): Counts {
  const mean = rate * rates.gap.mean;
  const least = Math.max(TINY, Math.exp(-exponent) * Math.min(1, mean));
  let counts = countGap(rates, rate, 64);
  // At light load the few gaps that end before the queue is empty decide the loss.
  const rarity = Math.min(UNDERFLOW, -Math.log(counts.exactly[0]));
  const most = stepsToEmpty(rates, rate, NEGLIGIBLE + rarity);
  while (counts.length < most && counts.beyond[counts.length - 1] > least) {
    const length = Math.min(most, Math.ceil(Math.max(3 * counts.length, 2 * mean)));
    if (length > MOST_STEPS)
      throw refuseSize('one gap can hold too many events for an exact answer');
    counts = countGap(rates, rate, length);
  }
  let length = Math.min(counts.length, most);
  while (length > 2 && counts.beyond[length - 2] <= least) length--;
  return { ...counts, length };
}

export function toSteps({ exactly, atLeast, beyond, length }: Counts, rate: number): Steps {
  const tail = atLeast[length];
  return {
    rate,
    chances: exactly.slice(0, length),
    tail,
    tailSteps: beyond[length] + length * tail,
  };
}

/**
 * Finds what is left of the current gap after a startup that began with a gap, and the arrivals meanwhile.
 * `describeStartup` counts Poisson events after a startup that ends within a random time. Here that time is
 * a gap and the events are steps. Gaps repeat until the startup ends in one, which has the chance `opens`.
 */
export function afterStartup(
  { gap, startupRate }: Rates,
  counts: Counts,
  rate: number,
): { steps: Steps; arrivals: number } {
  const band = { counts, width: counts.length };
  const startup = describeStartup({ service: gap, arrivalRate: rate, startupRate }, band);
  const inOneGap = toSteps(startup.counts, rate);
  const steps = noSteps(inOneGap);
  addSteps(steps, 1 / startup.opens, inOneGap);
  return { steps, arrivals: startup.staysShut / startup.opens };
}

export function noSteps({ rate, chances }: Steps): Steps {
  return { rate, chances: new Float64Array(chances.length), tail: 0, tailSteps: 0 };
}

export const copySteps = (steps: Steps): Steps => ({ ...steps, chances: steps.chances.slice() });

export function addSteps(sum: Steps, weight: number, { chances, tail, tailSteps }: Steps): void {
  const least = TINY / weight;
  for (let r = 0; r < chances.length; r++) {
    if (chances[r] > least) sum.chances[r] += weight * chances[r];
  }
  sum.tail += weight * tail;
  sum.tailSteps += weight * tailSteps;
}

/** The time that is left, weighted by its chances. */
export function timeLeft({ rate, chances, tailSteps }: Steps): number {
  return chances.reduce((sum, chance, r) => sum + r * chance, tailSteps) / rate;
}

/** The chances that the gap ends before an exponential time does, and that the gap outlasts that time. */
export interface Race {
  readonly ends: number;
  readonly outlasts: number;
}

/**
 * Races the gap against an exponential time that is no faster than the steps, and leaves in `steps`
 * the gaps that outlast it. Both chances are sums of positive terms.
 */
export function race(steps: Steps, rate: number): Race {
  const { chances, tail } = steps;
  const share = rate / steps.rate;
  let ends = 0;
  let outlasts = tail;
  for (let r = chances.length - 1; r >= 0; r--) {
    const left = share * ends;
    ends = chances[r] + (1 - share) * ends;
    if (ends < TINY) ends = 0;
    chances[r] = left;
    outlasts += left;
  }
  steps.tailSteps = Math.max(0, steps.tailSteps - tail / share);
  return { ends, outlasts };
}

/** Races a whole gap. All counts from c up have one rate, so keeping the last result saves 30% of a solve. */
export function raceWhole(whole: Steps): (rate: number) => Race & { readonly left: Steps } {
  let last: (Race & { rate: number; left: Steps }) | undefined;
  return (rate) => {
    if (last?.rate === rate) return last;
    const left = copySteps(whole);
    return (last = { rate, left, ...race(left, rate) });
  };
}
