import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const BIN = fromRoot('apps/cli/bin/fpolicy.js');

export const STUDY = `arrivalRate: 0.8
startupRate: 3
capacity: 15
threshold: 4
service: { type: erlang, k: 3, mean: 1 }
costs: { holding: 5, busy: 200, startup: 250, lostCustomer: 300 }
`;

/** An empty folder with some files, and the built command to run in it. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'fpolicy-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  const run = (line, options = {}) =>
    spawnSync(process.execPath, [BIN, ...(Array.isArray(line) ? line : line.split(' '))], {
      cwd,
      encoding: 'utf8',
      ...options,
    });
  return {
    path,
    run,
    json: (line, options = {}) => JSON.parse(run(`${line} --json`, options).stdout),
    read: (name) => readFileSync(path(name), 'utf8'),
  };
}
