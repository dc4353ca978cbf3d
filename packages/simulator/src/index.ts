export type { Interval } from './intervals.js';
export { simulate, type Simulation, type SimulationOptions } from './simulate.js';
