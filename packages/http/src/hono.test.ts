import { type Context, done } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { streamText } from 'hono/streaming';
import { expect, test, vi } from 'vitest';
import { causeOf } from '../test/frameworks.ts';
import { context } from './hono.ts';

// Without Node's request and response, as under `app.request`.
function build() {
  const [contexts, onError] = [[] as Context[], vi.fn()];
  const app = new Hono().use(context({ onError }), (c, next) => (contexts.push(c.var.ctx), next()));
  app.get('/hang', () => new Promise(() => {}));
  app.get('/denied', () => Promise.reject(new HTTPException(401)));
  app.get('/short', (c) => streamText(c, (out) => out.write('all').then(() => {})));
  app.get('/endless', (c) => streamText(c, () => done(c.var.ctx).then(() => {})));
  return { app, onError, ctx: () => contexts[0] ?? expect.fail('no request') };
}

test('the context ends when the body has been read', async () => {
  const { app, ctx } = build();
  const response = await app.request('/short');
  expect(ctx().err).toBeUndefined();
  expect(await response.text()).toBe('all');
  expect(await causeOf(ctx())).toBe('RESPONSE_FINISHED');
});

test('cancelling the body is a disconnect', async () => {
  const { app, ctx } = build();
  await (await app.request('/endless')).body?.cancel();
  expect(await causeOf(ctx())).toBe('CLIENT_DISCONNECTED');
});

test("so is an abort of the request's signal", async () => {
  const [{ app, ctx }, controller] = [build(), new AbortController()];
  void app.request('/hang', { signal: controller.signal });
  await eventually(ctx);
  controller.abort();
  expect(await causeOf(ctx())).toBe('CLIENT_DISCONNECTED');
});

test('a deadline is a 504 with its text', async () => {
  const response = await build().app.request('/hang', { headers: { 'grpc-timeout': '20m' } });
  expect([response.status, await response.text()]).toEqual([504, 'context deadline exceeded']);
});

test('an HTTPException is an answer, not a failure', async () => {
  const { app, onError } = build();
  expect((await app.request('/denied')).status).toBe(401);
  expect(onError).not.toHaveBeenCalled();
});
