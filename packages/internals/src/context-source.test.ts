import * as core from '@ctx/core';
import { expect, test, vi } from 'vitest';
import { requestKey, resolveContext } from './context-source.ts';

function request() {
  let hasResponded = false;
  const state = { endedAfterAnswer: (err) => hasResponded && err === ctx.err };
  // A copy of the key, as another package holds.
  const ctx = core.withTimeout(core.withValue(core.background, { ...requestKey }, state), '1h');
  return { ctx, respond: () => ((hasResponded = true), ctx.cancel()) };
}

test('a context is used as it is, and a function without one never cancels', () => {
  const { ctx } = request();
  expect(resolveContext(ctx)).toBe(ctx);
  expect(resolveContext(() => undefined)).toBe(core.background);
  expect(() => resolveContext(() => 'ctx')).toThrow('must return a context or undefined');
  expect(String(ctx)).toMatch(/^background\.withTimeout /);
});

test('a request that is cancelled ends the calls made through it', async () => {
  const { ctx } = request();
  const view = resolveContext(() => ctx);
  expect(resolveContext(() => ctx)).toBe(view);
  const [waiting, { signal }] = [core.done(view), view];
  ctx.cancel();
  expect(await waiting).toBe(ctx.err);
  expect(signal.reason).toBe(ctx.err);
  expect(resolveContext(() => ctx).err).toBe(ctx.err);
});

test('each context of a request has a view of its own, and keeps it', () => {
  const { ctx } = request();
  const contexts = [core.withCancel(ctx), ctx, core.withCancel(ctx)];
  const resolveAll = () => contexts.map((each) => resolveContext(() => each));
  const views = resolveAll();
  expect(resolveAll().map((view) => views.indexOf(view))).toEqual([0, 1, 2]);
  contexts[0].cancel();
  expect(views.map((view) => view.err)).toEqual([contexts[0].err, undefined, undefined]);
});

test('a request that got its response ends no call, started before or after', async () => {
  const { ctx, respond } = request();
  const view = resolveContext(() => ctx);
  const { signal } = view;
  const ended = vi.fn();
  core.onDone(view, ended);
  respond();
  await new Promise(setImmediate);
  expect(ended).not.toHaveBeenCalled();
  const after = resolveContext(() => ctx);
  expect(view.err).toBeUndefined();
  expect(signal.aborted).toBe(false);
  expect(after.err).toBeUndefined();
  expect(after.deadline).toBeUndefined();
});

test("work with a deadline of its own keeps it after the request's response", async () => {
  const { ctx, respond } = request();
  respond();
  const cleanUp = core.withTimeout(core.withoutCancel(ctx), 1);
  expect(await core.done(resolveContext(() => cleanUp))).toBe(cleanUp.err);
});
