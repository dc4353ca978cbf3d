// Each built-in as a function of its parameters, such as erlang({ k: 3, mean: 1 }).
import { distributionOf } from '../factory.js';
import { plugins } from './all.js';

export const exponential = distributionOf(plugins.exponential);
export const erlang = distributionOf(plugins.erlang);
export const deterministic = distributionOf(plugins.deterministic);
export const hyperexponential = distributionOf(plugins.hyperexponential);
export const gamma = distributionOf(plugins.gamma);
export const lognormal = distributionOf(plugins.lognormal);
export const weibull = distributionOf(plugins.weibull);
export const uniform = distributionOf(plugins.uniform);
export const pareto = distributionOf(plugins.pareto);
export const phaseType = distributionOf(plugins.phaseType);
export const mixture = distributionOf(plugins.mixture);
export const empirical = distributionOf(plugins.empirical);
export const sum = distributionOf(plugins.sum);
export const breakdowns = distributionOf(plugins.breakdowns);
