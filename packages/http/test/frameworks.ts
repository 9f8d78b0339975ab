import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { createRequire } from 'node:module';
import type { AddressInfo, Server } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { background, type Context, done, withCancel } from '@ctx/core';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import { onTestFinished } from 'vitest';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forHono from '../src/hono.ts';
import { type HandleOptions, handle, type ServeOptions, serve } from '../src/index.ts';
import { certificates, connect, type Protocol } from './client.ts';

/** A handler that any framework can run. It answers with text, or with a stream of it. */
export type Route = (
  ctx: Context,
  readBody: () => Promise<string>,
) => Promise<string | AsyncIterable<string>> | string | AsyncIterable<string>;

export interface App {
  route: Route;
  options?: HandleOptions<unknown>;
  /** Middleware that runs ahead of ours. */
  before?: (res: http.ServerResponse) => Promise<unknown>;
}

type Mount = (app: App) => http.RequestListener | Promise<http.RequestListener>;

const onNode: Mount = ({ route, options, before }) => {
  const listener = handle(async (ctx, req, res) => {
    const answer = await route(ctx, () => text(req));
    if (typeof answer === 'string') res.end(answer);
    else await pipeline(answer, res);
  }, options);
  return before ? (req, res) => void before(res).then(() => listener(req, res)) : listener;
};

const onExpress =
  (create: typeof express): Mount =>
  ({ route, options, before }) => {
    const app = create();
    if (before) app.use((_req, res, next) => before(res).then(() => next()));
    app.use(forExpress.context(options));
    app.all('/', async (req, res) => {
      const answer = await route(req.ctx, () => text(req));
      if (typeof answer === 'string') res.send(answer);
      else await pipeline(answer, res);
    });
    return app.use(forExpress.contextErrors());
  };

const onFastify =
  (create: typeof fastify): Mount =>
  async ({ route, options, before }) => {
    const app = create();
    if (before)
      app.addHook('onRequest', async (_, reply) => {
        await before(reply.raw);
      });
    app.addContentTypeParser('*', (_request, _body, done) => done(null));
    await app.register(forFastify.context, options ?? {});
    app.all('/', async (request) => {
      const answer = await route(request.ctx, () => text(request.raw));
      return typeof answer === 'string' ? answer : Readable.from(answer);
    });
    await app.ready();
    return (req, res) => app.routing(req, res);
  };

const onHono =
  (Kind: typeof Hono): Mount =>
  ({ route, options, before }) => {
    const app = new Kind<{ Bindings: { outgoing: http.ServerResponse } }>();
    if (before) app.use((c, next) => before(c.env.outgoing).then(next));
    app.use(forHono.context(options));
    app.all('/', async (c) => {
      const answer = await route(c.var.ctx, () => c.req.text());
      if (typeof answer === 'string') return c.text(answer);
      return c.body(Readable.toWeb(Readable.from(answer, { objectMode: false })) as ReadableStream);
    });
    const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
    return (req, res) => void listener(req, res);
  };

const require = createRequire(import.meta.url);

export const frameworks: [name: string, Protocol, Mount][] = [
  ['handle', 'HTTP/1.1', onNode],
  ['handle', 'TLS', onNode],
  ['handle', 'HTTP/2', onNode],
  ['Express', 'HTTP/1.1', onExpress(express)],
  ['the oldest Express', 'TLS', onExpress(require('express-oldest'))],
  ['Fastify', 'HTTP/1.1', onFastify(fastify)],
  ['Fastify', 'HTTP/2', onFastify(fastify)],
  ['the oldest Fastify', 'TLS', onFastify(require('fastify-oldest'))],
  ['Hono', 'HTTP/1.1', onHono(Hono)],
  ['Hono', 'HTTP/2', onHono(Hono)],
  ['the oldest Hono', 'TLS', onHono(require('hono-oldest').Hono)],
];

function createServer(protocol: Protocol, listener: http.RequestListener): Server {
  if (protocol === 'HTTP/1.1') return http.createServer(listener);
  if (protocol === 'TLS') return https.createServer(certificates.server, listener);
  return http2.createSecureServer({ ...certificates.server, allowHTTP1: true }, listener as never);
}

/** Serves on loopback until `shutDown`, or the end of the test. */
export async function run(protocol: Protocol, server: Server, options?: ServeOptions) {
  const ctx = withCancel(background);
  const served = serve(ctx, server, { host: '127.0.0.1', grace: 0, ...options });
  const shutDown = () => (ctx.cancel(), served);
  onTestFinished(shutDown);
  let connections = 0;
  server.on('connection', () => connections++);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return { ...connect(protocol, port), port, server, shutDown, connections: () => connections };
}

export const serveOn = (
  protocol: Protocol,
  listener: http.RequestListener,
  options?: ServeOptions,
) => run(protocol, createServer(protocol, listener), options);

/** Why `ctx` ended, once it has. */
export const causeOf = async (ctx: Context) => ((await done(ctx)).cause as { code: string }).code;
