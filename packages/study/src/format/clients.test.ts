import { expect, test } from 'vitest';
import { solveStudy } from '../run/solve.js';
import { parseStudy } from './study.js';

const BASE = `timeUnit: s
arrivalRate: 3
service: { type: exponential, mean: 250ms }
startupRate: instant
capacity: 8
threshold: 4
`;

test('the client fields are read with their units, and a bare time is a constant', () => {
  const { spec, problem } = parseStudy(`${BASE}timeout: 1500ms
patience: 2min
Retry: { Attempts: "3", delay: { type: exponential, mean: 500ms }, factor: 2 }
backlog: no`);
  expect(spec).toMatchObject({
    timeout: 1.5,
    patience: { type: 'deterministic', mean: 120 },
    retry: { attempts: 3, delay: { type: 'exponential', mean: 0.5 }, factor: 2 },
    backlog: false,
  });
  expect(problem.queue.patience.mean).toBe(120);
  expect(problem.queue.retry.delay.variance).toBeCloseTo(0.25, 12);
  expect(parseStudy(JSON.stringify(spec)).spec).toEqual(spec);
  expect(parseStudy(`${BASE}retry: { attempts: 2, delay: 0 }`).spec.retry).toEqual({ attempts: 2 });
});

test.each([
  [
    'retry: { attempts: 0 }',
    'retry.attempts: cannot be 0. Give a whole number from 1 to the limit of 100.',
  ],
  [
    'retry: { attempts: 101 }',
    'retry.attempts: cannot be 101. Give a whole number from 1 to the limit of 100.',
  ],
  ['retry: { attempts: 2.5 }', 'retry.attempts: cannot be 2.5.'],
  ['retry: { delay: 1s }', 'retry.attempts: is missing.'],
  ['retry: { attempts: 2, factor: 0.5 }', 'retry.factor: cannot be 0.5. Give a number from 1'],
  ['retry: { attempts: 2, delay: -1s }', 'retry.delay: cannot be -1. Give a time of 0 or more'],
  ['retry: { atempts: 2 }', 'retry.atempts: is not a known field. Write attempts.'],
  ['retry: 3', 'retry: cannot be 3. Give its fields, such as { attempts: 3, delay: 1s }.'],
  ['retries: 3', 'retries: is not a known field. Write retry'],
  ['timeout: -2s', 'timeout: cannot be -2. Give a time above 0.'],
  ['timeout: 0', 'timeout: cannot be 0. Give a time above 0.'],
  ['patience: -1', 'patience: cannot be -1. Give a time above 0, or a distribution.'],
  ['patience: { type: exponential, mean: -1 }', 'patience.mean'],
  [
    'backlog: 128',
    'backlog: cannot be 128. Give true or false. A number of places is the capacity.',
  ],
  ['backlog: true\npatience: 1s', 'backlog: does not combine with patience'],
  ['backlog: true\nretry: { attempts: 2 }', 'backlog: does not combine with retry'],
  [
    'model: paper\ntimeout: 1s',
    'but this queue sets timeout. Use model: exact, or remove timeout.',
  ],
  ['model: paper\nbacklog: true', 'but this queue sets backlog.'],
])('%s is refused', (lines, message) => {
  expect(() => solveStudy(parseStudy(BASE + lines))).toThrow(message);
});

test('without clients, failure is loss and goodput is throughput', () => {
  const { engine, measures } = solveStudy(
    parseStudy(`${BASE}retry: { attempts: 1 }\nbacklog: false`),
  );
  expect(engine).toBe('exact');
  expect(measures).toMatchObject({
    failureProbability: measures.blockingProbability,
    goodput: measures.throughput,
    attemptsPerCustomer: 1,
    timeoutProbability: 0,
    abandonmentProbability: 0,
    meanBacklog: 0,
  });
});
