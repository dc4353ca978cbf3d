// Long-run totals of a reward under every threshold, in the scale of `countVisits`.
import { track } from '../model/progress.js';
import { TINY } from '../numerics/columns.js';
import type { Passages } from '../passages/totals.js';
import { jumpByHalves } from '../passages/wide-band.js';
import { byLevel, type ByLevel } from './grid.js';

/** What the passages from level n earn, given those above it. The sums are those of jumps.ts. */
function fillLevel(
  passages: Passages,
  d: number,
  n: number,
  passage: ByLevel,
  atMost: boolean,
): void {
  const { width, deepest, repeats } = passages;
  const { descends } = passages.open;
  const a = passages.counts.exactly;
  const b = passages.startup.counts.exactly;
  const { open, starting } = passage;
  const highest = Math.min(d, width) - 2;
  const from = atMost ? Math.min(highest, open.length - n) : highest;
  // For a bound, whatever jumps past the levels that earn is taken to come down again.
  let w = from < highest ? passages.counts.atLeast[from + 2] : 0;
  let v = from < highest ? passages.startup.counts.atLeast[from + 2] : 0;
  let earned = open[n];
  let earnedV = starting[n];
  for (let i = from; i >= 0; i--) {
    const comesDown = descends[Math.min(d - i - 1, deepest)];
    w = a[i + 1] + w * comesDown;
    v = b[i + 1] + v * comesDown;
    if (i === 0 || n + i >= open.length) continue;
    earned += w * open[n + i];
    earnedV += v * open[n + i];
  }
  open[n] = earned * (1 + repeats[Math.min(d, deepest)]);
  starting[n] = earnedV + v * open[n];
}

/** Every level as `fillLevel` would fill it, in fewer steps where the band is wide. */
function fillByHalves(passages: Passages, capacity: number, { open, starting }: ByLevel): void {
  const totals = [(d: number): number => (capacity - d < open.length ? open[capacity - d] : 0)];
  jumpByHalves(passages, capacity, { totals }, (d, [earned], [earnedV, v]) => {
    const n = capacity - d;
    if (n >= open.length) return false;
    open[n] = (open[n] + earned[d]) * (1 + passages.repeats[Math.min(d, passages.deepest)]);
    starting[n] += earnedV[d] + v[d] * open[n];
    return false;
  });
}

/**
 * From the totals of passages to those of thresholds, by the step from F − 1 to F of `fillBlock`.
 * Passages above the last given earn nothing, and an open idle period earns `perIdle`.
 */
function byThreshold(
  passages: Passages,
  capacity: number,
  passage: ByLevel,
  perIdle: number,
): Float64Array {
  const { deepest, open, starting } = passages;
  const { staysShut } = passages.startup;
  const closings = open.closes[Math.min(capacity - 1, deepest)];
  const fromEmpty = perIdle + passage.open[1];
  const totals = new Float64Array(capacity);
  totals[0] = fromEmpty;
  for (let n = 1, earned = 0, openEarned = 0, empties = 1, openEmpties = 1; n < capacity; n++) {
    const d = Math.min(capacity - n, deepest);
    const earns = n < passage.open.length;
    earned = (earns ? passage.starting[n] : 0) + staysShut * earned;
    earned += starting.descends[d] * openEarned;
    empties = staysShut * empties + starting.descends[d] * openEmpties;
    openEarned = (earns ? passage.open[n] : 0) + open.descends[d] * openEarned;
    openEmpties *= open.descends[d];
    if (empties < TINY) empties = 0;
    if (openEmpties < TINY) openEmpties = 0;
    if (Math.abs(earned) + Math.abs(openEarned) < TINY) earned = openEarned = 0;
    totals[n] = closings * earned + empties * fromEmpty;
  }
  return totals;
}

/**
 * A service earns `reward` by its level, or nothing above those given. With `atMost`, an upper
 * bound will do, which is quicker where few levels earn.
 */
export function totalReward(
  passages: Passages,
  capacity: number,
  reward: ByLevel,
  perIdle: number,
  atMost: boolean,
): Float64Array {
  const top = Math.min(capacity, reward.open.length) - 1;
  const passage = byLevel(Math.max(top, 1));
  passage.open.set(reward.open.subarray(0, top + 1));
  passage.starting.set(reward.starting.subarray(0, top + 1));
  track('Testing a percentile', (advance) => {
    const plainSteps = top * Math.min(passages.width, atMost ? top : capacity);
    if (capacity * passages.stepsByHalves < plainSteps)
      return fillByHalves(passages, capacity, passage);
    for (let n = top; n >= 1; n--) {
      fillLevel(passages, capacity - n, n, passage, atMost);
      if (n % 1024 === 0) advance(1 - n / top);
    }
  });
  return byThreshold(passages, capacity, passage, perIdle);
}

/** Each admitted customer is served once: in a passage, or in the drain after a closing. */
export function totalAdmitted(passages: Passages, capacity: number): Float64Array {
  const { deepest, growth, open, starting } = passages;
  const services = byLevel(capacity);
  for (let n = 1; n < Math.max(capacity, 2); n++) {
    const d = Math.min(capacity - n, deepest);
    const more = growth.services * (capacity - n - d);
    services.open[n] = 1 + open.extra[d] + more;
    services.starting[n] = 1 + starting.extra[d] + growth.starting * more;
  }
  const closings = open.closes[Math.min(capacity - 1, deepest)];
  const totals = byThreshold(passages, capacity, services, 0);
  for (let f = 0; f < capacity; f++) totals[f] += closings * (capacity - 1 - f);
  return totals;
}
