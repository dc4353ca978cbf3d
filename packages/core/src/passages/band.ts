// Finds how many arrival counts of a service matter to the passages, and the work that they will take.
import { TINY } from '../numerics/columns.js';
import { countArrivals, type Counts } from '../numerics/counts.js';
import { InputError } from '../model/errors.js';
import type { Queue } from '../model/queue.js';
import { workByHalves } from './wide-band.js';

/** How many arrival counts matter, and the work that follows from it. */
export interface Band {
  readonly counts: Counts;
  /** m: a service with this many arrivals or more changes no digit of any result. */
  readonly width: number;
  /** The steps that the passages will take, roughly. */
  readonly work: number;
  /** The steps that all levels would take by the method of wide-band.ts. */
  readonly byHalves: number;
}

/** A term this small is a thousandth of the rounding error of a sum near 1. */
export const NEGLIGIBLE = 1e-19;
/** Counts fetched beyond the band, to give a backward recurrence a run-up. */
export const RUN_UP = 48;
/** A judgement of how long a user will wait. Past it, the next engine answers. */
const MAX_WORK = 8e9;

/**
 * A little more than ln z, where the chance of filling d more places decays like z^−d.
 * Below load 1, z is the root above 1 of Σ Āᵢ₊₁ zⁱ = a₀.
 */
function decayRate({ exactly, atLeast }: Counts, length: number): number {
  let low = 1e-9;
  let high = 40;
  while (high > 1.01 * low) {
    const middle = Math.sqrt(low * high);
    const z = Math.exp(middle);
    // The sum stops once it is over a₀, or the terms that are left cannot bring it there.
    const most = length * z ** length;
    let sum = 0;
    for (let i = 1, power = z; i < length && sum <= exactly[0]; i++, power *= z) {
      if (sum + atLeast[i + 1] * most <= exactly[0]) break;
      if (atLeast[i + 1] > 0) sum += atLeast[i + 1] * power;
    }
    if (sum > exactly[0]) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * A jump of j places competes with j small steps, so its probability is weighed by zʲ. Counts that
 * were not read can only lower z, so none matters once their tail is below `least`.
 */
function findWidth(
  counts: Counts,
  load: number,
  capacity: number,
): { width: number; least: number } {
  let length = Math.min(counts.length, capacity);
  while (counts.atLeast[length - 1] < TINY) length--;
  if (length <= RUN_UP) return { width: length, least: TINY };
  const z = load < 1 ? Math.exp(decayRate(counts, length)) : 1;
  let width = 1;
  for (let j = 1, weight = z; j < length; j++, weight *= z) {
    if (counts.beyond[j - 1] * weight > NEGLIGIBLE) width = j + 1;
  }
  return { width, least: Math.max(TINY, NEGLIGIBLE * z ** -capacity) };
}

/**
 * The depth by which passages stop changing, by the diffusion approximation. In overload they
 * settle too, but it can take a depth of ρ², so nothing is counted on.
 */
function settlingDepth({ beyond }: Counts, width: number, load: number): number {
  if (load >= 1) return Infinity;
  let pairs = 0;
  for (let j = 1; j <= width; j++) pairs += beyond[j];
  return 2 * width + (50 * pairs) / (1 - load);
}

/** The steps that a pass over the band takes for this many levels. */
export function stepsUpTo(levels: number, width: number): number {
  const used = Math.min(levels, width);
  return used * (levels - used / 2);
}

export function checkWork(work: number): void {
  if (work <= MAX_WORK) return;
  throw new InputError(
    'capacity',
    `this queue needs about ${work.toExponential(0)} steps, past the work limit of 8e+9`,
    'Lower the capacity',
  );
}

/**
 * Finds the band. Below load 1 it reads the counts far beyond the band, because a heavy tail
 * can look negligible for a while and then outweigh the geometric decay.
 */
export function findBand({ service, arrivalRate, capacity }: Queue): Band {
  const load = arrivalRate * service.mean;
  for (let length = 64; ;) {
    if (length + RUN_UP >= capacity) length = capacity + RUN_UP;
    const counts = countArrivals(service, arrivalRate, length);
    const { width, least } = findWidth(counts, load, capacity);
    const rest = counts.beyond[counts.length - 1];
    if (counts.length >= capacity || rest < least) {
      const levels = Math.min(capacity, settlingDepth(counts, width, load));
      const byHalves = workByHalves(counts, width, capacity);
      const work = Math.min(stepsUpTo(levels, width), byHalves);
      checkWork(work);
      return { counts, width, work, byHalves };
    }
    // A geometric tail ends this many times further out.
    const further = Math.log(least) / Math.log(rest / load);
    length = Math.ceil(length * (further > 0 ? Math.min(Math.max(1.1 * further, 2), 32) : 32));
  }
}
