// Compares results with expected values. It imports no package, so the tests of any may use it.

/**
 * The greatest relative error over every number in `expected`. Two values under `floor` agree.
 * A missing number, a NaN or a list of another length is an infinite error.
 */
export function worstError(found: unknown, expected: unknown, floor = 1e-280): number {
  if (typeof expected === 'number') {
    if (typeof found !== 'number' || Number.isNaN(found + expected)) return Infinity;
    return Math.max(Math.abs(found), Math.abs(expected)) < floor
      ? 0
      : Math.abs(found / expected - 1);
  }
  if (Array.isArray(expected) && (found as unknown[])?.length !== expected.length) return Infinity;
  return Object.entries(expected as object).reduce(
    (worst, [key, value]) =>
      Math.max(worst, worstError((found as Record<string, unknown>)?.[key], value, floor)),
    0,
  );
}
