import jStat from 'jstat';

/** An estimate with its 95% confidence interval. All three are null if nothing was observed. */
export interface Interval {
  readonly estimate: number | null;
  readonly low: number | null;
  readonly high: number | null;
}

/**
 * The ratio of two totals, from their values in nearly independent batches. The spread of
 * top − ratio·bottom gives its standard error, even when the batches differ in size.
 */
export function ratioInterval(tops: number[], bottoms: number[], most = Infinity): Interval {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const batches = tops.length;
  if (sum(bottoms) === 0) return { estimate: null, low: null, high: null };
  const estimate = sum(tops) / sum(bottoms);
  const squares = sum(tops.map((top, i) => (top - estimate * bottoms[i]) ** 2));
  const error = Math.sqrt((squares * batches) / (batches - 1)) / sum(bottoms);
  const half = jStat.studentt.inv(0.975, batches - 1) * error;
  return {
    estimate: Math.min(most, estimate),
    low: Math.max(0, Math.min(most, estimate - half)),
    high: Math.min(most, estimate + half),
  };
}

/** The correlation of each value with the next. Near 0, batches are long enough. */
export function serialCorrelation(values: number[]): number {
  const mean = values.reduce((total, value) => total + value, 0) / values.length;
  let [products, squares] = [0, 0];
  values.forEach((value, i) => {
    squares += (value - mean) ** 2;
    if (i > 0) products += (value - mean) * (values[i - 1] - mean);
  });
  return squares > 0 ? products / squares : 0;
}
