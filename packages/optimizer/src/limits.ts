import { PrecisionError, type Mask } from '@fpolicy/core/contract';
import type { Limit, Range } from './problem.js';
import type { Choice, Evaluator } from './evaluator.js';

/** How much of a limit a value uses. Above 1, it breaks the limit. */
export function usage({ better, bound, unit }: Limit, value: number): number {
  if (value === bound) return 1;
  // Policies that break a limit of 0 on the loss are still ordered by how much they lose.
  if (bound === 0 && unit === 'share') return 1 + value;
  return better === 'higher' ? bound / value : value / bound;
}

/** The limit under which a usage of `factor` is just allowed. */
export function relaxed(limit: Limit, factor: number): Limit {
  return {
    ...limit,
    bound: limit.better === 'higher' ? limit.bound / factor : limit.bound * factor,
  };
}

/** The limits on means, which are quick to test, and those on percentiles. */
export function bySpeed(limits: readonly Limit[]): [quick: Limit[], slow: Limit[]] {
  return [limits.filter((limit) => !limit.percentile), limits.filter((limit) => limit.percentile)];
}

/** An exact percentile has a relative error of about this, so a search may miss its limit by as much. */
export const PERCENTILE_ERROR = 1e-6;

/** Whether a policy's own percentiles are within the limits, which `allowed` judges by shares. */
export function meetsPercentiles(
  evaluator: Evaluator,
  limits: readonly Limit[],
  choice: Choice,
): boolean {
  return limits.every(
    (limit) =>
      !limit.percentile || usage(limit, evaluator.value(limit, choice)) <= 1 + PERCENTILE_ERROR,
  );
}

const MOST_MISSES = 30;

/** Refuses a search in which shares keep letting through policies that their percentiles rule out. */
export function checkMisses(misses: number, capacity: number): void {
  if (misses <= MOST_MISSES) return;
  throw new PrecisionError(
    `At capacity ${capacity}, the percentiles are too uncertain to tell which thresholds are ` +
      'within a bound. Move the limit a little, or use a mean in its place.',
  );
}

/** Decides a run of thresholds by its ends where they agree, and otherwise by its halves. */
function decideRun(mask: Mask, { from, to }: Range, meets: (threshold: number) => boolean): void {
  if (meets(from) === meets(to)) {
    mask.fill(Number(meets(from)), from, to + 1);
    return;
  }
  const middle = (from + to) >> 1;
  decideRun(mask, { from, to: middle }, meets);
  decideRun(mask, { from: middle + 1, to }, meets);
}

/** Strikes those whose share over the bound is surely too great, and returns those in doubt. */
function strikeLate(over: Float64Array, share: number, mask: Mask): Range[] {
  // An engine gives a share that it cannot tell from this one as equal, or within its error.
  const error = Math.min(1e-9, 2e-5 * share);
  const doubtful = new Uint8Array(mask.length);
  for (let f = 0; f < mask.length; f++) {
    if (over[f] > share + error) mask[f] = 0;
    else if (over[f] >= share - error) doubtful[f] = mask[f];
  }
  return rangesOf(doubtful);
}

/**
 * Strikes from `mask` the thresholds that break a limit. Percentiles, being slow, come last: they
 * are judged by the share over the bound and, where that is too close to call, by their values.
 * `keepDoubtful` spares that last step.
 */
export function allowed(
  evaluator: Evaluator,
  capacity: number,
  limits: readonly Limit[],
  mask: Mask = new Uint8Array(evaluator.table(capacity).length).fill(1),
  keepDoubtful = false,
): Mask {
  const { solver } = evaluator;
  const table = evaluator.table(capacity);
  for (let f = 0; table.refusal && f < mask.length; f++) if (table.refusal(f)) mask[f] = 0;
  for (const limit of limits) {
    if (limit.percentile && solver.sharesOver) continue;
    const valueAt = evaluator.worstCase(limit, capacity);
    for (let f = 0; f < mask.length; f++) if (mask[f] && usage(limit, valueAt(f)) > 1) mask[f] = 0;
  }
  for (const limit of limits) {
    const { percentile, bound } = limit;
    if (!percentile || !solver.sharesOver || !mask.includes(1)) continue;
    const share = 1 - percentile.percent / 100;
    const over = solver.sharesOver(percentile.delay, bound, capacity, share);
    const doubtful = strikeLate(over, share, mask);
    for (const run of keepDoubtful ? [] : doubtful) {
      decideRun(mask, run, (threshold) =>
        meetsPercentiles(evaluator, [limit], { capacity, threshold }),
      );
    }
  }
  return mask;
}

/** The runs of allowed thresholds. */
export function rangesOf(mask: Mask): Range[] {
  const ranges: Range[] = [];
  for (let from = mask.indexOf(1); from >= 0;) {
    const end = mask.indexOf(0, from);
    ranges.push({ from, to: (end < 0 ? mask.length : end) - 1 });
    from = end < 0 ? -1 : mask.indexOf(1, end);
  }
  return ranges;
}
