import { defineConfig } from 'vitest/config';

// Suites that run our packages inside slow third-party code: frameworks, ORMs, other runtimes.
export default defineConfig({
  test: {
    include: ['compat/**/*.test.ts'],
    execArgv: ['--expose-gc'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
