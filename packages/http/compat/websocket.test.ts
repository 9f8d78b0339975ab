import { once } from 'node:events';
import http from 'node:http';
import { background, type Context, done, withCancel } from '@ctx/core';
import { current } from '@ctx/core/node';
import { resolveContext } from '@ctx/internals';
import fastifyWebsocket from '@fastify/websocket';
import { createAdaptorServer, upgradeWebSocket } from '@hono/node-server';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forHono from '../src/hono.ts';
import { handle } from '../src/index.ts';
import * as forKoa from '../src/koa.ts';
import { run } from '../test/frameworks.ts';

/** What the latest connection's handler had as `current()`. */
let opened: Context | undefined;

function echo(socket: WebSocket) {
  opened = current();
  socket.on('message', (data) => socket.send(data));
}
const accept = (req: http.IncomingMessage) =>
  new WebSocketServer({ noServer: true }).handleUpgrade(req, req.socket, Buffer.alloc(0), echo);

async function onFastify(parent: Context) {
  const app = fastify();
  await app.register(fastifyWebsocket);
  await app.register(forFastify.context, { parent });
  // The plugin's types extend another copy of Fastify's.
  const [websocket, handler] = [{ websocket: true } as object, echo as never];
  app.get('/', websocket, handler);
  app.get('/slow', { ...websocket, preHandler: (_request, _reply, _next) => {} }, handler);
  return app;
}

const servers: Record<string, (parent: Context) => http.Server | Promise<http.Server>> = {
  handle: (parent) => http.createServer(handle((_ctx, req) => accept(req), { parent })),
  Express: (parent) =>
    http.createServer(express().use(forExpress.context({ parent }), (req) => accept(req))),
  'Express, after the handshake': (parent) => {
    const app = express().use(forExpress.context({ parent }), () => {});
    const server = http.createServer();
    new WebSocketServer({ server }).on('connection', (socket, req) => {
      // As express-ws does.
      const standIn = Object.assign(new http.ServerResponse(req), {
        writeHead: () => socket.close(),
      });
      app(req, standIn as never);
      echo(socket);
    });
    return server;
  },
  Fastify: async (parent) => {
    const app = await onFastify(parent);
    await app.ready();
    return app.server;
  },
  Hono: (parent) => {
    const app = new Hono().use(forHono.context({ parent }));
    app.get(
      '/',
      upgradeWebSocket(() => ({ onMessage: ({ data }, socket) => socket.send(data as string) })),
    );
    const websocket = { server: new WebSocketServer({ noServer: true }) };
    return createAdaptorServer({ fetch: app.fetch, websocket }) as http.Server;
  },
  Koa: (parent) => {
    const app = new Koa().use(forKoa.context({ parent })).use((koa) => {
      koa.respond = false;
      accept(koa.req);
    });
    const listener = app.callback();
    return http.createServer((req, res) => void listener(req, res));
  },
};

async function expectEchoes(client: WebSocket) {
  for (const word of ['one', 'two', 'three']) {
    client.send(word);
    const [heard] = await Promise.race([once(client, 'message'), once(client, 'close')]);
    expect(String(heard)).toBe(word);
    await new Promise(setImmediate);
  }
}

test.each(Object.keys(servers))(
  "the context's end leaves a WebSocket alone in %s",
  async (name) => {
    using parent = withCancel(background);
    const { port } = await run('HTTP/1.1', (await servers[name]?.(parent)) as http.Server);
    const client = new WebSocket(`ws://127.0.0.1:${port}`);
    onTestFinished(() => client.terminate());
    await once(client, 'open');
    parent.cancel();
    await expectEchoes(client);
  },
);

test.each(
  ['handle', 'Express', 'Fastify', 'Koa'].flatMap((name) => [
    [name, 'its parent'],
    [name, 'its client'],
  ]),
)('a WebSocket in %s cancels nothing through bind when %s ends it', async (name, by) => {
  using parent = withCancel(background);
  const { port } = await run('HTTP/1.1', (await servers[name]?.(parent)) as http.Server);
  const client = new WebSocket(`ws://127.0.0.1:${port}`);
  onTestFinished(() => client.terminate());
  await once(client, 'open');
  const ctx = opened as Context;
  const during = resolveContext(() => ctx);
  const { signal } = during;
  if (by === 'its parent') parent.cancel();
  else client.terminate();
  await done(ctx);
  const after = resolveContext(() => ctx);
  expect(signal.aborted).toBe(false);
  expect(during.err).toBeUndefined();
  expect(after.err).toBeUndefined();
});

test('until the handshake, an upgrade times out like any request', async () => {
  const app = await onFastify(background);
  await app.ready();
  const { port } = await run('HTTP/1.1', app.server);
  const client = new WebSocket(`ws://127.0.0.1:${port}/slow`, {
    headers: { 'grpc-timeout': '20m' },
  });
  await expect(once(client, 'open')).rejects.toThrow('504');
});

test("Fastify's injectWS works", async () => {
  using parent = withCancel(background);
  const app = await onFastify(parent);
  await app.ready();
  const client = await app.injectWS('/');
  onTestFinished(() => client.terminate());
  parent.cancel();
  await expectEchoes(client);
});
