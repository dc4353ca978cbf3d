// Detects and undoes the rounding of timestamps by a coarse clock.
import { randomLcg } from 'd3-random';

/** The step of which all gaps are multiples, if there is one above `finest`. Gaps ascend. */
export function findTick(gaps: Float64Array, finest: number): number | undefined {
  const least = gaps.find((gap) => gap > 0)!;
  for (let parts = 1; parts <= 100 && least / parts > finest; parts++) {
    let tick = least / parts;
    const fits = gaps.every((gap) => {
      const ticks = Math.round(gap / tick);
      if (Math.abs(gap / tick - ticks) > 0.01) return false;
      // A longer gap gives the step with less rounding error.
      if (ticks > 0) tick = gap / ticks;
      return true;
    });
    if (fits) return +tick.toPrecision(9);
  }
  return undefined;
}

/**
 * Moves each time to a random place within its tick, in a new ascending list from 0. Poisson arrivals
 * are uniform within a tick, so this makes rounded ones Poisson again. The first and the last tick
 * are left out if the log can spare them, since it covers only a part of each.
 */
export function spreadOverTicks(times: Float64Array, tick: number): Float64Array {
  const random = randomLcg(0.5);
  const from = times.findIndex((time) => time > times[0]);
  const inner = times.subarray(from, times.indexOf(times.at(-1)!));
  const spare = inner.length > 10 && inner.length > times.length / 3;
  const spread = (spare ? inner : times).map((time) => time - times[0] + tick * random()).sort();
  const first = spread[0];
  for (let i = 0; i < spread.length; i++) spread[i] -= first;
  return spread;
}
