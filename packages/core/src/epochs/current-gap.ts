// Follows the steps left until the next arrival while the door is closed. That time passes as a row of
// exponential waits: the departures of the drain, and the startup. If the current gap ends within a wait,
// whole gaps follow until one outlasts it. So a wait holds A = P(the current gap ends)/P(a whole gap outlasts)
// lost arrivals on average, and leaves what `race` leaves of the current gap plus A whole ones.
import { TINY } from '../numerics/columns.js';
import { addSteps, copySteps, race, raceWhole, type Steps } from './steps.js';

/** Chances that change by less than this in a wait differ only by rounding. The 16 is a judgement. */
const SAME = 16 * Number.EPSILON;

/** Takes a `chance` of gaps with `left` steps from the tail, so that the list and its tail keep their total. */
function takeFromTail(steps: Steps, left: number, chance: number): void {
  const taken = Math.max(0, Math.min(chance, steps.tail));
  steps.tail -= taken;
  steps.tailSteps -= left * taken;
}

export class CurrentGap {
  readonly steps: Steps;
  /** Whether the last wait changed nothing. Skipping the next at its rate saves 40% at K = 200,000. */
  isSettled = false;
  private readonly before: Float64Array;
  private readonly raceWhole: ReturnType<typeof raceWhole>;
  private rate = NaN;
  private arrivals = NaN;

  constructor(
    private readonly whole: Steps,
    start = whole,
  ) {
    this.steps = copySteps(start);
    this.before = new Float64Array(whole.chances.length);
    this.raceWhole = raceWhole(whole);
  }

  /** Waits for an exponential time that is no faster than the steps. Returns the mean arrivals in it. */
  wait(rate: number): number {
    if (this.isSettled && rate === this.rate) return this.arrivals;
    this.before.set(this.steps.chances);
    const { ends } = race(this.steps, rate);
    // After an arrival, whole gaps follow until one of them outlasts the wait.
    const { outlasts, left } = this.raceWhole(rate);
    addSteps(this.steps, ends / outlasts, left);
    return this.record(rate, ends / outlasts);
  }

  /**
   * Like `wait`, for a known mean number of `arrivals`, A. It runs the recurrence of `race` forward from
   * a′₋₁ = p·A, where p is `rate` over that of the steps. A step multiplies errors by 1/|1 − p|, so p must be
   * over 3, where they halve, or under 1/4, where they grow by under 4/3. The second case is a fast startup's
   * own list, whose entry k matters only by the chance, under (1/4)ᵏ, that the startup outlasts k steps.
   */
  waitGivenArrivals(rate: number, arrivals: number): void {
    if (this.isSettled && rate === this.rate && arrivals === this.arrivals) return;
    const { steps } = this;
    const { chances } = steps;
    const share = rate / steps.rate;
    const factor = 1 / (1 - share);
    this.before.set(chances);
    addSteps(steps, arrivals, this.whole);
    let chance = share * arrivals;
    for (let r = 0; r < chances.length; r++) {
      chance = (chance - share * chances[r]) * factor;
      // Where the list ends abruptly the recurrence dips below 0, and the tail makes that up.
      if (chance < 0) takeFromTail(steps, r, chance * (1 / share - 1));
      chances[r] = chance = chance > TINY ? chance : 0;
    }
    takeFromTail(steps, chances.length, chance / share);
    steps.tailSteps = Math.max(0, steps.tailSteps - steps.tail / share);
    this.record(rate, arrivals);
  }

  private record(rate: number, arrivals: number): number {
    const { chances, tail } = this.steps;
    let r = 0;
    while (r < chances.length && Math.abs(chances[r] - this.before[r]) <= SAME * chances[r]) r++;
    // The gaps in the tail keep their chances as they grow shorter.
    this.isSettled = r === chances.length && tail < SAME;
    this.rate = rate;
    return (this.arrivals = arrivals);
  }
}
