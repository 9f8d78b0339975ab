import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

// Every test runs on the newest and the oldest of both majors. The slow ones skip the oldest, and
// those of `bind`, which does not use undici, run once.
const once = ['test/bind*.test.ts'];
const skipped = {
  undici: [],
  undici8: once,
  'undici7-oldest': [...once, 'test/memory.test.ts'],
  'undici8-oldest': [...once, 'test/memory.test.ts'],
};

export default defineConfig({
  test: {
    projects: Object.entries(skipped).map(([name, exclude]) => ({
      resolve: { alias: { undici: name } },
      test: { ...base.test, name, exclude, env: { DRIVER: name } },
    })),
  },
});
