// All that is said of each kind of engine.
import type { EngineKind } from '@fpolicy/core/contract';
import type { System } from '@fpolicy/study/results';

interface EngineWords {
  readonly name: string;
  /** What a point of a sweep is called that this engine answered. */
  readonly adjective: string;
  /** How the report's section on the model introduces the state probabilities. */
  readonly states: string;
  /** How an answer was found. An exact one needs no remark. */
  describe(system: System, hasIntervals: boolean): string[];
}

const ENGINES: Record<EngineKind, EngineWords> = {
  exact: {
    name: 'exact solution',
    adjective: 'exact',
    states: 'The long-run probabilities of n customers with',
    describe: () => [],
  },
  replay: {
    name: 'replay of the log',
    adjective: 'replayed',
    states:
      'The replay starts empty and open. From the first arrival to the last, the shares of time with n customers and',
    describe: (_, hasIntervals) => [
      'The figures are from a replay of the log.' +
        (hasIntervals
          ? ' What it does not hold is drawn at random, and the 95% intervals cover only that.'
          : ''),
    ],
  },
  simulation: {
    name: 'simulation',
    adjective: 'simulated',
    states: "The simulation's shares of time with n customers and",
    describe: ({ notExact }) => [
      `The figures are from a simulation${notExact ? `, since no exact engine applies: ${notExact}` : ''}. They come with 95% intervals.`,
    ],
  },
};

export const ENGINE_KINDS = Object.keys(ENGINES) as EngineKind[];

/** Results that name no engine were saved when every answer was exact. */
export function engineWords({ engine = 'exact' }: { readonly engine?: EngineKind }): EngineWords {
  return ENGINES[engine];
}

export function describeEngine(system: System, hasIntervals: boolean): string[] {
  return engineWords(system).describe(system, hasIntervals);
}
