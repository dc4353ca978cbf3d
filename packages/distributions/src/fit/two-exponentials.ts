import { average } from '../numerics/sum.js';
import type { Estimate } from '../plugin.js';

interface Groups {
  readonly times: ArrayLike<number>;
  readonly sizes?: ArrayLike<number>;
}

/** The probability of the fast phase, the two rates, and the log-likelihood of the step before. */
type State = [share: number, fast: number, slow: number, logLikelihood: number];

/** Ascending samples in groups 1% wide, so that thousands of steps cost little. */
function grouped(samples: Float64Array): Groups {
  const [times, sizes]: number[][] = [[], []];
  for (let from = 0, to = 0; from < samples.length; from = to) {
    while (to < samples.length && samples[to] <= 1.01 * samples[from]) to++;
    times.push(average(samples.subarray(from, to)));
    sizes.push(to - from);
  }
  return { times, sizes };
}

/** One step of expectation–maximization. */
function step({ times, sizes }: Groups, [share, fast, slow]: State): State {
  let [inFast, inSlow, fastTime, slowTime, logLikelihood] = [0, 0, 0, 0, 0];
  for (let i = 0; i < times.length; i++) {
    const size = sizes?.[i] ?? 1;
    const odds = ((share * fast) / ((1 - share) * slow)) * Math.exp((slow - fast) * times[i]);
    const slowPart = size / (1 + odds);
    inFast += slowPart * odds;
    inSlow += slowPart;
    fastTime += slowPart * odds * times[i];
    slowTime += slowPart * times[i];
    logLikelihood += size * (Math.log((1 - share) * slow * (1 + odds)) - slow * times[i]);
  }
  return [inFast / (inFast + inSlow), inFast / fastTime, inSlow / slowTime, logLikelihood];
}

function climb(groups: Groups, start: State, most: number): State {
  let state = start;
  for (let i = 0; i < most; i++) {
    const next = step(groups, state);
    const done = !(Math.abs(next[3] - state[3]) > 1e-12 * Math.abs(next[3]));
    state = next;
    if (done) break;
  }
  return state;
}

/** The two-phase hyperexponential of greatest likelihood, from several starting points. */
export function fitTwoExponentials(samples: Float64Array): Estimate | string {
  const mean = average(samples);
  const groups = grouped(samples);
  const [rough] = [0.1, 0.5, 0.95]
    .map((share) => climb(groups, [share, 2 / mean, (1 - share) / (1 - share / 2) / mean, 0], 3000))
    .filter((state) => state.every(Number.isFinite))
    .sort((x, y) => y[3] - x[3]);
  const state = rough && climb({ times: samples }, rough, 5);
  const logLikelihood = state ? step({ times: samples }, state)[3] : NaN;
  if (!(logLikelihood > 1e-4 - samples.length * (1 + Math.log(mean)))) {
    return 'its best fit is the plain exponential';
  }
  const [share, fast, slow] = state;
  const parameters = { probabilities: [share, 1 - share], rates: [fast, slow] };
  return { parameters, logLikelihood, freeParameters: 3 };
}
