// Tabulates what can happen in one whole gap G, which all policies share. With b servers busy, the gap holds
// no departure with the chance `stays[b]` = E[exp(−bG)]. `falls[b]` = 1 − E[exp(−bG)], and
// `changes[b]` = 1 − E[exp(−(b + β)G)]. Each comes from `race` as a sum of its own, so a small one keeps
// its digits. During a startup the steps come at the rate c + β. The startup outlasts a gap of k steps if
// all k are the servers', so `outlasted[k]` = aₖ·(c/(c + β))ᵏ.
import { MOST_BYTES, MOST_WORK } from '../levels/plan.js';
import {
  countGap,
  countSteps,
  afterStartup,
  NEGLIGIBLE,
  raceWhole,
  refuseSize,
  toSteps,
  type Rates,
  type Steps,
} from './steps.js';

/** A startup whose rate is over this multiple of cμ uses `CurrentGap.waitGivenArrivals`, which is then stable. */
export const FAST_STARTUP = 3;

export interface Startup {
  /** A whole gap in steps at the rate cμ + β. The share `departing` of them are steps of the servers. */
  readonly whole: Steps;
  readonly departing: number;
  readonly isFast: boolean;
  /** Entry k is the chance that a gap ends before the startup does, after k steps of the servers. */
  readonly outlasted: Float64Array;
  /** By count up to c: the chance that a departure or the startup's end comes within a gap. */
  readonly changes: Float64Array;
}

export interface Plan extends Rates {
  /** A whole gap in steps at the rate cμ, so that each is a departure while every server is busy. */
  readonly whole: Steps;
  /** Entry k is the chance of more than k steps. */
  readonly moreThan: Float64Array;
  /** By count up to c: the chances that a gap holds no departure, and that it holds one or more. */
  readonly stays: Float64Array;
  readonly falls: Float64Array;
  /** The gap after a startup, and the arrivals lost in it. */
  readonly started: { readonly steps: Steps; readonly arrivals: number };
  /** An instant startup is left out. */
  readonly startup?: Startup;
}

/** Multiplies entry k of `values` by `ratio`ᵏ, as far as `out` goes. */
export function discount(out: Float64Array, values: Float64Array, ratio: number): Float64Array {
  for (let k = 0, power = 1; k < out.length; k++, power *= ratio) out[k] = values[k] * power;
  return out;
}

/** The steps at the rate cμ that a startup outlasts with a chance of exp(−`exponent`). */
export const stepsOutlasted = ({ servers, startupRate }: Rates, exponent: number): number =>
  Math.ceil(exponent / Math.log1p(startupRate / servers)) + 1;

const byCount = (servers: number, value: (count: number) => number): Float64Array =>
  new Float64Array(servers + 1).map((_, count) => count && value(count));

function planStartup(rates: Rates, mostSteps: number): Startup {
  const { servers, startupRate } = rates;
  const rate = servers + startupRate;
  const isFast = startupRate > FAST_STARTUP * servers;
  const reach = stepsOutlasted(rates, NEGLIGIBLE);
  const counts = isFast ? countGap(rates, rate, reach) : countSteps(rates, rate, NEGLIGIBLE);
  const whole = toSteps(counts, rate);
  const departing = servers / rate;
  const length = Math.min(reach, mostSteps, counts.length);
  const race = raceWhole(whole);
  return {
    whole,
    departing,
    isFast,
    outlasted: discount(new Float64Array(length), whole.chances, departing),
    changes: byCount(servers, (count) => race(count + startupRate).outlasts),
  };
}

/** Estimates the work at once, and defers the plan itself until it is needed. */
export function sizePlan(rates: Rates): { work: number; makePlan(): Plan } {
  const { servers, capacity, startupRate } = rates;
  const counts = countSteps(rates, servers, NEGLIGIBLE);
  // Each level passes over the steps about 16 times, and keeps 6 rows of them below c.
  const work = 16 * capacity * counts.length;
  if (work > MOST_WORK || 6 * 8 * servers * counts.length > MOST_BYTES) {
    throw refuseSize('an exact answer is past the limit on work and memory');
  }
  function makePlan(): Plan {
    const whole = toSteps(counts, servers);
    const race = raceWhole(whole);
    const falls = new Float64Array(servers + 1);
    const stays = byCount(servers, (count) => {
      falls[count] = race(count).outlasts;
      return race(count).ends;
    });
    return {
      ...rates,
      whole,
      moreThan: counts.atLeast.subarray(1, counts.length + 1),
      stays,
      falls,
      started: afterStartup(rates, counts, servers),
      startup: startupRate < Infinity ? planStartup(rates, counts.length) : undefined,
    };
  }
  return { work, makePlan };
}
