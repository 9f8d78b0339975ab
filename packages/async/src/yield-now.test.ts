import { background, withCancel } from '@ctx/core';
import { expect, test } from 'vitest';
import { yieldNow } from './yield-now.ts';

test('the yield during which a cancel arrives is the one that rejects', async () => {
  const ctx = withCancel(background);
  await yieldNow(ctx);
  setImmediate(() => ctx.cancel());
  expect(await yieldNow(ctx).catch((error) => error)).toBe(ctx.err);
  expect(ctx.err).toBeDefined();
});
