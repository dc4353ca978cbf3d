// The command in awkward surroundings: readers that leave, disks that fill, and control characters.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { BIN, folderWith, STUDY } from './run.js';

const UNMET = '--limit blockingProbability=1e-9';

test.each([
  ['stdout', `optimize s.yaml ${UNMET}`, 1],
  ['stdout', 'solve s.yaml', 0],
  ['stderr', 'simulate s.yaml --arrivals 2000', 0],
  ['stderr', 'report s.yaml --format html --limit meanInSystem=9 --minimize capacity', 0],
  ['stderr', 'solve absent.yaml', 2],
])('with nobody reading %s, "%s" exits %i', async (stream, line, status) => {
  const { path, run } = folderWith({ 's.yaml': STUDY });
  // The case proves something only if the command writes to that stream.
  expect(run(line)[stream]).not.toBe('');
  const child = spawn(process.execPath, [BIN, ...line.split(' ')], { cwd: path('.') });
  child[stream].destroy();
  child[stream === 'stdout' ? 'stderr' : 'stdout'].resume();
  expect(await once(child, 'exit')).toEqual([status, null]);
});

describe.skipIf(process.platform === 'win32')('output that cannot be written', () => {
  function inShell(script) {
    const folder = folderWith({ 's.yaml': STUDY });
    const options = { cwd: folder.path('.'), encoding: 'utf8' };
    const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, BIN], options);
    expect(status).toBe(2);
    expect(stderr).not.toMatch(/fault|\n\s+at /);
    return { stderr, files: readdirSync(folder.path('.'), { recursive: true }).sort() };
  }

  test.runIf(existsSync('/dev/full'))('is blamed on the full disk', () => {
    expect(inShell('"$0" "$1" solve s.yaml > /dev/full').stderr).toMatch(
      /^fpolicy: cannot write to standard output: the disk is full/,
    );
  });

  // A limit on the size of files makes a write stop part of the way, as a disk that fills does.
  test('is noticed when standard output takes only a part', () => {
    const { stderr } = inShell('ulimit -f 1; "$0" "$1" solve s.yaml --json > out.json');
    expect(stderr).toContain('cannot write to standard output');
  });

  test.each(['init', 'explore'])('leaves no half of a file after %s', (command) => {
    expect(inShell(`ulimit -f 1; "$0" "$1" ${command}`)).toEqual({
      stderr: expect.stringContaining('Free some space'),
      files: ['s.yaml'],
    });
  });
});

describe('control characters', () => {
  const NAME = 'a\x1b[31m\x07\x9b\u202e\rb';
  const SHOWN = 'a\\u001b[31m\\u0007\\u009b\\u202e\\u000db';
  const RAW = /(?![\t\n])[\p{Cc}\u202e]/u;
  const name = JSON.stringify(NAME);

  test('are shown as text on the terminal, and kept in JSON', () => {
    const heading = NAME.replace('\r', '');
    const { run, json } = folderWith({
      't.json': JSON.stringify([1, 2, 4, 3, 9].map((time) => ({ [heading]: time }))),
      'bad.yaml': `${name}: 1`,
    });
    for (const args of [
      ['fit', 't.json'],
      ['fit', 't.json', '--json'],
      ['fit', 't.json', '--column', 'none'],
      ['solve', 'bad.yaml'],
      ['solve', NAME],
      ['solve', `--${NAME}`],
      ['init', `${NAME}/`],
    ]) {
      const { stdout, stderr } = run(args);
      expect(stdout + stderr, args.join()).not.toMatch(RAW);
      expect(stdout + stderr, args.join()).toMatch(/a\\(u001b|e)\[31m/);
    }
    expect(json('fit t.json').read.columns[0].name).toBe(heading);
  });

  test('are shown as text in every file of a report, which still opens again', async () => {
    const { run, read, path, json } = folderWith({
      's.yaml': `title: ${name}
author: ${name}
description: ${name}
arrivalRate: 0.8
startupRate: 3
capacity: 5
services: [{ name: ${name}, service: { type: exponential, mean: 1 } }, { service: { type: deterministic, mean: 1 } }]
cases: [{ name: ${name}, costs: { holding: 1, lostCustomer: 30 } }, { costs: { holding: 1 } }]
sweeps: [{ vary: arrivalRate, values: [0.5, 0.9] }]`,
    });
    const { status, stderr } = run('report s.yaml --format html,pdf,latex');
    expect(status, stderr).toBe(0);
    const texts = readdirSync(path('out')).filter((file) => !file.endsWith('.pdf'));
    expect(texts.filter((file) => RAW.test(read(`out/${file}`)))).toEqual([]);
    const showing = texts.filter((file) => read(`out/${file}`).includes('u202e'));
    expect(new Set(showing.map((file) => file.split('.')[1]))).toEqual(
      new Set(['html', 'json', 'csv', 'svg', 'tex']),
    );
    const { text } = await extractText(new Uint8Array(readFileSync(path('out/report.pdf'))));
    expect(text[0]).toContain(SHOWN);
    expect(JSON.parse(read('out/results.json')).study.title).toBe(NAME);
    expect(json('optimize out/results.json').cost).toBe(json('optimize s.yaml').cost);
  });
});

describe("PowerShell's changes to a command line", () => {
  const byNpm = (settings) => ({ env: { npm_lifecycle_event: 'start', ...settings } });

  test('flags that npm took for want of a -- are refused, not ignored', () => {
    const { run } = folderWith({ 's.yaml': STUDY });
    expect(run('optimize s.yaml', byNpm({ npm_config_arrival_rate: '0.9' }))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/npm kept --arrival-rate .*npm\.cmd start --/),
    });
    expect(run('optimize s.yaml', byNpm({ npm_config_timeout: '60000' })).status).toBe(0);
  });

  test('a list whose commas became spaces means the same', () => {
    const { run } = folderWith({ 's.yaml': STUDY });
    const solve = (service) => run(['solve', 's.yaml', '--service', service]);
    expect(solve('erlang:k=2 mean=1')).toEqual({ ...solve('erlang:k=2,mean=1'), status: 0 });
  });
});
