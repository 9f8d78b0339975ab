import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { background, type Context, done, withCancel, withTimeout } from '@ctx/core';
import { current } from '@ctx/core/node';
import { eventually } from '@ctx/testing';
import fastify from 'fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connect } from './client.ts';
import { require, run } from './frameworks.ts';
import { context } from '../src/fastify.ts';
import { serve } from '../src/serve.ts';

async function build() {
  const [app, onError] = [fastify(), vi.fn()];
  onTestFinished(() => app.close());
  await app.register(context, { onError });
  return { app, onError };
}

test('under serve, a parsed POST is live and current(), and a failed validation is not reported', async () => {
  const { app, onError } = await build();
  const schema = { body: { type: 'array' } };
  app.post('/', { schema }, (request) => [
    request.body,
    current() === request.ctx,
    !request.ctx.err,
  ]);
  await app.ready();
  const { port } = await run('HTTP/1.1', app.server);
  const headers = { 'content-type': 'application/json' };
  const post = (body: string) =>
    fetch(`http://127.0.0.1:${port}`, { method: 'POST', headers, body });
  expect(await (await post('[1]')).json()).toEqual([[1], true, true]);
  expect((await post('{}')).status).toBe(400);
  expect(onError).not.toHaveBeenCalled();
});

test("inject works, and the user's error handler sees 504 for a deadline", async () => {
  const { app } = await build();
  app.setErrorHandler((_error, _request, reply) => reply.send(`mine ${reply.statusCode}`));
  app.get('/', (request) => Promise.reject(withTimeout(request.ctx, 0).err));
  expect(await app.inject('/')).toMatchObject({ statusCode: 504, body: 'mine 504' });
});

test.each([
  ['nothing', 'RESPONSE_FINISHED'],
  ['the reply', undefined],
])('an abandoned write that returns %s ends with %s', async (what, code) => {
  const [app, returned] = [fastify(), [] as Context[]];
  await app.register(context, { interruptible: false });
  app.get('/', async (request, reply) => {
    await once(request.raw.socket.destroy(), 'close');
    setImmediate(() => returned.push(request.ctx));
    return what === 'nothing' ? undefined : reply;
  });
  await app.ready();
  (await run('HTTP/1.1', app.server)).start();
  const ctx = await eventually(() => returned[0] ?? expect.fail('no request'));
  expect((ctx.err?.cause as { code: string } | undefined)?.code).toBe(code);
});

test('headers set on the reply survive a 504', async () => {
  const { app } = await build();
  app.get('/', (_, reply) => void reply.header('access-control-allow-origin', '*'));
  await app.ready();
  const { get } = await run('HTTP/1.1', app.server);
  expect(await get({ 'grpc-timeout': '100m' })).toMatchObject({
    status: 504,
    headers: { 'access-control-allow-origin': '*' },
  });
});

test('inject gets a 504 for a handler that ignores its deadline', async () => {
  const { app } = await build();
  app.get('/', () => new Promise(() => {}));
  const response = await app.inject({ url: '/', headers: { 'grpc-timeout': '20m' } });
  expect(response).toMatchObject({ statusCode: 504, body: 'context deadline exceeded' });
});

test.each([
  ['Fastify', fastify, '127.0.0.1'],
  ['the oldest Fastify', require('fastify-oldest') as typeof fastify, '127.0.0.1'],
])('serve runs the hooks of %s in their own order', async (_name, create, host) => {
  using finish = withCancel(background);
  const [app, ctx, steps] = [create(), withCancel(background), [] as string[]];
  await app.register(context);
  for (const hook of ['onReady', 'onListen', 'preClose', 'onClose'] as const) {
    app.addHook(hook as 'onReady', async () => void steps.push(`${hook} ${app.server.listening}`));
  }
  app.get('/', async () => (steps.push('request'), await done(finish), steps.push('answer'), 'ok'));
  const served = serve(ctx, app, { host, grace: '1h' });
  await eventually(() => expect(steps).toContain('onListen true'));
  const running = connect('HTTP/1.1', (app.server.address() as AddressInfo).port).get();
  await eventually(() => expect(steps).toContain('request'));
  ctx.cancel();
  await eventually(() => expect(app.server.listening).toBe(false));
  finish.cancel();
  expect(await running).toMatchObject({ text: 'ok', headers: { connection: 'close' } });
  await served;
  expect(steps).toEqual([
    'onReady false',
    'onListen true',
    'request',
    'preClose true',
    'answer',
    'onClose false',
  ]);
});
