import { expect, test } from 'vitest';
import { createRegistry, erlang, hyperexponential, mixture } from './index.js';

const registry = createRegistry();
const plugin = {
  name: 'fixed',
  parameters: { time: { above: 0, default: 2 } },
  mean: ({ time }) => time,
  atoms: ({ time }) => ({ times: [time], weights: [1] }),
};

test('adding a plugin leaves the old registry as it was', () => {
  expect(registry.with(plugin).create({ type: 'Fixed' }).mean).toBe(2);
  expect(registry.find('fixed')).toBeUndefined();
});

test('a mixture takes plugins and built distributions, and samples only if they all do', () => {
  const components = [
    { weight: 0.5, service: { type: 'fixed' } },
    { weight: 0.5, service: erlang({ k: 2, mean: 4 }) },
  ];
  expect(registry.with(plugin).create({ type: 'mixture', components })).toMatchObject({
    mean: 3,
    variance: 5,
    sample: undefined,
  });
  expect(
    mixture({ components: [{ weight: 1, service: { type: 'exponential', rate: 4 } }] }).mean,
  ).toBe(0.25);
});

test('a hyperexponential has the mean and cv asked for', () => {
  const { mean, cv } = hyperexponential({ mean: 3, cv: 2.5 });
  expect(mean).toBeCloseTo(3, 13);
  expect(cv).toBeCloseTo(2.5, 13);
});

test.each([
  [{ ...plugin, name: 'Erlang' }, /already has that name/],
  [{ ...plugin, contract: 2 }, /is version 2.*contract version 1/],
  [{ ...plugin, atoms: undefined }, /does not describe/],
  [{ ...plugin, desnity: () => 1 }, /Write density/],
  [{ ...plugin, mean: 2 }, /mean: must be a function/],
  [{ ...plugin, parameters: { time: { unit: 'seconds' } } }, /time, rate/],
  [undefined, /export default/],
])('refuses plugin %#', (bad, message) => {
  expect(() => registry.with(bad)).toThrow(message);
});

test.each([
  [{ type: 'erlnag' }, /^service.type: .*Write erlang/],
  [{ type: 'constructor' }, /^service.type/],
  [{ type: 'erlang', k: 2.5, mean: 1 }, /^service.k: .*whole number/],
  [{ type: 'erlang', k: 2 }, /^service.mean: is missing/],
  [{ type: 'erlang', k: 2, maen: 1 }, /^service.maen: .*Write mean/],
  [{ type: 'exponential', mean: 1, rate: 1 }, /either mean, or rate/],
  [
    { type: 'hyperexponential', probabilities: [0.5, 0.4], rates: [1, 2] },
    /^service.probabilities: .*sum to 0.9/,
  ],
  [{ type: 'hyperexponential', probabilities: [0.5, 0.5], rates: [1, -2] }, /^service.rates.1/],
  [{ type: 'pareto', shape: 1, mean: 1 }, /above 1/],
  [{ type: 'uniform', min: 2, max: 1 }, /^service.max/],
  [{ type: 'empirical', samples: [0, 0] }, /are all 0/],
  [
    {
      type: 'phase-type',
      initial: [1, 0],
      generator: [
        [-1, 1],
        [1, -1],
      ],
    },
    /never ends/,
  ],
  [
    { type: 'mixture', components: [{ weight: 1, service: { type: 'erlang', k: 0, mean: 1 } }] },
    /^service.components.0.service.k/,
  ],
])('refuses %j', (service, message) => {
  expect(() => registry.create(service)).toThrow(message);
});
