import { resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vitest/config';

const IN_SOURCE = /^(.*\/packages\/[^/]+)\/src\/(.*\.js)$/;

/** Tests import a package's source, and get its build, so all of a worker's files share one copy of it. */
const useBuild: Plugin = {
  name: 'use-build',
  enforce: 'pre',
  resolveId(name, importer = '') {
    if (!name.startsWith('.')) return undefined;
    const path = resolve(importer, '..', name).replaceAll('\\', '/');
    return IN_SOURCE.test(path) ? path.replace(IN_SOURCE, '$1/dist/$2') : undefined;
  },
};

export default defineConfig({
  plugins: [useBuild],
  test: {
    include: ['**/*.test.ts'],
    // The files of one worker share loaded and compiled code, and Node runs the build itself.
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: '100%',
    execArgv: ['--max-semi-space-size=64'],
    // No test measures speed: these limits only stop a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
