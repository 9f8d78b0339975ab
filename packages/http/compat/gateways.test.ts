// Libraries that know nothing of ctx, and stop their own work when the client disconnects.
import { once } from 'node:events';
import type http from 'node:http';
import http2 from 'node:http2';
import { background, withCancel } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { initTRPC } from '@trpc/server';
import { createExpressMiddleware } from '@trpc/server/adapters/express';
import express from 'express';
import { createProxyMiddleware } from 'http-proxy-middleware';
import { expect, onTestFinished, test } from 'vitest';
import { context } from '../src/express.ts';
import { handle } from '../src/index.ts';
import { read } from '../test/client.ts';
import { run, serveOn } from '../test/frameworks.ts';

function procedureThatFetches(target: string) {
  const { router, procedure } = initTRPC.create();
  const slow = procedure.query(({ signal }) => fetch(target, { signal }));
  return createExpressMiddleware({ router: router({ slow }) });
}

test.each([
  ['http-proxy-middleware', 'GET', (target: string) => createProxyMiddleware({ target })],
  ['http-proxy-middleware', 'POST', (target: string) => createProxyMiddleware({ target })],
  ['tRPC', 'GET', procedureThatFetches],
])('a takeover from %s closes the upstream call of a %s', async (_name, method, make) => {
  using parent = withCancel(background);
  const waiting: http.IncomingMessage[] = [];
  const upstream = await serveOn('HTTP/1.1', (req) => waiting.push(req.resume()));
  const app = express().use(
    context({ parent }),
    make(`http://127.0.0.1:${upstream.port}`) as never,
  );
  const sent = (await serveOn('HTTP/1.1', app)).open(method, { ':path': '/slow' });
  sent.upload.end(method === 'POST' ? 'body' : undefined);
  await eventually(() => expect(waiting[0]?.complete).toBe(true));
  parent.cancel();
  expect((await read(sent)).status).toBe(503);
  await eventually(() => expect(waiting[0]?.socket.destroyed).toBe(true));
});

test("respond can give gRPC's status, in a response of one frame", async () => {
  const listener = handle(() => {}, {
    timeout: 20,
    respond: ({ status }) => ({
      status: 200,
      headers: { 'content-type': 'application/grpc', 'grpc-status': status === 504 ? 4 : 14 },
      body: '',
    }),
  });
  const { port } = await run('HTTP/1.1', http2.createServer(listener as never));
  const session = http2.connect(`http://127.0.0.1:${port}`);
  onTestFinished(() => session.destroy());
  const [headers, flags] = await once(session.request({ ':method': 'POST' }).end(), 'response');
  expect(headers['grpc-status']).toBe('4');
  expect(flags & http2.constants.NGHTTP2_FLAG_END_STREAM).toBe(1);
});
