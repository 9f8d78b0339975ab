import { withTimeout } from '@ctx/core';
import { current } from '@ctx/core/node';
import fastify from 'fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../test/frameworks.ts';
import { context } from './fastify.ts';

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
