// A climb to n is the first passage from an arrival that finds n − 1 customers to the first that finds n.
// Each admitted customer earns a reward, such as 1 or their wait, and this finds a climb's mean total, Eₙ.
// Its first arrival earns r(n − 1) and makes the count n. The count rises by one at a time, so each
// departure from a count m in the gap that follows must be undone by one climb to m. If the gap takes the
// count from 5 to 3, climbs to 4 and to 5 follow. So:
//
//     Eₙ = r(n − 1) + (1 − stays)·Eₙ + Lₙ,   so   Eₙ = (r(n − 1) + Lₙ)/stays.
//
// Lₙ, `lower`, is the reward of the climbs to counts below n. A gap has a step k + 1 with the chance
// `moreThan[k]`, and a step at count m is a departure with the chance min(m, c)/c. So Lₙ is Σ moreThan[k]
// times the mean of Eₘ·min(m, c)/c over the count m < n that k steps lead to, which `perStep` tabulates.
//
// Sₙ is the reward of undoing all departures from an arrival that is lost at count n in a startup, until
// the next admission. It has those of one gap, and starts again if the startup outlasts the gap:
//
//     Sₙ = Lₙ + falls·Eₙ + Σ outlasted[k]·(the mean of Sₘ, k steps on).
//
// Its terms in Sₙ itself total 1 − changes, so it too is solved by one division. Both equations only add,
// multiply and divide positive numbers, and neither involves K or F.
import { track } from '../model/progress.js';
import { TINY } from '../numerics/columns.js';
import type { Plan } from './plan.js';

/** What an admitted customer earns, by the count that they find. */
export type Reward = (found: number) => number;

/** A count that takes more arrivals than this to reach is taken as never reached. It is 1e16 short of overflow. */
const UNREACHABLE = 1e292;

/**
 * Gives each count a value, and tabulates D(n, k), the mean value of the count that k steps lead to from n.
 * Below c, D(n, k) = (n/c)·D(n − 1, k − 1) + (1 − n/c)·D(n, k − 1). From c up each step is a departure, so
 * D(n, k) = D(n − 1, k − 1). The counts below c − 1 therefore have a row each, and the others share one
 * long row, in which each count's row starts one place before that of the count below.
 */
class Descents {
  private readonly values: Float64Array;

  constructor(
    private readonly servers: number,
    private readonly capacity: number,
    private readonly width: number,
  ) {
    this.values = new Float64Array(servers * width + capacity);
  }

  private start(count: number): number {
    const { servers, capacity } = this;
    return count < servers - 1 ? count * this.width : (servers - 1) * this.width + capacity - count;
  }

  /** Fills the row of a count from that below it, as if the count's own value were 0. */
  begin(count: number): void {
    const { values, width, servers } = this;
    if (count >= servers) return;
    const share = count / servers;
    const own = this.start(count);
    const below = this.start(count - 1);
    for (let k = 1, value = 0; k < width; k++) {
      value = share * values[below + k - 1] + (1 - share) * value;
      values[own + k] = value = value > TINY ? value : 0;
    }
  }

  /** Completes the row with the count's own value. */
  finish(count: number, value: number): void {
    const stays = Math.max(0, 1 - count / this.servers);
    const own = this.start(count);
    for (let k = 0; k < this.width && value > TINY; k++, value *= stays)
      this.values[own + k] += value;
  }

  /** The sum over k of `weights[k]` times the mean value k steps on from a count. */
  weigh(count: number, weights: Float64Array): number {
    const { values } = this;
    const own = this.start(count);
    let sum = 0;
    for (let k = 0; k < weights.length; k++) sum += weights[k] * values[own + k];
    return sum;
  }
}

export interface Climbs {
  readonly reward: Reward;
  /** Entry n is the mean reward of the climb from n − 1 to n. */
  readonly earned: Float64Array;
  /** Tabulates Eₘ·min(m, c)/c, the mean reward of undoing one step at the count m. */
  readonly perStep: Descents;
  /** Tabulates Sₘ, where the startup is not instant. */
  readonly perStartup?: Descents;
  /** At light load the climbs overflow. This is then the highest count that is reached, and else ∞. */
  readonly highest: number;
  /** The mean reward between two arrivals that reach `highest`. It serves as the cycle of a door that never closes. */
  readonly perHighest: number;
}

/** Solves the climbs of a reward. The call that counts admissions finds `highest` for the others. */
export function findClimbs(plan: Plan, reward: Reward, highest?: number): Climbs {
  const { servers, capacity, moreThan, stays, falls, startup } = plan;
  const earned = new Float64Array(capacity);
  const perStep = new Descents(servers, capacity, moreThan.length);
  const perStartup = startup && new Descents(servers, capacity, startup.outlasted.length);
  const climbs = { reward, earned, perStep, perStartup, highest: Infinity, perHighest: 0 };
  track('Solving the queue', (advance) => {
    for (let n = 1; n < capacity; n++) {
      const busy = Math.min(n, servers);
      perStep.begin(n);
      const lower = perStep.weigh(n, moreThan);
      const perTry = reward(n - 1) + lower;
      if (highest === undefined ? perTry > UNREACHABLE * stays[busy] : n === highest) {
        [climbs.highest, climbs.perHighest] = [n, perTry];
        return;
      }
      earned[n] = perTry / stays[busy];
      perStep.finish(n, (earned[n] * busy) / servers);
      if (startup && perStartup) {
        perStartup.begin(n);
        const perGap = lower + falls[busy] * earned[n] + perStartup.weigh(n, startup.outlasted);
        perStartup.finish(n, perGap / startup.changes[busy]);
      }
      if (n % 1024 === 0) advance(n / capacity);
    }
  });
  return climbs;
}
