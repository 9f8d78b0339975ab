import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

// Every test runs on the newest and the oldest of both majors. Only the slow ones skip the oldest.
const drivers = ['undici', 'undici8', 'undici7-oldest', 'undici8-oldest'];

export default defineConfig({
  test: {
    projects: drivers.map((name) => ({
      resolve: { alias: { undici: name } },
      test: { ...base.test, name, exclude: name.endsWith('oldest') ? ['test/memory.test.ts'] : [] },
    })),
  },
});
