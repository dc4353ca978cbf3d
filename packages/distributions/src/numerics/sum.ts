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
