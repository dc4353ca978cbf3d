import { InputError, quote } from './errors.js';
import type { ServiceTime } from './service-time.js';

/** `exact` is the queue as described. `paper` adds the paper's assumption (10). */
export type Model = 'exact' | 'paper';

export interface Queue {
  /** λ, arrivals per unit time. */
  readonly arrivalRate: number;
  /** β, the reciprocal of the mean startup time. `Infinity` reopens at once. */
  readonly startupRate: number;
  /** K, the count at which the door closes. It includes the customer in service. */
  readonly capacity: number;
  readonly service: ServiceTime;
  /** Defaults to `exact`. */
  readonly model?: Model;
}

export interface QueueWithThreshold extends Queue {
  /** F, the count at which the startup begins. */
  readonly threshold: number;
}

const MAX_CAPACITY = 1_000_000;

/** The highest threshold that a model allows. */
export function highestThreshold(capacity: number, model: Model = 'exact'): number {
  return capacity - (model === 'paper' ? 2 : 1);
}

function checkRate(field: string, rate: unknown, mean: number, decades: number): void {
  if (typeof rate !== 'number' || !(rate > 0)) {
    throw new InputError(field, `must be above 0, but is ${quote(rate)}`, 'Give a positive rate');
  }
  if (!(Math.abs(Math.log10(rate * mean)) <= decades)) {
    throw new InputError(
      field,
      `times the mean service time is ${rate * mean}, past the limit of 1e-${decades} to 1e${decades}`,
      'Check that both use the same time unit',
    );
  }
}

export function checkCapacity(capacity: number, model: Model, most = MAX_CAPACITY): void {
  if (!Number.isInteger(capacity) || capacity < 1) {
    const problem = `must be a whole number of at least 1, but is ${quote(capacity)}`;
    throw new InputError('capacity', problem, 'Give the number of places, such as 15');
  }
  if (capacity > most) {
    const limit = most.toLocaleString('en');
    throw new InputError('capacity', `${capacity} is past the limit of ${limit}`, 'Lower it');
  }
  if (highestThreshold(capacity, model) < 0) {
    const problem = "must be at least 2 in the paper's model";
    throw new InputError('capacity', problem, 'Raise it, or use model: exact');
  }
}

export function checkQueue(queue: Queue): void {
  const { service, model = 'exact' } = queue;
  if (typeof service?.arrivalCounts !== 'function' || !(service.mean > 0)) {
    throw new InputError(
      'service',
      'must be a service time with a positive mean',
      'Make one with @fpolicy/distributions, such as erlang({ k: 3, mean: 1 })',
    );
  }
  if (model !== 'exact' && model !== 'paper') {
    throw new InputError('model', `${quote(model)} is not a model`, 'Use exact or paper');
  }
  checkRate('arrivalRate', queue.arrivalRate, service.mean, 12);
  if (queue.startupRate !== Infinity) checkRate('startupRate', queue.startupRate, service.mean, 18);
  checkCapacity(queue.capacity, model);
}

export function checkThreshold(threshold: number, capacity: number, model: Model): void {
  const highest = highestThreshold(capacity, model);
  if (Number.isInteger(threshold) && threshold >= 0 && threshold <= highest) return;
  throw new InputError(
    'threshold',
    `must be a whole number from 0 to ${highest}, but is ${quote(threshold)}`,
    model === 'paper'
      ? `The paper's model needs it at least 2 below the capacity (${capacity})`
      : `Choose one below the capacity (${capacity})`,
  );
}
