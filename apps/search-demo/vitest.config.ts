import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

export default defineConfig(({ mode }) => ({
  test: {
    ...base.test,
    globalSetup: 'test/shared-database.ts',
    // This suite starts last, when the others leave the cores free.
    maxWorkers: 2,
    ...(mode === 'browser' && { include: ['browser/*.test.ts'] }),
  },
}));
