// Draws normal and gamma numbers. No spare value is kept between draws, so a draw depends on `random` alone.
// Changing the order in which they use its numbers would change every seeded simulation.

/** Two independent standard normal numbers, by Marsaglia's polar method. */
export function normalPair(random: () => number): [number, number] {
  for (;;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    const square = x * x + y * y;
    if (square > 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    return [y * scale, x * scale];
  }
}

/** A gamma number of scale 1, by Marsaglia and Tsang's method. */
export function gammaVariate(random: () => number, shape: number): number {
  if (shape === 1) return -Math.log1p(-random());
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const pair = normalPair(random);
    for (let i = 0; i < 2; i++) {
      const root = 1 + c * pair[i];
      if (root <= 0) continue;
      const v = root * root * root;
      const u = 1 - random();
      const square = pair[i] * pair[i];
      if (
        u < 1 - 0.0331 * square * square ||
        Math.log(u) < square / 2 + d * (1 - v + Math.log(v))
      ) {
        return shape < 1 ? d * v * Math.exp(Math.log(random()) / shape) : d * v;
      }
    }
  }
}
