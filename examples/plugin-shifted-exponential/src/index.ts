import { defineDistribution } from '@fpolicy/distributions';

export default defineDistribution({
  contract: 1,
  name: 'shifted-exponential',
  description: 'A fixed delay, then an exponential time',
  parameters: {
    shift: { unit: 'time', min: 0, example: 0.5, description: 'the fixed part' },
    rate: { unit: 'rate', above: 0, example: 1, description: 'of the exponential part' },
  },
  mean: ({ shift, rate }) => shift + 1 / rate,
  lst: (s, { shift, rate }, { add, div, exp, mul }) =>
    mul(exp(mul(-shift, s)), div(rate, add(rate, s))),
  sample: (random, { shift, rate }) => shift - Math.log(random()) / rate,
});
