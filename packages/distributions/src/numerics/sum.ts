// Sums that lose no digits to rounding.

/** Σ term(i) for i = 0 … count − 1, compensated so that a million terms lose no digits. */
export function sum(count: number, term: (i: number) => number): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < count; i++) {
    const value = term(i) - lost;
    const next = total + value;
    lost = Number.isFinite(next) ? next - total - value : 0;
    total = next;
  }
  return total;
}

export function average(values: ArrayLike<number>, of = (value: number): number => value): number {
  return sum(values.length, (i) => of(values[i])) / values.length;
}

/** Entry i is `last` plus the sum of `values` from i on, added from the small end. */
export function sumsFromEnd(values: ArrayLike<number>, last: number): Float64Array {
  const sums = new Float64Array(values.length + 1).fill(last);
  for (let i = values.length - 1; i >= 0; i--) sums[i] = sums[i + 1] + values[i];
  return sums;
}
