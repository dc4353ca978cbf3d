import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { folderWith, fromRoot, STUDY } from './run.js';

const LOG = execFileSync(process.execPath, [fromRoot('examples/requests.mjs')], {
  encoding: 'utf8',
})
  .split('\n')
  .slice(0, 3001)
  .join('\n');
const POOL = '--log log.csv --servers 4 --startup deterministic:mean=500ms';

test('the smallest buffer for a log holds on a replay, one place less does not, and the report agrees', () => {
  const { json, run, read } = folderWith({ 'log.csv': LOG });
  const goal = '--limit blockingProbability=1% --minimize capacity';
  const best = json(`optimize ${POOL} --capacity 4..200 ${goal}`);
  expect(best).toMatchObject({ engine: 'replay', feasible: true, search: 'exhaustive' });
  const solved = json(`solve ${POOL} --capacity ${best.capacity} --threshold ${best.threshold}`);
  expect(solved.measures).toEqual(best.measures);
  expect(solved.trust.worstTenth).toEqual(best.trust.worstTenth);
  expect(run(`optimize ${POOL} --capacity ${best.capacity - 1} ${goal}`).status).toBe(1);

  expect(run(`report ${POOL} --capacity 4..200 ${goal} --format html`).status).toBe(0);
  expect(read('out/report.html')).toMatch(
    /Figure 1\.<\/b> Arrivals in each.*at the times in the log.*c identical servers/s,
  );
  expect(json('optimize out/results.json').measures).toEqual(best.measures);
});

test("--log replaces a study's rate and service, and says so; flags come before it", () => {
  const { json, run } = folderWith({
    'log.csv': LOG.split('\n').slice(0, 101).join('\n'),
    's.yaml': STUDY,
  });
  const own = json('solve --log log.csv --startup-rate 3 --capacity 15 --threshold 4');
  const over = run('solve s.yaml --log log.csv --json');
  expect(JSON.parse(over.stdout).measures).toEqual(own.measures);
  expect(over.stderr).toMatch(/recorded service times are used.*its own rate/s);
  const drawn = json('solve s.yaml --log log.csv --service exponential:mean=0.1 --arrival-rate 9');
  expect(drawn.system).toMatchObject({ arrivalRate: 9, meanService: 0.1 });
  expect(drawn.intervals.meanInSystem.low).toBeLessThan(drawn.measures.meanInSystem);
});

test('simulate covers a queue that has no exact answer', () => {
  const { json } = folderWith({ 's.yaml': STUDY });
  const flags = '--servers 2 --arrival-process bursts:peak=3,share=0.2,duration=5 --arrivals 20000';
  expect(json(`simulate s.yaml ${flags}`).exact.utilization).toBeLessThan(0.4);
  const run = json(`simulate s.yaml ${flags} --service lognormal:mean=1,cv=1`);
  expect(run.exact).toBeUndefined();
  expect(run.measures.utilization.estimate).toBeCloseTo(0.4, 1);
});
