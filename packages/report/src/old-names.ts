// What is kept only so that programs written for earlier releases go on working.
import type { EngineKind } from '@fpolicy/core/contract';
import { ENGINE_KINDS, engineWords } from './words/engines.js';

export { wrapInFigure as figureOf } from './charts/canvas.js';

/** @deprecated Use `engineWords`. */
export const ENGINE_NAMES = Object.fromEntries(
  ENGINE_KINDS.map((engine) => [engine, engineWords({ engine }).name]),
) as Record<EngineKind, string>;
