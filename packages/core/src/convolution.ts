// The one numerical routine that @fpolicy/distributions shares with the engines.
export { convolve } from './numerics/convolution.js';
