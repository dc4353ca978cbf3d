// Counts the workers behind a log of latencies.
//
// With c workers, the work done is the integral of min(number present, c). Those who found fewer than
// c present did not wait, so their mean duration is the mean service time. The right c is the one at
// which the work for each request equals that mean. A smaller c gives too little work, and a larger
// one counts waiting as work. This holds for any distribution of service times.
import { upperQuantile, type Crowding } from './crowding.js';

export interface WorkerCount {
  /** The count that fits best, and the range that chance allows. */
  readonly best: number;
  readonly low: number;
  readonly high: number;
  /** In one line, a request can overtake only those in service, so there were at least so many. */
  readonly byOvertaking: number;
  /** Whether those who found `best` or more present took longer than chance explains. */
  readonly waited: boolean;
  /** The mean duration of the tenth who found most present, or of all who waited, over that of those who did not wait. */
  readonly slowdown: number;
}

/** Standard errors: for the range of counts, and for the claim that requests waited. */
const [PLAUSIBLE, CERTAIN] = [3, 4];

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

export function countWorkers(crowding: Crowding): WorkerCount {
  const { found, durations, squares, time, overtook, count } = crowding;
  const mean = sum(durations) / count;
  const variation = sum(squares) / count / mean ** 2 - 1;
  // Entry c - 1 is for c workers.
  const fits: { prompt: number; service: number; misfit: number; excess: number }[] = [];
  let [prompt, total, totalSquares, work, timeAbove] = [0, 0, 0, 0, sum(time)];
  for (let c = 1; c < found.length; c++) {
    prompt += found[c - 1];
    total += durations[c - 1];
    totalSquares += squares[c - 1];
    work += timeAbove -= time[c - 1];
    const service = total / prompt;
    // Three imagined samples with a cv of 1 keep a handful of real ones from seeming precise.
    const squaredCv = (totalSquares / service ** 2 - prompt + 3) / (prompt + 3);
    const error = (spread: number): number => Math.sqrt(spread * (1 / prompt - 1 / count)) + 1e-9;
    fits.push({
      prompt,
      service,
      misfit: Math.log(work / count / service) / error(squaredCv),
      excess: Math.log(mean / service) / error(Math.max(squaredCv, variation)),
    });
  }
  // A handful of requests may fit a small count by chance, so the last count that is too small ends
  // the search. But where later arrivals go first, larger counts fall short again after a clear fit.
  const clear = fits.findIndex(
    (fit) => fit.prompt >= 30 && fit.misfit > -PLAUSIBLE && fit.excess > CERTAIN,
  );
  const low =
    fits.findLastIndex(({ misfit }, i) => misfit < -PLAUSIBLE && (clear < 0 || i < clear)) + 2;
  const balanced = fits.findIndex(({ misfit }, i) => i + 1 >= low && misfit > 0) + 1;
  const shortAgain = fits.findIndex(({ misfit }, i) => i >= low && misfit < -PLAUSIBLE);
  let best = balanced || fits.length;
  if (shortAgain > 0 && shortAgain < best) best = low;
  if (best > low && -fits[best - 2].misfit < fits[best - 1].misfit) best--;
  const beyond = fits.findIndex(({ misfit }, i) => i >= best && Math.abs(misfit) > PLAUSIBLE);
  const high = beyond < 0 ? Infinity : beyond;

  const meanFrom = (present: number): number =>
    sum(durations.subarray(present)) / sum(found.subarray(present)) || 0;
  const { service, excess } = fits[best - 1];
  return {
    best,
    low,
    high,
    // Requests that arrive together may be logged in the other order, so the rarest cases do not count.
    byOvertaking: 1 + upperQuantile(overtook, 0.002),
    waited: excess > CERTAIN,
    slowdown:
      Math.max(meanFrom(upperQuantile(found, 0.1)), excess > CERTAIN ? meanFrom(best) : 0) /
      service,
  };
}
