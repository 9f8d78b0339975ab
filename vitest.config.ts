import { defineConfig, mergeConfig } from 'vitest/config';

// The full-size stress runs take minutes. Timeouts here only catch a hang: no test measures speed.
const timeout = process.env.STRESS ? 1_200_000 : 60_000;

const config = defineConfig({
  test: {
    include: ['{src,test}/**/*.test.ts'],
    execArgv: ['--expose-gc'],
    testTimeout: timeout,
    hookTimeout: 120_000,
  },
});

export default config;

/** Quicker, for a package whose test files do not mind sharing a process and its modules. */
export const sharedWorkers = mergeConfig(config, { test: { isolate: false } });
