// Finds one policy's state probabilities from how often a service starts at each level.
import type { StateProbabilities } from '../model/engine.js';
import type { Passages } from './totals.js';
import type { Visits } from './visits.js';

/** Scales the time spent in each state to probabilities, in place. */
export function normalize(states: StateProbabilities): StateProbabilities {
  let total = 0;
  for (const times of [states.open, states.blocked]) {
    for (let n = 0; n < times.length; n++) total += times[n];
  }
  for (const times of [states.open, states.blocked]) {
    for (let n = 0; n < times.length; n++) times[n] /= total;
  }
  return states;
}

/** Turns the frequencies of services into the time spent in each state. */
export function stateProbabilities(
  { load, width, counts, startup }: Passages,
  visits: Visits,
  capacity: number,
  threshold: number,
): StateProbabilities {
  const open = new Array<number>(capacity);
  const blocked = new Array<number>(capacity + 1);
  open[0] = visits.idlePeriods / load;
  blocked[0] = visits.starting[0] * startup.duration;
  // A customer who finds the system empty starts a service at level 1.
  let full = capacity - 1 <= width ? visits.idlePeriods * counts.beyond[capacity - 1] : 0;
  for (let n = 1; n < capacity; n++) {
    const draining = n > threshold;
    // Arrivals that find n are as frequent as departures that leave n, and come at rate λ.
    open[n] = (visits.open[n] + (draining ? visits.closings : visits.starting[n])) / load;
    blocked[n] = draining ? visits.closings : visits.starting[n] * startup.opens * startup.duration;
    const d = capacity - n;
    if (d <= width) {
      full += visits.open[n] * counts.beyond[d] + visits.starting[n] * startup.counts.beyond[d];
    }
  }
  blocked[capacity] = full / load;
  return normalize({ open, blocked });
}
