// Installs and builds the workspace with nothing but Node and npm, hence plain JavaScript.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10.34.9';
const NOT_SOURCE = new Set(['node_modules', 'generated', 'test']);

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs a command in the workspace's root with its tools on the PATH, and exits if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{ quiet?: boolean }} options `quiet` keeps standard output free for results.
 */
export function run(command, args, { quiet = false } = {}) {
  const windows = process.platform === 'win32';
  const { status, error } = spawnSync(command, windows ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    shell: windows,
    stdio: quiet ? ['ignore', 2, 2] : 'inherit',
    env: {
      ...process.env,
      PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
      FPOLICY_BOOTSTRAP: '1',
      NX_DAEMON: 'false',
      NX_NO_CLOUD: 'true',
      // `npm install -g git+…` hands these down, and they would send npx to the global folder.
      npm_config_global: 'false',
      npm_config_location: 'project',
    },
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a command with pnpm on the PATH, fetching pnpm first if need be.
 * @param {string[]} command
 * @param {{ quiet?: boolean }} [options]
 */
export function withPnpm(command, options) {
  run('npx', ['--yes', `--package=${PNPM}`, '--', ...command], options);
}

/**
 * Runs Nx targets in every project that has them.
 * @param {string[]} targets
 * @param {{ quiet?: boolean }} [options]
 */
export function nx(targets, options) {
  withPnpm(['nx', 'run-many', '--output-style=static', '-t', ...targets], options);
}

/**
 * @param {string} path
 * @returns {string[]} A line for each file under `path` that changes when the file does.
 */
function describe(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(path)
    .filter((name) => !NOT_SOURCE.has(name))
    .flatMap((name) => describe(join(path, name)));
}

/**
 * Does `step` unless `paths` are as they were when it last finished.
 * @param {string} name
 * @param {string[]} paths
 * @param {() => void} step
 */
function whenChanged(name, paths, step) {
  const stamp = join(root, 'node_modules', `.fpolicy-${name}`);
  const state = () =>
    createHash('sha256')
      .update(paths.flatMap((path) => describe(join(root, path))).join('\n'))
      .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return;
  step();
  writeFileSync(stamp, state());
}

export function install() {
  whenChanged('installed', ['pnpm-lock.yaml', 'pnpm-workspace.yaml'], () => {
    console.error('Installing dependencies…');
    const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
    withPnpm(['pnpm', 'install', ...flags], { quiet: true });
  });
}

export function build() {
  install();
  const inputs = ['packages', 'apps', 'examples', 'tsconfig.base.json', 'pnpm-lock.yaml'];
  whenChanged('built', inputs, () => nx(['build'], { quiet: true }));
}
