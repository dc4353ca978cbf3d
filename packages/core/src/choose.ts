// Chooses the engine that answers for a queue.
import { epochEngine } from './epochs/engine.js';
import { levelEngine } from './levels/engine.js';
import { refuseUnsupported } from './model/define-engine.js';
import type { Engine, EngineKind, Solver } from './model/engine.js';
import type { InputError } from './model/errors.js';
import { checkQueue, type Given, type Queue } from './model/queue.js';
import { UNDECLARED_SUPPORT } from './old-names.js';
import { passageEngine } from './passages/engine.js';

/** In order of choice. */
export const EXACT_ENGINES: readonly Engine[] = [passageEngine, levelEngine, epochEngine];

export interface Chosen {
  readonly engine: EngineKind;
  readonly solver: Solver;
  /** Why no exact engine answers, where none does. */
  readonly notExact?: InputError;
}

/** A solver that knows only the means of delays takes their percentiles from an engine that runs the queue. */
function borrowPercentiles(solver: Solver, engines: readonly Engine[]): Solver {
  return {
    ...solver,
    waitingTimes(threshold, capacity) {
      const lender = chooseEngine(solver.queue, engines, { percentiles: true }).solver;
      return (lender.fresh?.(0) ?? lender).waitingTimes(threshold, capacity);
    },
  };
}

/**
 * Checks a queue, and gives it to the first engine that does not decline it. The reason that no
 * exact engine answers is that of the first which supports the queue's inputs, or else the last.
 * One that declines only the capacity comes closest, so its reason goes before the others'.
 * A search that depends on percentiles `needs` them, which passes over an engine that has none.
 */
export function chooseEngine(
  given: Given<Queue>,
  engines = EXACT_ENGINES,
  needs: { readonly percentiles?: boolean } = {},
): Chosen {
  const queue = checkQueue(given);
  let declined: InputError | undefined;
  let unsupported: InputError | undefined;
  let ofRun: InputError | undefined;
  for (const engine of engines) {
    const { kind, supports = UNDECLARED_SUPPORT } = engine;
    const ofInput = refuseUnsupported(supports, queue);
    let refusal = ofInput ?? engine.refusal(queue);
    if (!refusal) {
      const notExact = kind === 'exact' ? undefined : (declined ?? unsupported);
      const solver = engine.analyze(queue);
      refusal = solver.percentileRefusal;
      if (!refusal) return { engine: kind, solver, notExact };
      if (!needs.percentiles) return { engine: kind, solver: borrowPercentiles(solver, engines) };
    }
    if (kind !== 'exact') ofRun = refusal;
    else if (ofInput) unsupported = refusal;
    else if (declined?.field !== 'capacity' && refusal.field === 'capacity') declined = refusal;
    else declined ??= refusal;
  }
  throw ofRun ?? declined ?? unsupported ?? new RangeError('There is no engine to choose from.');
}
