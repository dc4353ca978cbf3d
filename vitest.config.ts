import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
    // No test measures speed: these limits only stop a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
