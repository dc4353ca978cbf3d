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

/** The four measures that fix the rest, for every threshold. */
export interface BaseMeasures {
  readonly meanInQueue: Float64Array;
  readonly busyProbability: Float64Array;
  readonly blockingEpisodeRate: Float64Array;
  readonly meanBlockedDuration: Float64Array;
}

/** All measures at one threshold, by Little's law and without a subtraction. */
export function measuresAt(
  base: BaseMeasures,
  threshold: number,
  meanService: number,
  startupRate: number,
): Measures {
  const meanInQueue = base.meanInQueue[threshold];
  const busyProbability = base.busyProbability[threshold];
  const blockingEpisodeRate = base.blockingEpisodeRate[threshold];
  const meanBlockedDuration = base.meanBlockedDuration[threshold];
  const throughput = busyProbability / meanService;
  const meanWaitInQueue = meanInQueue / throughput;
  return {
    meanInSystem: meanInQueue + busyProbability,
    busyProbability,
    startupProbability: Math.min(1, blockingEpisodeRate / startupRate),
    blockingProbability: Math.min(1, blockingEpisodeRate * meanBlockedDuration),
    throughput,
    meanTimeInSystem: meanWaitInQueue + meanService,
    meanWaitInQueue,
    meanInQueue,
    blockingEpisodeRate,
    meanBlockedDuration,
  };
}
