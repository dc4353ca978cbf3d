export interface Measures {
  /** Lₛ, the mean number of customers present. */
  readonly meanInSystem: number;
  /** P_b, the probability that at least one customer is present. */
  readonly busyProbability: number;
  /** Pₛ, the probability that the startup is running. */
  readonly startupProbability: number;
  /** P_bl, the probability that the door is closed, which is also the share of arrivals lost. */
  readonly blockingProbability: number;
  /** Admitted customers per unit time. */
  readonly throughput: number;
  readonly meanTimeInSystem: number;
  readonly meanWaitInQueue: number;
  readonly meanInQueue: number;
  /** Closings per unit time. */
  readonly blockingEpisodeRate: number;
  /** The mean time from a closing to the reopening. */
  readonly meanBlockedDuration: number;
}

/** The four measures that fix the rest, for a run of thresholds. */
export interface BaseMeasures {
  readonly meanInQueue: Float64Array;
  readonly busyProbability: Float64Array;
  readonly blockingEpisodeRate: Float64Array;
  readonly meanBlockedDuration: Float64Array;
}

type Formula = (base: BaseMeasures, i: number, meanService: number, startupRate: number) => number;

const meanWaitInQueue: Formula = (base, i, meanService) =>
  base.meanInQueue[i] / (base.busyProbability[i] / meanService);

/** Each measure from entry i of the base, by Little's law and without a subtraction. */
export const MEASURES: Record<keyof Measures, Formula> = {
  meanInSystem: (base, i) => base.meanInQueue[i] + base.busyProbability[i],
  busyProbability: (base, i) => base.busyProbability[i],
  startupProbability: (base, i, _, startupRate) =>
    Math.min(1, base.blockingEpisodeRate[i] / startupRate),
  blockingProbability: (base, i) =>
    Math.min(1, base.blockingEpisodeRate[i] * base.meanBlockedDuration[i]),
  throughput: (base, i, meanService) => base.busyProbability[i] / meanService,
  meanTimeInSystem: (base, i, meanService, startupRate) =>
    meanWaitInQueue(base, i, meanService, startupRate) + meanService,
  meanWaitInQueue,
  meanInQueue: (base, i) => base.meanInQueue[i],
  blockingEpisodeRate: (base, i) => base.blockingEpisodeRate[i],
  meanBlockedDuration: (base, i) => base.meanBlockedDuration[i],
};

const NAMES = Object.keys(MEASURES) as (keyof Measures)[];

export function measuresAt(...where: Parameters<Formula>): Measures {
  const measures = {} as Record<keyof Measures, number>;
  for (const name of NAMES) measures[name] = MEASURES[name](...where);
  return measures;
}
