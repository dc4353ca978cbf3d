// The packaged headless shell, unpacked once for all tests. It needs half the time of a full Chrome.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGE, unpack } from '../../../packages/report/src/pdf/packaged.js';
import { optionalDependencies } from '../package.json';

async function unpackOnce() {
  const cache = fileURLToPath(new URL('../node_modules/.cache', import.meta.url));
  const folder = join(cache, `chromium-${optionalDependencies[PACKAGE]}`);
  if (existsSync(folder)) return join(folder, 'start');
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const { path, env } = await unpack(draft, new AbortController().signal);
  const settings = Object.entries(env).map(([name, value]) => `${name}="${value}"`);
  const command = `${settings.join(' ')} exec "${path}" "$@"`.replaceAll(draft, '${0%/*}');
  writeFileSync(join(draft, 'start'), `#!/bin/sh\n${command}\n`, { mode: 0o755 });
  try {
    renameSync(draft, folder);
  } catch {
    // Another test file has unpacked it meanwhile.
    rmSync(draft, { recursive: true });
  }
  return join(folder, 'start');
}

/** A value for FPOLICY_BROWSER. It is empty where the package has no build, so that one is looked for. */
export const LIGHT_BROWSER =
  process.env.FPOLICY_BROWSER ||
  (process.platform === 'linux' && process.arch === 'x64' ? await unpackOnce() : '');
