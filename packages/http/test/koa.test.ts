import { type Context, remaining, withTimeout } from '@ctx/core';
import Koa from 'koa';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { serveOn } from './frameworks.ts';
import { context } from '../src/koa.ts';

function serveApp(...steps: Koa.Middleware[]) {
  const app = new Koa();
  app.silent = true;
  for (const step of steps) app.use(step);
  const listener = app.callback();
  return serveOn('HTTP/1.1', (req, res) => void listener(req, res));
}

const timesOut: Koa.Middleware = (koa) => Promise.reject(withTimeout(koa.state.ctx, 0).err);

test('used again, it narrows the context, and an error is reported once', async () => {
  const [onError, left] = [vi.fn(), [] as number[]];
  const { get } = await serveApp(context({ onError }), context({ timeout: '1m' }), (koa) => {
    expectTypeOf(koa.state.ctx).toEqualTypeOf<Context>();
    left.push(remaining(koa.state.ctx));
    throw new Error('boom');
  });
  expect((await get()).status).toBe(500);
  expect(left[0]).toBeLessThanOrEqual(60_000);
  expect(onError).toHaveBeenCalledOnce();
});

test('ctx.throw with a 4xx is a response, not a failure', async () => {
  const onError = vi.fn();
  const { get } = await serveApp(context({ onError }), (koa) => koa.throw(401, 'who?'));
  expect(await get()).toMatchObject({ status: 401, text: 'who?' });
  expect(onError).not.toHaveBeenCalled();
});

test("the application's error middleware stays in charge, but its 500 for a deadline is 504", async () => {
  const catcher: Koa.Middleware = (koa, next) =>
    next().catch(() => Object.assign(koa, { status: 500, body: 'mine' }));
  const { get } = await serveApp(context(), catcher, timesOut);
  expect(await get()).toMatchObject({ status: 504, text: 'mine' });
});

test('middleware further out sees the 504', async () => {
  const outer: Koa.Middleware = (koa, next) => next().then(() => koa.set('x-saw', `${koa.status}`));
  const { get } = await serveApp(outer, context(), timesOut);
  expect(await get()).toMatchObject({ status: 504, headers: { 'x-saw': '504' } });
});

test('a body is not sent when middleware fails after the route', async () => {
  const commit: Koa.Middleware = (koa, next) => next().then(() => timesOut(koa, next));
  const { get } = await serveApp(context(), commit, (koa) => (koa.body = 'saved'));
  expect(await get()).toMatchObject({ status: 504, text: 'context deadline exceeded' });
});
