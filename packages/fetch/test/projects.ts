import type { ViteUserConfig } from 'vitest/config';
import base from '../../../vitest.config.ts';

/** The slower suites. `test` runs them on one undici, and `test:compat` on the others. */
export const SLOW = ['test/{cuts,differential,uploads}.test.ts'];

/** A Vitest project whose imports of `undici` get the copy installed as `driver`. */
export function onDriver(
  driver: string,
  files: { include?: string[]; exclude?: string[] } = {},
): ViteUserConfig {
  return {
    resolve: { alias: { undici: driver } },
    test: { ...base.test, ...files, name: driver, env: { DRIVER: driver } },
  };
}
