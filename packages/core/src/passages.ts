import type { Band } from './band.js';
import { columns } from './columns.js';
import type { Counts } from './counts.js';
import type { Startup } from './startup.js';

/**
 * A passage starts with a service at level n, which is depth d = K − n. It ends when the count
 * falls to n − 1, or with the service in which the door closes. Each array is indexed by depth,
 * and times are in mean service times.
 */
export interface PassageTotals {
  /** q: the probability of ending at n − 1 with the door open. */
  readonly descends: Float64Array;
  /** k: the probability of ending with a closing. */
  readonly closes: Float64Array;
  /** The expected number of services after the first. */
  readonly extra: Float64Array;
  /** The expected customer-time above level n. */
  readonly area: Float64Array;
  /** The expected time at capacity. */
  readonly full: Float64Array;
}

export interface Passages {
  readonly load: number;
  readonly width: number;
  readonly counts: Counts;
  readonly startup: Startup;
  /** Passages that start with the door open. */
  readonly open: PassageTotals;
  /** Passages that start with the startup running. */
  readonly starting: PassageTotals;
  /** The expected number of further services that an open passage starts at its own level. */
  readonly repeats: Float64Array;
  /** Every deeper passage equals this one. */
  readonly deepest: number;
  /** The greatest depth whose chance of closing is not 0 in doubles. */
  readonly deepestClosing: number;
}

/** Chances of closing under this become 0, while the counts behind them still have all digits. */
const RARE = 1e-293;
const SAME = 8 * Number.EPSILON;

function allocate(length: number): [PassageTotals, PassageTotals, Float64Array] {
  const block = columns(11, length);
  const totals = ([descends, closes, extra, area, full]: Float64Array[]): PassageTotals => ({
    descends,
    closes,
    extra,
    area,
    full,
  });
  return [totals(block), totals(block.slice(5)), block[10]];
}

/**
 * Fills depth d from the shallower ones.
 *
 * w is the probability that the first service leads to a passage that starts i levels higher:
 * either it sees i + 1 arrivals, or it sees more and the count comes down. v is the same with
 * the startup running. Every term is positive, and 1 − w₀ is found as a₀ + kill, so nothing
 * cancels and each result keeps a small relative error.
 */
function fillDepth(passages: Passages, d: number, ownArea: number, ownAreaStarting: number): void {
  const { load, width, counts, open, starting } = passages;
  const { descends, closes, extra, area, full } = open;
  const a = counts.exactly;
  const b = passages.startup.counts.exactly;
  const inBand = d <= width;
  let kill = inBand ? counts.atLeast[d] : 0;
  let killV = inBand ? passages.startup.counts.atLeast[d] : 0;
  let timeFull = inBand ? counts.beyond[d] / load : 0;
  let timeFullV = inBand ? passages.startup.counts.beyond[d] / load : 0;
  let above = ownArea;
  let aboveV = ownAreaStarting;
  let services = 0;
  let servicesV = 0;
  let w = 0;
  let v = 0;
  const highest = Math.min(d, width) - 2;
  for (let i = highest; i >= 1; i--) {
    const e = d - i;
    w = a[i + 1] + w * descends[e - 1];
    v = b[i + 1] + v * descends[e - 1];
    const length = 1 + extra[e];
    const customerTime = area[e] + i * length;
    kill += w * closes[e];
    killV += v * closes[e];
    services += w * length;
    servicesV += v * length;
    above += w * customerTime;
    aboveV += v * customerTime;
    timeFull += w * full[e];
    timeFullV += v * full[e];
  }
  w = highest < 0 ? 0 : a[1] + w * descends[d - 1];
  v = highest < 0 ? 0 : b[1] + v * descends[d - 1];

  const leaves = a[0] + kill;
  const rare = kill < RARE;
  descends[d] = a[0] / leaves;
  closes[d] = rare ? 0 : kill / leaves;
  full[d] = rare ? 0 : timeFull / leaves;
  extra[d] = (services + w) / leaves;
  area[d] = above / leaves;
  passages.repeats[d] = w / leaves;

  starting.descends[d] = b[0] + v * descends[d];
  starting.closes[d] = rare ? 0 : killV + v * closes[d];
  starting.full[d] = rare ? 0 : timeFullV + v * full[d];
  starting.extra[d] = servicesV + v * (1 + extra[d]);
  starting.area[d] = aboveV + v * area[d];
}

function same(x: number, y: number): boolean {
  return Math.abs(x - y) <= SAME * x;
}

/** Whether depths d and e agree but for a common geometric decay in the chance of closing. */
function alike(
  { descends, closes, extra, area, full }: PassageTotals,
  d: number,
  e: number,
): boolean {
  if (!same(descends[d], descends[e]) || !same(extra[d], extra[e]) || !same(area[d], area[e])) {
    return false;
  }
  if (same(closes[e], closes[d])) return same(full[d], full[e]);
  const ratio = closes[d] / closes[d - 1];
  return (
    closes[d] < 1e-17 * (1 - ratio) &&
    same(ratio, closes[e] / closes[e - 1]) &&
    same(full[d] / closes[d], full[e] / closes[e])
  );
}

/** Continues passages that have been alike from depth `since` to `d`. Returns the last depth. */
function extend(passages: Passages, since: number, d: number): number {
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

/**
 * Every passage of depth below `capacity`. None depends on F, nor by depth on K.
 *
 * Each depth is a positive combination of the m before it, so once m in a row are alike, all
 * later ones are too and the O(m) step can stop.
 */
export function findPassages(
  band: Band,
  startup: Startup,
  load: number,
  capacity: number,
): Passages {
  const { counts, width } = band;
  const [open, starting, repeats] = allocate(capacity);
  const passages = {
    load,
    width,
    counts,
    startup,
    open,
    starting,
    repeats,
    deepest: capacity - 1,
    deepestClosing: 0,
  };
  // Depth 0 is K = 1: the customer who starts the service closes the door.
  open.closes[0] = 1;
  open.full[0] = 1;
  let ownArea = 0;
  let ownAreaStarting = 0;
  for (let d = 1, since = 1; d < capacity; d++) {
    if (d <= width) {
      ownArea += counts.beyond[d] / load;
      ownAreaStarting += startup.counts.beyond[d] / load;
    }
    fillDepth(passages, d, ownArea, ownAreaStarting);
    if (!alike(open, d, since)) since = d;
    if (d - since >= width) {
      passages.deepest = extend(passages, since, d);
      break;
    }
  }
  let closing = passages.deepest;
  while (open.closes[closing] === 0) closing--;
  passages.deepestClosing = closing;
  return passages;
}

/** The mean time at capacity in a passage that closes, and how far that figure may be off. */
export function timeFullPerClosing(
  { open, deepest, deepestClosing }: Passages,
  depth: number,
): { value: number; doubt: number } {
  const at = (d: number): number => open.full[d] / open.closes[d];
  if (Math.min(depth, deepest) <= deepestClosing) {
    return { value: at(Math.min(depth, deepest)), doubt: 0 };
  }
  // Both totals underflow here, so their last known ratio stands in.
  const drift = Math.abs(at(deepestClosing) - at(deepestClosing - 1));
  return {
    value: at(deepestClosing),
    doubt: drift * Math.min(depth - deepestClosing, deepestClosing),
  };
}
