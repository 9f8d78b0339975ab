import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

const SURFACE = 'test/surface.test.ts';

// The packed checks install from the registry, which takes as long as the network does.
const test = { ...base.test, maxWorkers: 2, testTimeout: 600_000, hookTimeout: 600_000 };

// Two projects, because a project's global set-up runs only if one of its files does.
export default defineConfig({
  test: {
    projects: [
      { test: { ...test, name: 'surface', include: [SURFACE] } },
      { test: { ...test, name: 'packed', exclude: [SURFACE], globalSetup: 'test/snapshot.ts' } },
    ],
  },
});
