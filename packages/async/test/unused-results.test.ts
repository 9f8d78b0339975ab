import { background, type Context, withTimeout } from '@ctx/core';
import { describe, expect, test, vi } from 'vitest';
import * as lib from '../src/index.ts';
import { after, collect, elapse, outcome, stubborn, useFakeClock } from './tasks.ts';

useFakeClock();
type Options = { discard?: (value: unknown) => unknown };

/** Each runs a task whose result comes after the context has ended. */
const runners: Record<
  string,
  (ctx: Context, task: lib.Task<unknown>, options: Options) => Promise<unknown>
> = {
  all: (ctx, task, options) => lib.all(ctx, [task, after(50, 'never')], options),
  first: (ctx, task, options) => lib.first(ctx, [task], options),
  gather: (ctx, task, options) => lib.gather(ctx, [task], options),
  map: (ctx, task, options) => collect(lib.map(ctx, [0], task, options)),
  guard: (ctx, task, options) => lib.guard(ctx, task(ctx), options),
};

describe.each(Object.entries(runners))('%s', (_, run) => {
  async function drop(value: unknown, options: Options) {
    await outcome(run(withTimeout(background, 5), stubborn(10, value), options));
    await elapse(20);
  }

  test('leaves a shared client open', async () => {
    const close = vi.fn();
    await drop({ release: close, [Symbol.dispose]: close, [Symbol.asyncDispose]: close }, {});
    expect(close).not.toHaveBeenCalled();
  });

  test.each([undefined, 'job'])('gives %s to discard, once', async (value) => {
    const discard = vi.fn();
    await drop(value, { discard });
    expect(discard.mock.calls).toEqual([[value]]);
  });

  test('rejects a discard that is no function', async () => {
    const call = run(background, () => 1, { discard: 'close' as never });
    await expect(call).rejects.toThrow('expected discard to be a function');
  });
});

test('guard discards a result exactly when it rejects', async () => {
  const discard = vi.fn();
  const ended = withTimeout(background, 0);
  expect(await lib.guard(background, 'returned', { discard })).toBe('returned');
  await expect(lib.guard(ended, 'dropped', { discard })).rejects.toBe(ended.err);
  expect(discard.mock.calls).toEqual([['dropped']]);
});
