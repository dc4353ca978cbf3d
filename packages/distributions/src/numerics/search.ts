/** How many entries of an ascending list are at most `value`. */
export function countUpTo(ascending: ArrayLike<number>, value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Entry i is `last` plus the sum of `values` from i on, added from the small end. */
export function sumsFromEnd(values: ArrayLike<number>, last: number): Float64Array {
  const sums = new Float64Array(values.length + 1).fill(last);
  for (let i = values.length - 1; i >= 0; i--) sums[i] = sums[i + 1] + values[i];
  return sums;
}
