import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { flushChanges, FsTree } from 'nx/src/generators/tree';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../packaging/packages.js';
import addDistribution from './generator.js';

test('a generated built-in compiles and passes its own test', async () => {
  const copy = mkdtempSync(join(tmpdir(), 'fpolicy-generator-'));
  onTestFinished(() => rmSync(copy, { recursive: true, force: true }));
  const folder = 'packages/distributions';
  for (const path of [
    'tsconfig.base.json',
    `${folder}/src`,
    `${folder}/tsconfig.json`,
    `${folder}/package.json`,
  ]) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  for (const path of ['node_modules', `${folder}/node_modules`])
    symlinkSync(join(ROOT, path), join(copy, path), 'junction');

  const tree = new FsTree(copy, false);
  await addDistribution(tree, { name: 'two-normals' });
  flushChanges(copy, tree.listChanges());
  const run = (...args) =>
    execFileSync(process.execPath, args, { cwd: join(copy, folder), encoding: 'utf8' });
  run(join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit');
  const report = run(
    join(ROOT, 'node_modules/vitest/vitest.mjs'),
    'run',
    'two-normals',
    '--reporter=json',
  );
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 4, numFailedTests: 0 });
  await expect(addDistribution(tree, { name: 'erlang' })).rejects.toThrow(/exists/);
});
