import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { brotliDecompressSync } from 'node:zlib';
import fastifyWebsocket from '@fastify/websocket';
import compression from 'compression';
import express from 'express';
import fastify from 'fastify';
import Koa from 'koa';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { context } from '../src/fastify.ts';
import { type Mount, onExpress, onKoa, require, starter } from '../test/frameworks.ts';
import { LIMIT, trickle } from '../test/limits-contract.ts';
import { contextFirst, contextLast } from './middleware.ts';

const both = { responseTimeout: LIMIT, idleTimeout: LIMIT };
const filter = () => true;
const inExpress = (app: express.Express) => app.use(compression({ threshold: 0, filter }));
const inKoa = (app: Koa) => app.use(require('koa-compress')({ threshold: 0, filter }));

test.each<[string, Mount]>([
  ['behind context() in Express', onExpress(express, contextFirst(inExpress))],
  ['ahead of context() in Express', onExpress(express, contextLast(inExpress))],
  ['behind context() in Koa', onKoa(Koa, contextFirst(inKoa))],
  ['ahead of context() in Koa', onKoa(Koa, contextLast(inKoa))],
])('a moving stream is not stopped while Brotli holds it back, %s', async (_where, mount) => {
  const { start } = await starter('HTTP/1.1', mount)({ route: trickle, options: both });
  const { status, body } = await start({ 'accept-encoding': 'br' }).response;
  expect(status).toBe(200);
  expect(brotliDecompressSync(await buffer(body))).toHaveLength(30);
});

test('neither limit ends the context of a WebSocket', async () => {
  const app = fastify();
  onTestFinished(() => app.close());
  await app.register(context, both);
  await app.register(fastifyWebsocket);
  app.get('/', { websocket: true }, (socket, request) => {
    socket.on('message', () => socket.send(String(request.ctx.err)));
  });
  await app.listen({ host: '127.0.0.1', port: 0 });
  const client = new WebSocket(`ws://127.0.0.1:${(app.server.address() as AddressInfo).port}`);
  await once(client, 'open');
  await delay(LIMIT * 1.5);
  client.send('still there?');
  const [reply] = await once(client, 'message');
  client.terminate();
  expect(String(reply)).toBe('undefined');
});
