import { inspect } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { background, createKey, withoutCancel, withTimeout, withValue } from './index.ts';

test('printing shows lineage, key names and time left, and never a value or cause', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const ctx = withTimeout(withValue(background, createKey('token'), 'secret'), '1.5s');
  const text = 'background.withValue(token).withTimeout [1.5s left]';
  expect(String(ctx)).toEqual(text);
  expect(inspect(ctx)).toEqual(text);
  expect(JSON.stringify(ctx)).toEqual(`"${text}"`);
  ctx.cancel('secret');
  expect(inspect(ctx, { customInspect: false, depth: null })).not.toContain('secret');
  expect(String(ctx)).toBe('background.withValue(token).withTimeout [context canceled]');
  expect(String(withoutCancel(ctx))).toBe('background.withValue(token).withTimeout.withoutCancel');
});
