// The queue under one policy, event by event. This is the definition of what is simulated: pass.ts
// is only a faster way to the same totals. A run keeps nothing but those present, so it can be of
// any length.
import { emptyTotals, type QueueWithThreshold, type Totals } from '@fpolicy/core/contract';
import Denque from 'denque';
import FlatQueue from 'flatqueue';
import { note, type Used } from './drawn-times.js';
import type { Source } from './source.js';

/** One try of a customer to be served. */
export interface Attempt {
  readonly customer: number;
  readonly service: number;
  /** The totals of the batch in which the customer arrived. What becomes of the attempt counts there. */
  readonly totals: Totals;
  madeAt: number;
  wait: number;
}

/** Hears what happens in a run. Times count from the start of the run. */
export interface Observer {
  /** Hears of each span in which nothing changes. Between events of one instant it has no length. */
  span?(from: number, to: number, present: number, closed: boolean): void;
  /** Hears of each attempt as it is made, with the count just after. */
  attempt?(time: number, refused: boolean, present: number): void;
  /** Hears of each admitted attempt as it leaves. */
  exit?(attempt: Attempt, timeInSystem: number): void;
  /** Collects the times that took effect. */
  readonly used?: Used;
}

/** Two sums of a few hundred times each may differ by this share of the clock through rounding alone. */
const ROUNDING = 256 * Number.EPSILON;

export class EventRun {
  /** The totals of the current batch. Replace them to begin another. */
  totals = emptyTotals();
  /** How many customers have arrived, and how many are waiting or in service. */
  arrived = 0;
  present = 0;
  closed = false;

  /** The clock restarts in an empty system, so that short times keep their digits at any load. */
  private now = 0;
  private restartedAt = 0;
  /** The gap to the next arrival is drawn only when it is needed, and until then this is `NaN`. */
  private arrivalAt = NaN;
  private opensAt = Infinity;
  /** The latest closing: when it began, who caused it, and the totals in which it counts. */
  private closing = { at: 0, customer: 0, totals: this.totals };
  private readonly line = new Denque<Attempt>();
  /** Those in service, by the time of their departure. */
  private readonly serving = new FlatQueue<Attempt>();
  private readonly servers: number;

  /** The system starts empty and open. */
  constructor(
    readonly queue: QueueWithThreshold,
    readonly source: Source,
    private readonly observer: Observer = {},
  ) {
    this.servers = queue.servers ?? 1;
  }

  /** Runs up to the moment at which this customer would arrive, or to the end of the source. */
  runUntil(customer: number): void {
    while (this.step(customer));
  }

  /** Lets nobody else arrive, and runs until all have left. Time averages end here, but counts go on. */
  finish(): void {
    this.arrivalAt = Infinity;
    this.runUntil(Infinity);
  }

  /** Handles the next event. Returns false if there is none, or if it is the arrival of `stopAt`. */
  step(stopAt = Infinity): boolean {
    if (Number.isNaN(this.arrivalAt)) this.scheduleArrival();
    const departureAt = this.serving.peekValue() ?? Infinity;
    const next = Math.min(departureAt, this.opensAt, this.arrivalAt);
    if (next === Infinity) return false;
    // An event within rounding of an arrival takes the arrival's time, so that rounding never builds up.
    const tie = this.source.tie ?? ROUNDING * next;
    this.moveClock(this.arrivalAt <= next + tie ? this.arrivalAt : next);

    const instant = this.now + tie;
    if (departureAt <= instant) this.depart();
    else if (this.opensAt <= instant) this.reopen();
    else if (this.arrived === stopAt) return false;
    else this.arrive();
    return true;
  }

  /**
   * A run that goes on from this one's state with another source, and counts from nothing. The
   * services of those who wait are drawn again. Copy just after an arrival, and the next gap is too.
   * The copy may have another policy if the door is open and the count is below its capacity.
   */
  copy(source: Source, queue = this.queue): EventRun {
    const copy = new EventRun(queue, source);
    const { arrived, present, closed, now, arrivalAt, opensAt, serving } = this;
    const { totals } = copy;
    Object.assign(copy, { arrived, present, closed, now, arrivalAt, opensAt });
    copy.closing = { ...this.closing, totals };
    for (let i = 0; i < serving.length; i++) {
      copy.serving.push({ ...serving.ids[i], totals }, serving.values[i]);
    }
    for (const attempt of this.line.toArray()) {
      copy.line.push({ ...attempt, totals, service: source.service(attempt.customer) });
    }
    return copy;
  }

  private scheduleArrival(): void {
    const gap = this.source.gap(this.arrived);
    const { used } = this.observer;
    if (used && this.arrived > 0 && gap < Infinity) note(used.gap, gap);
    this.arrivalAt = this.now + gap;
  }

  private moveClock(time: number): void {
    const { now, totals, present, closed, restartedAt } = this;
    this.now = time;
    if (this.arrivalAt === Infinity) return;
    const elapsed = time - now;
    const busy = this.serving.length;
    totals.time += elapsed;
    totals.serviceArea += busy * elapsed;
    totals.waitingArea += (present - busy) * elapsed;
    if (present > 0) totals.busyTime += elapsed;
    if (closed) totals.closedTime += elapsed;
    if (this.opensAt < Infinity) totals.startupTime += elapsed;
    this.observer.span?.(restartedAt + now, restartedAt + time, present, closed);
  }

  private arrive(): void {
    if (this.present === 0 && !this.closed) {
      this.restartedAt += this.now;
      this.now = 0;
    }
    const { totals, now } = this;
    const customer = this.arrived++;
    const service = this.source.service(customer);
    this.arrivalAt = NaN;
    totals.arrivals++;
    this.observer.attempt?.(this.restartedAt + now, this.closed, this.present + +!this.closed);
    if (this.closed) {
      totals.lost++;
      return;
    }
    const attempt = { customer, service, totals, madeAt: now, wait: 0 };
    if (this.present < this.servers) this.serve(attempt);
    else this.line.push(attempt);
    if (++this.present === this.queue.capacity) this.close(customer);
  }

  private serve(attempt: Attempt): void {
    attempt.wait = this.now - attempt.madeAt;
    this.serving.push(attempt, this.now + attempt.service);
    if (this.observer.used) note(this.observer.used.service, attempt.service);
  }

  private depart(): void {
    const attempt = this.serving.pop()!;
    const { totals, wait, service } = attempt;
    totals.served++;
    totals.waits += wait;
    totals.stays += wait + service;
    this.observer.exit?.(attempt, wait + service);
    if (--this.present >= this.servers) this.serve(this.line.shift()!);
    if (this.closed && this.present === this.queue.threshold) this.beginStartup();
  }

  private close(customer: number): void {
    this.closed = true;
    this.closing = { at: this.now, customer, totals: this.totals };
    this.totals.closings++;
  }

  private beginStartup(): void {
    const startup = this.source.startup(this.closing.customer);
    if (this.observer.used) note(this.observer.used.startup, startup);
    this.opensAt = this.now + startup;
  }

  private reopen(): void {
    const { at, totals } = this.closing;
    totals.timedClosings++;
    totals.closingLengths += this.now - at;
    this.closed = false;
    this.opensAt = Infinity;
  }
}
