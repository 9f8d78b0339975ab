import { defineConfig } from 'vitest/config';
import { onDriver, SLOW } from './test/projects.ts';

// The newest and the oldest of both majors. `bind` does not use undici, so its tests run once.
const once = [...SLOW, 'test/bind.test.ts'];
const newestOnly = [...once, 'test/memory.test.ts'];

export default defineConfig({
  test: {
    projects: [
      onDriver('undici'),
      onDriver('undici8', { exclude: once }),
      onDriver('undici7-oldest', { exclude: newestOnly }),
      onDriver('undici8-oldest', { exclude: newestOnly }),
    ],
  },
});
