import { background, done, withTimeout } from '@ctx/core';
import { expect, test, vi } from 'vitest';
import { outcome, useFakeClock } from '../test/tasks.ts';
import { once } from './once.ts';

useFakeClock();

test('a failure is forgotten and a success, even undefined, is remembered', async () => {
  const task = vi.fn().mockRejectedValueOnce(new Error('boom')).mockResolvedValue(undefined);
  const get = once(task);
  await expect(get(background)).rejects.toThrow('boom');
  await Promise.all([get(background), get(background)]);
  await get(background);
  expect(task).toHaveBeenCalledTimes(2);
});

test('what an abandoned run returns is not cached', async () => {
  const get = once(vi.fn().mockImplementationOnce(done).mockReturnValue('whole'));
  await outcome(get(withTimeout(background, 10)));
  expect(await get(background)).toBe('whole');
});

test('a remembered stream outlives the caller that asked for it', async () => {
  const get = once((ctx) => ({ ctx, stream: new ReadableStream() }));
  const caller = withTimeout(background, '1h');
  const { ctx } = await get(caller);
  caller.cancel();
  expect(ctx.err).toBeUndefined();
});
