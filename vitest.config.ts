import { defineConfig } from 'vitest/config';

// The full-size stress runs take minutes. Timeouts here only catch a hang: no test measures speed.
const timeout = process.env.STRESS ? 1_200_000 : 60_000;

export default defineConfig({
  test: {
    include: ['{src,test}/**/*.test.ts'],
    execArgv: ['--expose-gc'],
    testTimeout: timeout,
    hookTimeout: 120_000,
  },
});
