// Deep passages stop changing, or change by a simple law. This finds where, and continues them.
import type { Growth, Passages, PassageTotals } from './totals.js';

export const NO_GROWTH: Growth = { services: 0, area: 0, starting: 0 };

/** Chances of closing under this become 0, while the counts behind them still have all digits. */
export const RARE = 1e-293;
/** Totals that differ by less than this differ only by rounding. */
const SAME = 8 * Number.EPSILON;
/** In overload nothing damps the rounding errors of the time at capacity, so it drifts a little. */
const DRIFT = 1e-13;

function same(x: number, y: number, tolerance = SAME): boolean {
  return Math.abs(x - y) <= tolerance * x;
}

/** Whether depths d and e agree, but for growth or a geometric decay in the chance of closing. */
export function alike(
  { descends, closes, extra, area, full }: PassageTotals,
  load: number,
  d: number,
  e: number,
): boolean {
  if (!same(descends[d], descends[e])) return false;
  if (load > 1) return same(closes[d], closes[e]) && same(full[d], full[e], DRIFT);
  if (!same(extra[d], extra[e]) || !same(area[d], area[e])) return false;
  if (same(closes[e], closes[d])) return same(full[d], full[e]);
  const ratio = closes[d] / closes[d - 1];
  return (
    closes[d] < 1e-17 * (1 - ratio) &&
    same(ratio, closes[e] / closes[e - 1]) &&
    same(full[d] / closes[d], full[e] / closes[e])
  );
}

/**
 * Whether a short run of alike depths is proof enough. A mixture's parts fade by at most `slowest` a
 * depth. If the chance of closing fades, but clearly more slowly, none of them can surface later.
 */
export function outlasts(
  { closes }: PassageTotals,
  d: number,
  since: number,
  slowest: number,
): boolean {
  return d - since >= 32 && closes[d] < 1e-17 && 0.9 * closes[d] > slowest * closes[d - 1];
}

/** The count rises by ρ − 1 a service, so by Wald's identity a place takes k/(ρ − 1) services. */
export function findGrowth({ open, starting, load }: Passages, since: number, d: number): Growth {
  const services = open.closes[d] / (load - 1);
  return {
    services,
    area: (open.area[d] - open.area[since]) / (d - since) + (services * (d - since + 1)) / 2,
    starting: starting.closes[d] / open.closes[d],
  };
}

/** Follows the chance of closing down until it is 0 in doubles, and returns that depth. */
export function continueDecay(passages: Passages, since: number, d: number): number {
  const { open, starting, repeats } = passages;
  if (same(open.closes[since], open.closes[d])) return d;
  const ratio = (open.closes[d] / open.closes[since]) ** (1 / (d - since));
  let e = d;
  while (e + 1 < repeats.length && open.closes[e] > 0) {
    const factor = open.closes[e] * ratio < RARE ? 0 : ratio;
    e++;
    open.closes[e] = open.closes[e - 1] * factor;
    open.full[e] = open.full[e - 1] * factor;
    starting.closes[e] = starting.closes[e - 1] * factor;
    starting.full[e] = starting.full[e - 1] * factor;
  }
  for (const { descends, extra, area } of [open, starting]) {
    for (const values of [descends, extra, area]) values.fill(values[d], d, e + 1);
  }
  repeats.fill(repeats[d], d, e + 1);
  return e;
}

/** What an open passage gains from starting `places` below the deepest one computed. */
export function areaGained({ services, area }: Growth, places: number): number {
  return places * (area + (services * (places - 1)) / 2);
}
