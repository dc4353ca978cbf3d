// Poisson probabilities and factorials that keep their digits at large arguments.

/** ln Γ(x + 1) less Stirling's formula, for x > 0. */
function stirlingError(x: number): number {
  let shift = 0;
  for (; x < 16; x++) shift += (x + 0.5) * Math.log1p(1 / x) - 1;
  const y = 1 / (x * x);
  return shift + (1 / 12 - y * (1 / 360 - y * (1 / 1260 - y * (1 / 1680 - y / 1188)))) / x;
}

/** x·ln(x/mean) + mean − x, by a series where its terms would cancel. */
function deviance(x: number, mean: number): number {
  const v = (x - mean) / (x + mean);
  if (Math.abs(v) > 0.1) return x * Math.log(x / mean) + mean - x;
  let sum = (x - mean) * v;
  for (let odd = 3, power = 2 * x * v ** 3; odd < 22; odd += 2, power *= v * v) sum += power / odd;
  return sum;
}

/**
 * exp(−mean)·meanˣ/Γ(x + 1) for real x ≥ 0. Loader's saddle-point form keeps the relative error
 * small for large arguments, where a difference of logarithms would not.
 */
export function poissonTerm(x: number, mean: number): number {
  if (x === 0) return Math.exp(-mean);
  return Math.exp(-stirlingError(x) - deviance(x, mean)) / Math.sqrt(2 * Math.PI * x);
}

/** ln Γ(x + 1), for x > 0. */
export function logFactorial(x: number): number {
  return stirlingError(x) + x * (Math.log(x) - 1) + Math.log(2 * Math.PI * x) / 2;
}
