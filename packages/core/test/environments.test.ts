import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { background, done, onDone, withCancel, withSignal, withTimeout } from '../src/index.ts';

const storage = new AsyncLocalStorage();

test.each([
  ['another request cancels', (parent) => parent.cancel()],
  ['a deadline that another request watched first passes', () => {}],
])('a callback runs in its own async context when %s', async (_, end) => {
  const parent = withTimeout(background, 20);
  const watch = (name) =>
    storage.run(name, () => {
      const ctx = withCancel(parent);
      const seen = (listen) => new Promise((resolve) => listen(() => resolve(storage.getStore())));
      const { signal } = ctx;
      return Promise.all([
        seen((fn) => onDone(ctx, fn)),
        signal.aborted ? name : seen((fn) => signal.addEventListener('abort', fn)),
      ]);
    });
  const watching = [watch('A'), watch('B'), watch(undefined)];
  storage.run('C', () => end(parent));
  expect((await Promise.all(watching)).flat()).toEqual(['A', 'A', 'B', 'B', undefined, undefined]);
});

test('waiters wake while queueMicrotask is faked', async () => {
  vi.useFakeTimers({ toFake: ['queueMicrotask'] });
  onTestFinished(() => vi.useRealTimers());
  const ctx = withCancel(background);
  const waiting = done(ctx);
  ctx.cancel();
  expect(await waiting).toEqual(ctx.err);
  expect(await done(ctx)).toEqual(ctx.err);
});

test('a listener that stops the abort event does not keep a context live', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  for (const capture of [true, false]) {
    signal.addEventListener('abort', (event) => event.stopImmediatePropagation(), { capture });
  }
  const linked = withSignal(background, signal);
  const handWritten = {
    deadline: undefined,
    get err() {
      return signal.reason;
    },
    signal,
    value() {},
  };
  const waiting = Promise.all([done(linked), done(withCancel(handWritten))]);
  controller.abort();
  expect(await waiting).toEqual([linked.err, signal.reason]);
});
