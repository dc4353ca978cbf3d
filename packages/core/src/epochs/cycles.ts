// Finds the mean rewards of the cycle from one closing to the next, for every threshold F. The door closes
// at an arrival, so a cycle begins with K present and a fresh gap. It ends when an arrival finds K − 1 again,
// which takes one climb (see climbs.ts) for each departure from below K before the next admission:
//
//     earned[F] = r(K − 1) + (E[F + 1] + … + E[K − 1])           the closing arrival, and the drain
//               + Σ moreThan[k]·perStep(F, k)                    the rest of the gap in which the drain ends
//               + Σ outlasted[k]·perStartup(F, k)                later gaps, if the startup outlasts that one
//
// Here `moreThan` and `outlasted` are as in plan.ts, but for what is left of that gap. One more wait takes it
// from F to F − 1, so a single drain serves all thresholds. Every term is positive. The arrivals lost are
// those of the startup and of each wait in the drain (see current-gap.ts).
import { track } from '../model/progress.js';
import { columns } from '../numerics/columns.js';
import type { Climbs } from './climbs.js';
import { CurrentGap } from './current-gap.js';
import { discount, type Plan } from './plan.js';

/** Each array is indexed by threshold. */
interface Cycles {
  /** The closings that the totals cover: 1, or 0 where the capacity is too high ever to be reached. */
  readonly closings: number;
  /** For each of the climbs that were given, what is earned in all. */
  readonly earned: readonly Float64Array[];
  /** The mean number of arrivals who find the door closed. */
  readonly lost: Float64Array;
}

/** Totals the cycle at each threshold, for each reward whose climbs are given. */
export function findCycles(plan: Plan, all: readonly Climbs[], capacity: number): Cycles {
  const { servers, whole, started, startup } = plan;
  const [lost, ...earned] = columns(1 + all.length, capacity);
  if (capacity > all[0].highest) {
    all.forEach(({ perHighest }, i) => earned[i].fill(perHighest));
    return { closings: 0, earned, lost };
  }
  // This follows the gap under way during the drain, in steps at the rate c.
  const gap = new CurrentGap(whole);
  // This counts the arrivals lost. A closing is a sum of independent times, so its startup may come first.
  const lossGap = startup && new CurrentGap(whole, started.steps);
  // This is `gap` again in steps at the rate c + β, which the startup that follows the drain needs.
  const startupGap = startup && new CurrentGap(startup.whole);
  const moreThan = new Float64Array(whole.chances.length);
  const outlasted = new Float64Array(startup?.outlasted.length ?? 0);
  const drained = Float64Array.from(all, ({ reward }) => reward(capacity - 1));
  track('Solving every threshold', (advance) => {
    for (let f = capacity - 1, arrivals = started.arrivals; f >= 0; f--) {
      const rate = Math.min(f + 1, servers);
      const inWait = gap.wait(rate);
      lost[f] = arrivals += lossGap ? lossGap.wait(rate) : inWait;
      if (!gap.isSettled || f === capacity - 1) {
        for (let k = moreThan.length - 1, sum = gap.steps.tail; k >= 0; k--) {
          moreThan[k] = sum;
          sum += gap.steps.chances[k];
        }
      }
      if (startup && startupGap) {
        if (startup.isFast) startupGap.waitGivenArrivals(rate, inWait);
        else startupGap.wait(rate);
        if (!startupGap.isSettled || f === capacity - 1) {
          discount(outlasted, startupGap.steps.chances, startup.departing);
        }
      }
      for (let i = 0; i < all.length; i++) {
        const { perStep, perStartup } = all[i];
        earned[i][f] =
          drained[i] + perStep.weigh(f, moreThan) + (perStartup?.weigh(f, outlasted) ?? 0);
        drained[i] += all[i].earned[f];
      }
      if (f % 1024 === 0) advance(1 - f / capacity);
    }
  });
  return { closings: 1, earned, lost };
}
