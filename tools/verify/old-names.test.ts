// A program written for an earlier release, with the names that it had.
import { chooseEngine, EXACT_ENGINES } from '@fpolicy/core';
import { renderHtml, runStudy } from '@fpolicy/report';
import { figureOf } from '@fpolicy/report/charts';
import { ENGINE_NAMES } from '@fpolicy/report/words';
import {
  decide,
  logViewOf,
  parseStudy,
  problemAround,
  queueOf,
  solverOf,
  systemOf,
  trustOf,
} from '@fpolicy/study';
import { familiesOf } from '@fpolicy/study/format';
import { flagOf, INPUTS } from '@fpolicy/study/inputs';
import { choicesOf, inputsOf, policyOf, valueOf } from '@fpolicy/study/results';
import { expect, test } from 'vitest';

test('the old names do what they did', () => {
  const study = parseStudy(`
arrivals: { type: trace, times: [0, 1, 2, 3], serviceTimes: [1.5, 1.5, 1.5, 1.5] }
startupRate: instant
capacity: 1
threshold: 0`);
  const policy = policyOf(decide(study));
  expect(valueOf(policy, 'blockingProbability')).toBe(0.5);
  expect(queueOf(study)).toMatchObject({ capacity: 1, threshold: 0 });
  expect(ENGINE_NAMES[systemOf(study).engine]).toBe('replay of the log');
  expect(trustOf(study, policy).worstTenth.loss).toBe(1);
  expect(logViewOf(study, policy).byCapacity[0]).toMatchObject({ capacity: 1, loss: 0.5 });
  expect(solverOf(problemAround(study, policy), 1).probabilities(0).open).toHaveLength(1);
  const sweep = { vary: 'arrivalRate', values: [1] };
  expect([inputsOf(sweep), choicesOf(sweep, study.spec)]).toEqual([['arrivalRate'], ['threshold']]);
  expect(familiesOf(study.registry).map(({ name }) => name)).toContain('erlang');
  expect([flagOf('arrivalRate'), INPUTS.servers.sweepable, INPUTS.service.sweepable]).toEqual([
    '--arrival-rate',
    true,
    undefined,
  ]);
  expect(figureOf).toBeTypeOf('function');
});

test('an engine that declares no inputs answers for the old ones, and is spared the new', () => {
  const [, { kind, refusal, analyze }] = EXACT_ENGINES;
  const queue = queueOf(
    parseStudy(
      '{ arrivalRate: 1, servers: 2, service: { type: exponential, mean: 1 }, startupRate: 1, capacity: 4, threshold: 1 }',
    ),
  );
  expect(chooseEngine(queue, [{ kind, refusal, analyze }]).engine).toBe('exact');
  expect(() => chooseEngine({ ...queue, timeout: 3 }, [{ kind, refusal, analyze }])).toThrow(
    'timeout: is not among the inputs that the engine declares',
  );
});

test('a bound in the results of an earlier release is not printed as a value', () => {
  const results = runStudy(
    parseStudy(`
arrivalRate: 1
servers: 2
service: { type: sum, parts: [{ type: lognormal, mean: 0.2, cv: 0.5 }, { type: uniform, min: 0, max: 0.2 }] }
startupRate: 2
capacity: 30
threshold: 10
simulate: { arrivals: 2000 }`),
  );
  const without = (keys) =>
    JSON.parse(JSON.stringify(results, (key, value) => (keys.includes(key) ? undefined : value)));
  const bound = /a loss that is not known, below/;
  expect(renderHtml(without(['boundOnly']))).not.toMatch(bound);
  expect(renderHtml(without(['boundOnly', 'goodput']))).toMatch(bound);
});
