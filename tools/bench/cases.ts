import { createRegistry, type Distribution, type ServiceSpec } from '@fpolicy/distributions';

export const COSTS = { holding: 5, busy: 200, startup: 250, lostCustomer: 300 };
export const RATES = { arrivalRate: 0.8, startupRate: 3 };

export const BASIC: ServiceSpec[] = [
  { type: 'exponential', mean: 1 },
  { type: 'erlang', k: 3, mean: 1 },
  { type: 'deterministic', mean: 1 },
  { type: 'hyperexponential', mean: 1, cv: 2 },
];

export const HEAVY: ServiceSpec[] = [
  { type: 'lognormal', mean: 1, cv: 2 },
  { type: 'weibull', shape: 0.5, mean: 1 },
  { type: 'pareto', shape: 1.5, mean: 1 },
];

/** Built afresh inside each timed job, so that nothing a distribution caches is carried over. */
export const build: (spec: ServiceSpec) => Distribution = createRegistry().create;
