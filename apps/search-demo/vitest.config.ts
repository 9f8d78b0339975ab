import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

export default defineConfig(({ mode }) => ({
  test: {
    ...base.test,
    globalSetup: 'test/shared-database.ts',
    ...(mode === 'browser' && { include: ['browser/*.test.ts'] }),
  },
}));
