// Derives a mixture from its components.
import { pick } from '../builtins/common.js';
import type { Component } from '../plugin.js';
import type { Description } from './description.js';
import { sumMassAndMean } from './from-atoms.js';

/** A mixture is linear: each of its quantities is the weighted sum of its components'. */
export function fromComponents(components: readonly Component[]): Description {
  const blend = (value: (i: number) => number): number => {
    let total = 0;
    for (let i = 0; i < components.length; i++) total += components[i].weight * value(i);
    return total;
  };
  const blendArrays = (arrays: Float64Array[]): Float64Array => {
    const total = new Float64Array(Math.min(...arrays.map(({ length }) => length)));
    arrays.forEach((values, i) => {
      for (let j = 0; j < total.length; j++) total[j] += components[i].weight * values[j];
    });
    return total;
  };
  const services = components.map(({ service }) => service);
  const weights = components.map(({ weight }) => weight);
  return {
    totals: () => sumMassAndMean({ times: services.map(({ mean }) => mean), weights }),
    arrivalCounts(rate, count) {
      const parts = services.map((service) => service.arrivalCounts(rate, count));
      return {
        probabilities: blendArrays(parts.map(({ probabilities }) => probabilities)),
        tail: blend((i) => parts[i].tail),
        excess: blend((i) => parts[i].excess),
      };
    },
    transform(line) {
      const parts = services.map((service) => service.transform!(line));
      return {
        re: blendArrays(parts.map(({ re }) => re)),
        im: blendArrays(parts.map(({ im }) => im)),
      };
    },
    survival: services.every(({ survival }) => survival)
      ? (time) => blend((i) => services[i].survival!(time))
      : undefined,
    sampler: services.every(({ sample }) => sample)
      ? () => (random) => services[pick(random, weights)].sample!(random)
      : undefined,
  };
}
