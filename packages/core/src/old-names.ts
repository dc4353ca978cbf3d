// What is kept only so that programs written for earlier releases go on working.
import type { Supports } from './model/engine.js';
import { OPTIONAL_INPUTS } from './model/inputs.js';

const UNKNOWN = {
  problem: 'is not among the inputs that the engine declares',
  mend: 'Give the engine a supports field',
};

/** An engine with no `supports` was written for these three inputs, and would ignore any other. */
export const UNDECLARED_SUPPORT = {
  ...Object.fromEntries(OPTIONAL_INPUTS.map((name) => [name, UNKNOWN])),
  servers: true,
  arrivals: true,
  startup: true,
} as Supports;
