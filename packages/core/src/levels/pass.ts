// A loop over levels or steps that reports its progress.
import { track } from '../model/progress.js';

/** Visits 0 to `length` − 1 in turn, and reports progress about once in a million multiplications. */
export function pass(
  name: string,
  length: number,
  stepsPerVisit: number,
  visit: (index: number) => void,
): void {
  // A visit takes about 300 steps beside its arithmetic. That only sets how often progress is told.
  const every = Math.ceil(1e6 / (stepsPerVisit + 300));
  track(name, (advance) => {
    for (let i = 0; i < length; i++) {
      visit(i);
      if (i % every === 0) advance(i / length);
    }
  });
}
