import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    // The files of one worker share loaded and compiled code, and Node runs the built packages itself.
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: '100%',
    execArgv: ['--max-semi-space-size=64'],
    // No test measures speed: these limits only stop a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
