// The numerical routines that @fpolicy/distributions shares with the engines.
export { complexZeros } from './numerics/columns.js';
export { convolve } from './numerics/convolution.js';
export { phaseSolver, phaseTransform } from './numerics/phases.js';
