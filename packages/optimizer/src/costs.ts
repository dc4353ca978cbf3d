import { InputError, type Measures, type Queue, type ThresholdTable } from '@fpolicy/core';

/** A cost left out is 0. The first four are those of the paper's equation (58). */
export interface Costs {
  /** Cₕ, per customer present and unit time. */
  readonly holding?: number;
  /** C_b, per unit time that the server is busy. */
  readonly busy?: number;
  /** Cₛ, per unit time that the startup runs. */
  readonly startup?: number;
  /** C_bl, per customer lost. */
  readonly lostCustomer?: number;
  /** Per closing. */
  readonly perEpisode?: number;
  /** Per unit of capacity and unit time. */
  readonly perPlace?: number;
}

/** One number for each kind of cost. */
export type CostParts = Required<Costs>;

export const NO_COSTS: CostParts = {
  holding: 0,
  busy: 0,
  startup: 0,
  lostCustomer: 0,
  perEpisode: 0,
  perPlace: 0,
};

const MAX_COST = 1e100;

export function checkCosts(costs: Costs = {}): CostParts {
  const prices = { ...NO_COSTS };
  for (const name in costs) {
    const price = costs[name as keyof Costs] ?? 0;
    if (!Object.hasOwn(NO_COSTS, name)) {
      const mend = `Use one of: ${Object.keys(NO_COSTS).join(', ')}`;
      throw new InputError(`costs.${name}`, 'is not a cost', mend);
    }
    if (typeof price !== 'number' || !(price >= 0 && price <= MAX_COST)) {
      throw new InputError(`costs.${name}`, `cannot be ${price}`, 'Give a number from 0 to 1e100');
    }
    prices[name as keyof Costs] = price;
  }
  return prices;
}

/** The terms of (58), and the two that extend it, per unit time. */
export function breakdown(
  prices: CostParts,
  measures: Measures,
  arrivalRate: number,
  capacity: number,
): CostParts {
  return {
    holding: prices.holding * measures.meanInSystem,
    busy: prices.busy * measures.busyProbability,
    startup: prices.startup * measures.startupProbability,
    lostCustomer: prices.lostCustomer * arrivalRate * measures.blockingProbability,
    perEpisode: prices.perEpisode * measures.blockingEpisodeRate,
    perPlace: prices.perPlace * capacity,
  };
}

export function total({
  holding,
  busy,
  startup,
  lostCustomer,
  perEpisode,
  perPlace,
}: CostParts): number {
  return holding + busy + startup + lostCustomer + perEpisode + perPlace;
}

/** The total of `breakdown` at every threshold, without an object for each. */
export function costCurve(prices: CostParts, table: ThresholdTable, queue: Queue): number[] {
  const { holding } = prices;
  const perBusy = holding + prices.busy;
  const perClosing = prices.perEpisode + prices.startup / queue.startupRate;
  const perClosedTime = prices.lostCustomer * queue.arrivalRate;
  const fixed = prices.perPlace * table.capacity;
  const curve = new Array<number>(table.length);
  for (let f = 0; f < curve.length;) {
    const { length, meanInQueue, busyProbability, blockingEpisodeRate, meanBlockedDuration } =
      table.blockAt(f);
    for (let i = 0; i < length; i++, f++) {
      const closings =
        blockingEpisodeRate[i] * (perClosing + perClosedTime * meanBlockedDuration[i]);
      curve[f] = holding * meanInQueue[i] + perBusy * busyProbability[i] + closings + fixed;
    }
  }
  return curve;
}
