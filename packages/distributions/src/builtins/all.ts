// The built-in plugins, in the order in which they are listed and fitted.
import type { AnyPlugin } from '../plugin.js';
import exponential from './exponential.js';
import erlang from './erlang.js';
import deterministic from './deterministic.js';
import hyperexponential from './hyperexponential.js';
import gamma from './gamma.js';
import lognormal from './lognormal.js';
import weibull from './weibull.js';
import uniform from './uniform.js';
import pareto from './pareto.js';
import phaseType from './phase-type.js';
import mixture from './mixture.js';
import empirical from './empirical.js';
import sum from './sum.js';
import breakdowns from './breakdowns.js';

export const plugins = {
  exponential,
  erlang,
  deterministic,
  hyperexponential,
  gamma,
  lognormal,
  weibull,
  uniform,
  pareto,
  phaseType,
  mixture,
  empirical,
  sum,
  breakdowns,
};

export const builtIns: readonly AnyPlugin[] = Object.values(plugins);
