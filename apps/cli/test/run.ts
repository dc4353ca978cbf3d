// Runs the built command in a temporary folder.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';
import { LIGHT_BROWSER } from './light-browser.js';

export const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const BIN = fromRoot('apps/cli/bin/fpolicy.js');

export const STUDY = `arrivalRate: 0.8
startupRate: 3
capacity: 15
threshold: 4
service: { type: erlang, k: 3, mean: 1 }
costs: { holding: 5, busy: 200, startup: 250, lostCustomer: 300 }
`;

const finished = new Int32Array(new SharedArrayBuffer(4));
const { port1: replies, port2 } = new MessageChannel();
const resident = new Worker(new URL('resident.mjs', import.meta.url), {
  workerData: {
    main: pathToFileURL(fromRoot('apps/cli/dist/main.js')).href,
    replies: port2,
    finished,
  },
  transferList: [port2],
  env: SHARE_ENV,
  execArgv: [],
});
resident.unref();

const ENV = { ...process.env, FPOLICY_BROWSER: LIGHT_BROWSER };

function moveTo({ cwd, env }) {
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
}

function runInThread(args, { cwd, env = ENV, uid = process.getuid?.() }) {
  const earlier = { cwd: process.cwd(), env: { ...process.env } };
  moveTo({ cwd, env });
  Atomics.store(finished, 0, 0);
  resident.postMessage({ args, uid });
  const outcome = Atomics.wait(finished, 0, 0, 180_000);
  moveTo(earlier);
  if (outcome === 'timed-out') throw new Error(`fpolicy ${args.join(' ')} did not end`);
  return receiveMessageOnPort(replies).message;
}

/**
 * An empty folder with some files, and the built command to run in it. The options are those of
 * `spawnSync`. The command gets a process of its own only for one that a thread cannot follow, such
 * as `input` or `stdio`. In a thread, `uid` is only what the command is told of its user.
 */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'fpolicy-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  function run(line, options = {}) {
    const args = Array.isArray(line) ? line : line.split(' ');
    const ran = Object.keys(options).every((name) => ['cwd', 'env', 'uid'].includes(name))
      ? runInThread(args, { cwd, ...options })
      : spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8', ...options });
    // Whether the time is announced depends on how busy the machine is.
    return { ...ran, stderr: ran.stderr.replace(/^Note: (This may take|At the pace).*\n/gm, '') };
  }
  return {
    path,
    run,
    json: (line, options = {}) => JSON.parse(run(`${line} --json`, options).stdout),
    read: (name) => readFileSync(path(name), 'utf8'),
  };
}
