// What a search asks of a log most often: how much a policy loses, or only whether that is too much.
import {
  CLIENT_INPUTS,
  findSetInput,
  type Queue,
  type QueueWithThreshold,
  type Screening,
} from '@fpolicy/core/contract';
import type { Sample } from './batches.js';
import { prepareLossCounter, runWithoutDoor, type LossCounter } from './overflows.js';

/** Measured steps of about a nanosecond: to take up a policy, and to replay or skip an arrival. */
const [STEPS_TO_BEGIN, STEPS_TO_REPLAY, STEPS_TO_SKIP] = [1_500, 10, 2];

export interface Screen {
  /** Whether this quantity is the share of customers lost, which `loss` gives. */
  counts(name: string): boolean;
  loss(policy: QueueWithThreshold): number;
  /** Gives nothing for a quantity that cannot be judged before the end of the log. */
  test(name: string, most: number, policy: QueueWithThreshold): Screening | undefined;
}

export function prepareScreen(queue: Queue, samples: () => Sample[], arrivals: number): Screen {
  const hasClients = findSetInput(queue, CLIENT_INPUTS) !== undefined;
  const counts: Screen['counts'] = (name) =>
    !hasClients && (name === 'blockingProbability' || name === 'failureProbability');
  let counters: LossCounter[] | undefined;
  // A policy that passes is asked about again at once, for its value.
  let latest = { capacity: 0, threshold: 0, lost: 0 };

  function count(policy: QueueWithThreshold, most: number): { lost: number; work: number } {
    const { capacity, threshold } = policy;
    let [lost, work] = [0, STEPS_TO_BEGIN];
    if (latest.capacity === capacity && latest.threshold === threshold) return { ...latest, work };
    counters ??= samples().map((one) => prepareLossCounter(one.path!, runWithoutDoor(one, queue)));
    for (const counter of counters) {
      const found = counter(policy, most - lost);
      lost += found.lost;
      work += STEPS_TO_REPLAY * found.replayed + STEPS_TO_SKIP * found.lost;
    }
    if (lost <= most) latest = { capacity, threshold, lost };
    return { lost, work };
  }

  return {
    counts,
    loss: (policy) => count(policy, Infinity).lost / arrivals,
    test(name, most, policy) {
      if (!counts(name)) return undefined;
      // One more customer is allowed than the share comes to, so that rounding drops no policy.
      const { lost, work } = count(policy, Math.floor(most * arrivals) + 1);
      return { dropped: lost / arrivals > most * (1 + 1e-12), work };
    },
  };
}
