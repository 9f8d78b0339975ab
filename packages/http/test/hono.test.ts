import { text } from 'node:stream/consumers';
import { background, type Context, done, withCancel } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { stream, streamSSE, streamText } from 'hono/streaming';
import { expect, onTestFinished, test, vi } from 'vitest';
import { causeOf, serveOn } from './frameworks.ts';
import { context } from '../src/hono.ts';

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

test('middleware around a route with its own context can use that after the route', async () => {
  const [app, seen] = [new Hono().use(context()), [] as Context[]];
  app.use(async (c, next) => {
    await next();
    await new Promise(setImmediate);
    c.header('x-live', `${!c.var.ctx.err}`);
    seen.push(c.var.ctx);
  });
  const response = await app
    .get('/', context({ timeout: '1h' }), (c) => c.text('all'))
    .request('/');
  expect(response.headers.get('x-live')).toBe('true');
  expect(await response.text()).toBe('all');
  expect(await causeOf(seen[0] as Context)).toBe('RESPONSE_FINISHED');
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
  expect(response.status).toBe(504);
  expect(await response.text()).toBe('context deadline exceeded');
});

test('an HTTPException is a response, not a failure', async () => {
  const { app, onError } = build();
  expect((await app.request('/denied')).status).toBe(401);
  expect(onError).not.toHaveBeenCalled();
});

test.each([stream, streamText, streamSSE])(
  'a helper that fails with its context does not look complete',
  async (helper) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    using parent = withCancel(background);
    const app = new Hono().use(context({ parent })).get('/', (c) =>
      (helper as typeof stream)(c, async (out) => {
        await out.write('half');
        throw await done(c.var.ctx);
      }),
    );
    const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
    const { start } = await serveOn('HTTP/1.1', (req, res) => void listener(req, res));
    const readings = [text((await start().response).body), (await app.request('/')).text()];
    parent.cancel();
    expect(await Promise.allSettled(readings)).toMatchObject([
      { status: 'rejected' },
      { status: 'rejected' },
    ]);
  },
);

test('a buffered body can be read after the context has ended', async () => {
  using parent = withCancel(background);
  const response = await new Hono()
    .use(context({ parent }))
    .get('/', (c) => c.text('all'))
    .request('/');
  parent.cancel();
  await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
  expect(await response.text()).toBe('all');
});

test('middleware further out adds to a 504, and a late handler cannot take from it', async () => {
  using late = withCancel(background);
  const [app, cancel] = [new Hono(), vi.fn()];
  app.use(async (c, next) => {
    await next();
    late.cancel();
    await eventually(() => expect(cancel).toHaveBeenCalled());
    c.header('x-outer', '1');
  });
  app.use(context({ timeout: 100 }));
  app.get('/:id', () => done(late).then(() => new Response(new ReadableStream({ cancel }))));
  const response = await app.request('/7');
  expect(response.status).toBe(504);
  expect(response.headers.get('x-outer')).toBe('1');
  expect(await response.text()).toBe('context deadline exceeded');
});

test('a body that fails with the context while middleware holds it gives way to the error response', async () => {
  using parent = withCancel(background);
  const app = new Hono().use(context({ parent }), async (c, next) => {
    await next();
    parent.cancel();
    await done(c.var.ctx);
  });
  app.get('/', (c) => {
    const pull = async () => Promise.reject(await done(c.var.ctx));
    return new Response(new ReadableStream({ pull }));
  });
  expect((await app.request('/')).status).toBe(503);
});
