/**
 * The Kolmogorov–Smirnov distance between ascending samples and a continuous distribution. Both
 * functions rise, so a run of samples whose ends bound it below the best so far is skipped whole.
 */
export function ksDistance(samples: Float64Array, cdf: (time: number) => number): number {
  const count = samples.length;
  let best = 0;
  function at(i: number): number {
    const value = cdf(samples[i]);
    best = Math.max(best, value - i / count, (i + 1) / count - value);
    return value;
  }
  const runs = [{ from: 0, to: count - 1, low: at(0), high: at(count - 1) }];
  for (const { from, to, low, high } of runs) {
    if (to - from < 2 || Math.max(high - from / count, to / count - low) <= best) continue;
    const middle = (from + to) >>> 1;
    const value = at(middle);
    runs.push({ from, to: middle, low, high: value }, { from: middle, to, low: value, high });
  }
  return best;
}
