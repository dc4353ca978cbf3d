import { expect, test } from 'vitest';
import { chooseEngine, EXACT_ENGINES } from './choose.js';
import { defineEngine } from './model/define-engine.js';
import { InputError } from './model/errors.js';
import { suggest } from './model/spelling.js';
import { analyze, solve, waitingTimes } from './solve.js';

const service = {
  mean: 1,
  arrivalCounts(rate, count) {
    const p = rate / (1 + rate);
    const probabilities = Float64Array.from({ length: count }, (_, j) => (1 - p) * p ** j);
    return { probabilities, tail: p ** count, excess: p ** count * rate };
  },
  transform: () => ({ re: new Float64Array(0), im: new Float64Array(0) }),
  phases: () => ({ initial: [1], generator: [[-1]] }),
};
const queue = { arrivalRate: 0.8, startupRate: 3, capacity: 10, threshold: 4, service };

test.each([
  ['server', 'servers'],
  ['Servers', 'servers'],
  ['workers', 'servers'],
  ['arrival', 'arrivals'],
  ['start_up', 'startup'],
  ['modle', 'model'],
])('a field %s is taken for a slip of %s', (written, meant) => {
  const warning = `The field ${written} is not known, and was ignored. Did you mean ${meant}?`;
  const given = { ...queue, [written]: 4 };
  expect(solve(given).warnings).toEqual([warning]);
  expect(analyze(given).thresholds().warnings(4)).toEqual([warning]);
  expect(waitingTimes(given).timeInSystem.warnings).toEqual([warning]);
});

test("a caller's own fields are welcome", () => {
  const own = { id: 7, name: 'api', c: 3, region: 'eu', servers: 2, server: 'web-1' };
  expect(solve({ ...queue, ...own }).warnings).toEqual([]);
  expect(waitingTimes({ ...queue, ...own }).timeInSystem.warnings).toBeUndefined();
});

test.each([
  ['capacty', 'Write capacity'],
  ['capacitty', 'Write capacity'],
  ['capasity', 'Write capacity'],
  ['cpaacity', 'Write capacity'],
  ['capacit', 'Write capacity'],
  ['median', 'no'],
  ['cv2', 'no'],
])('the mend for %s is: %s', (written, mend) => {
  expect(suggest(written, ['capacity', 'mean', 'cv'], 'no')).toBe(mend);
});

test('an engine that declines while sizing its work gives way to the next, with its reason', () => {
  const tooMuch = new InputError('capacity', 'is too much work', 'Lower it');
  const [, { supports, analyze: prepare }] = EXACT_ENGINES;
  const declining = defineEngine({
    kind: 'exact',
    supports,
    prepare() {
      throw tooMuch;
    },
  });
  const next = defineEngine({ kind: 'simulation', supports, prepare });
  expect(chooseEngine(queue, [declining, next])).toMatchObject({
    engine: 'simulation',
    notExact: tooMuch,
  });
  expect(() => chooseEngine({ ...queue, servers: 2 }, [declining, EXACT_ENGINES[0]])).toThrow(
    tooMuch,
  );
});

test('an engine refuses an input that it declares unsupported, and takes its default', () => {
  const [passages] = EXACT_ENGINES;
  expect(passages.refusal({ ...queue, servers: 2 }).field).toBe('servers');
  expect(passages.refusal({ ...queue, servers: 1 })).toBeUndefined();
});
