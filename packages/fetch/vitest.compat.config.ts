import { defineConfig } from 'vitest/config';
import base from '../../vitest.compat.config.ts';
import { onDriver, SLOW } from './test/projects.ts';

const drivers = ['undici8', 'undici7-oldest', 'undici8-oldest'];

export default defineConfig({
  test: {
    projects: [
      { test: { ...base.test, name: 'compat' } },
      ...drivers.map((driver) => onDriver(driver, { include: SLOW })),
    ],
  },
});
