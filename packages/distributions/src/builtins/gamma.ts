import { defineDistribution } from '../plugin.js';
import { MEAN, unfitReason } from './common.js';
import { gammaFamily, gammaLikelihood, MAX_SHAPE } from './gamma-family.js';

export default defineDistribution({
  name: 'gamma',
  description: 'Any cv, with a light tail',
  parameters: {
    shape: { min: 1e-4, max: MAX_SHAPE, example: 2.5, description: 'the reciprocal of cv²' },
    mean: MEAN,
  },
  ...gammaFamily,

  fit(samples) {
    const reason = unfitReason(samples);
    if (reason) return reason;
    const { shape, mean, at } = gammaLikelihood(samples);
    return { parameters: { shape, mean }, logLikelihood: at(shape) };
  },
});
