// Handles a startup of any distribution by uniformization: the closed queue steps at the events of a
// Poisson process, and the distribution's `arrivalCounts` give the number of steps in a startup.
import { InputError } from '../model/errors.js';
import type { ServiceTime } from '../model/service-time.js';
import { countArrivals, type Counts } from '../numerics/counts.js';
import type { Chains, Level } from './blocks.js';
import { dense, longestMean, phaseChanges } from './chains.js';
import { MIXED, rowSpread } from './elimination.js';
import { Matrix, multiply, Sparse } from './matrix.js';

export interface Uniformized {
  /** θ, steps per mean service time. */
  readonly rate: number;
  /** The distribution of the number of steps in a startup. The last entry holds the whole tail. */
  readonly counts: Counts;
  /** The steps after which the startup has ended, or only the arrival phase still moves. */
  readonly busySteps: number;
}

/** Steps are 17/16 as fast as any move, so the chance of staying put, a difference, is at least 1/17. */
export const MARGIN = 1.0625;

/** The chance of one step within a level, staying put included, and of one step down. */
export function stepChances(
  level: Pick<Level, 'closed' | 'down' | 'departureRates'>,
  rate: number,
): { within: Sparse; down: Sparse } {
  const within = new Sparse(level.down.rows, level.down.rows);
  const down = new Sparse(level.down.rows, level.down.columns);
  level.closed.forEach((from, to, own) => within.add(from, to, own / rate));
  level.down.forEach((from, to, own) => down.add(from, to, own / rate));
  level.closed.rowSums().forEach((out, i) => {
    within.add(i, i, 1 - (out + level.departureRates[i]) / rate);
  });
  return { within, down };
}

/** The greatest rate at which a server changes phase or finishes, or a customer leaves the line. */
export function fastestService(
  { service, servers, abandonment }: Chains,
  capacity: number,
): number {
  const perServer = Math.max(...service.moves.rowSums().map((out, i) => out + service.exits[i]));
  return servers * perServer + (capacity - servers) * abandonment;
}

/**
 * After this many steps the queue is empty but for a chance of exp(−`exponent`). It is Chernoff's
 * bound on the work of the whole line, shared by the servers, and then on the last services.
 */
function stepsToEmpty(chains: Chains, capacity: number, rate: number, exponent: number): number {
  const { service, servers } = chains;
  const longest = longestMean(service);
  const line = (capacity + longest * (servers + exponent)) / servers;
  return 2 * rate * (line + longest * (exponent + Math.log(2 * servers)));
}

/** After this many steps the arrival phase no longer depends on where it began. */
function stepsToMix({ arrival }: Chains, rate: number, most: number): number {
  const changes = phaseChanges(arrival);
  let power = dense(changes).scale(1 / rate);
  changes.rowSums().forEach((out, i) => power.add(i, i, 1 - out / rate));
  let steps = 1;
  for (; steps <= most && rowSpread(power) > MIXED; steps *= 2) {
    power = multiply(new Matrix(power.rows, power.rows), power, power).normalize();
  }
  return steps;
}

function countSteps(startup: ServiceTime, rate: number, length: number): Counts {
  try {
    return countArrivals(startup, rate, length);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError('startup', error.problem, error.mend)
      : error;
  }
}

/** The share of startups that may run past the last step without showing in any measure. */
const NEGLIGIBLE = 1e-15;

export interface Question {
  readonly startup: ServiceTime;
  /** The mean service time. */
  readonly unit: number;
  readonly capacity: number;
  /** A smaller share than `NEGLIGIBLE`, to be reached if the limits allow. */
  readonly aim?: number;
  /** The limits on `busySteps`, and on all steps. */
  readonly mostBusy: number;
  readonly mostSteps: number;
}

/**
 * Takes steps until the startup has ended or the queue has come to rest, whichever is first. So a
 * heavy tail is not cut off: once nothing changes, its chance and its mean are all that matter.
 * Returns nothing if that takes more steps than are allowed.
 */
export function uniformize(chains: Chains, question: Question): Uniformized | undefined {
  const { startup, unit, capacity, aim = NEGLIGIBLE, mostBusy, mostSteps } = question;
  const rate =
    MARGIN *
    (fastestService(chains, capacity) + Math.max(...phaseChanges(chains.arrival).rowSums()));
  const mean = (rate * startup.mean) / unit;
  const toEmpty = Math.ceil(stepsToEmpty(chains, capacity, rate, 40 + Math.log1p(mean)));
  const toRest = Math.max(toEmpty, stepsToMix(chains, rate, mostSteps));
  const most = Math.min(toRest, mostSteps, toEmpty > mostBusy ? mostBusy : Infinity);
  const hasEnded = ({ atLeast, beyond }: Counts, j: number, share: number): boolean =>
    atLeast[j] <= share && beyond[j] <= share * mean;

  // Counting is slow, and needless where too many startups outlast the steps that are allowed.
  const outlasts = startup.survival?.((most * unit) / rate) ?? 0;
  const isHopeless = most < toRest && (mean > most || outlasts > 2 * NEGLIGIBLE);
  if (isHopeless) return undefined;
  let length = Math.min(most, Math.ceil(2 * mean + 32));
  let counts = countSteps(startup, rate / unit, length);
  while (length < most && !hasEnded(counts, length, aim)) {
    length = Math.min(most, 2 * length);
    counts = countSteps(startup, rate / unit, length);
  }
  if (length < toRest && !hasEnded(counts, length, NEGLIGIBLE)) return undefined;
  while (length > 1 && hasEnded(counts, length - 1, aim)) length--;
  const { exactly, atLeast, beyond } = counts;
  return {
    rate,
    counts: { length, exactly, atLeast, beyond },
    busySteps: Math.min(length, toEmpty),
  };
}

/** The last step that a level takes part in. */
export const lastStep = ({ counts, busySteps }: Uniformized, count: number): number =>
  count > 0 ? busySteps : counts.length;

/** The chance that a startup ends after exactly j steps, and its mean time between j and j + 1. */
export function stepWeights(
  { rate, counts }: Uniformized,
  j: number,
  last: number,
): { ends: number; time: number } {
  return j < last
    ? { ends: counts.exactly[j], time: counts.atLeast[j + 1] / rate }
    : { ends: counts.atLeast[j], time: counts.beyond[j] / rate };
}
