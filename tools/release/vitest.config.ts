import { mergeConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

// These checks install from the registry, which takes as long as the network does.
export default mergeConfig(base, {
  test: {
    maxWorkers: 2,
    globalSetup: 'test/snapshot.ts',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
