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
import { eventually } from '@ctx/testing';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import Router from '@koa/router';
import express from 'express';
import fastify, { type FastifyInstance } from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { expect, onTestFinished, vi } from 'vitest';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forHono from '../src/hono.ts';
import { type HandleOptions, handle, type ServeOptions, serve } from '../src/index.ts';
import * as forKoa from '../src/koa.ts';
import * as forWeb from '../src/web.ts';
import { certificates, connect, type Protocol } from './client.ts';

type Body = string | AsyncIterable<string>;

/** A handler that any framework can run. It responds with text, or with a stream of it. */
export type Route = (ctx: Context, readBody: () => Promise<string>) => Promise<Body> | Body;

export interface App {
  route: Route;
  options?: HandleOptions<unknown>;
  /** Middleware that runs ahead of ours. */
  before?: (res: http.ServerResponse) => Promise<unknown>;
  /** Middleware on the route itself, which calls `next` when and where it likes. */
  between?: (ctx: Context, next: () => void) => void;
}

export type Mount = (app: App) => http.RequestListener | Promise<http.RequestListener>;
export type Framework = [name: string, Protocol, Mount];

/** Adds other people's middleware, and ours through `addContext` wherever it chooses. */
type Setup<T> = (app: T, addContext: () => unknown) => unknown;
const bare: Setup<unknown> = (_app, addContext) => addContext();

export const toNodeStream = (body: AsyncIterable<string>) =>
  body instanceof Readable ? body : Readable.from(body, { objectMode: false });

const onNode: Mount = ({ route, options, before }) => {
  const listener = handle(async (ctx, req, res) => {
    const result = await route(ctx, () => text(req));
    if (typeof result === 'string') res.end(result);
    else await pipeline(result, res);
  }, options);
  return before ? (req, res) => void before(res).then(() => listener(req, res)) : listener;
};

export const onExpress =
  (create: typeof express, setup: Setup<express.Express> = bare): Mount =>
  ({ route, options, before, between }) => {
    const app = create();
    if (before) app.use((_req, res, next) => before(res).then(() => next()));
    setup(app, () => app.use(forExpress.context(options)));
    const steps: express.Handler[] = between ? [(req, _res, next) => between(req.ctx, next)] : [];
    app.all('/', ...steps, async (req, res) => {
      const result = await route(req.ctx, () => text(req));
      if (typeof result === 'string') res.send(result);
      else await pipeline(result, res.type('text'));
    });
    return app.use(forExpress.contextErrors());
  };

export const onFastify =
  (create: typeof fastify, setup: Setup<FastifyInstance> = bare): Mount =>
  async ({ route, options, before, between }) => {
    const app = create();
    if (before)
      app.addHook('onRequest', async (_, reply) => {
        await before(reply.raw);
      });
    app.addContentTypeParser('*', (_request, _body, done) => done(null));
    await setup(app, () => app.register(forFastify.context, options ?? {}));
    if (between) app.addHook('preHandler', (request, _reply, next) => between(request.ctx, next));
    app.all('/', async (request) => {
      const result = await route(request.ctx, () => text(request.raw));
      return typeof result === 'string' ? result : toNodeStream(result);
    });
    await app.ready();
    return (req, res) => app.routing(req, res);
  };

export const onHono =
  (Kind: typeof Hono, setup: Setup<Hono> = bare): Mount =>
  ({ route, options, before, between }) => {
    const app = new Kind();
    if (before) app.use((c, next) => before((c.env as HttpBindings).outgoing).then(next));
    setup(app, () => app.use(forHono.context(options)));
    if (between) {
      app.use(async (c, next) => {
        await new Promise<void>((resolve) => between(c.var.ctx, resolve));
        await next();
      });
    }
    app.all('/', async (c) => {
      const result = await route(c.var.ctx, () => c.req.text());
      if (typeof result === 'string') return c.text(result, 200, { 'content-type': 'text/plain' });
      return c.body(Readable.toWeb(toNodeStream(result)) as ReadableStream);
    });
    const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
    return (req, res) => void listener(req, res);
  };

/** Behind a server that gives its handler nothing but a Request. */
const onWeb: Mount = ({ route, options, before }) => {
  const handler = forWeb.handle(async (ctx, request) => {
    const result = await route(ctx, () => request.text());
    const isText = typeof result === 'string';
    return new Response(isText ? result : (Readable.toWeb(toNodeStream(result)) as ReadableStream));
  }, options);
  const listener = getRequestListener(
    async (request, { outgoing }) => {
      // That server starts to follow the client only once its signal has been read.
      request.signal.addEventListener('abort', () => {});
      await before?.(outgoing as http.ServerResponse);
      return handler(request);
    },
    { overrideGlobalObjects: false },
  );
  return (req, res) => void listener(req, res);
};

export const onKoa =
  (Kind: typeof Koa, setup: Setup<Koa> = bare): Mount =>
  ({ route, options, before, between }) => {
    const [app, router] = [new Kind(), new Router()];
    // Koa's own listener logs an error's stack, where the others log the error.
    app.on('error', (error) => console.error(error));
    if (before) app.use((koa, next) => before(koa.res).then(next));
    setup(app, () => app.use(forKoa.context(options)));
    const step: Koa.Middleware = (koa, next) =>
      between ? new Promise((resolve) => between(koa.state.ctx, () => resolve(next()))) : next();
    router.all('/', step, async (koa) => {
      const result = await route(koa.state.ctx, () => text(koa.req));
      koa.body = typeof result === 'string' ? result : toNodeStream(result);
    });
    const listener = app.use(router.routes()).callback();
    return (req, res) => void listener(req, res);
  };

export const require = createRequire(import.meta.url);

export const frameworks: Framework[] = [
  ['handle', 'HTTP/1.1', onNode],
  ['handle', 'TLS', onNode],
  ['handle', 'HTTP/2', onNode],
  ['Express', 'HTTP/1.1', onExpress(express)],
  ['Express 4', 'HTTP/1.1', onExpress(require('express-4'))],
  ['Fastify', 'HTTP/1.1', onFastify(fastify)],
  ['Fastify', 'HTTP/2', onFastify(fastify)],
  ['Hono', 'HTTP/1.1', onHono(Hono)],
  ['Hono', 'HTTP/2', onHono(Hono)],
  ['Koa', 'HTTP/1.1', onKoa(Koa)],
  ['web', 'HTTP/1.1', onWeb],
];

export const oldestFrameworks: Framework[] = [
  ['the oldest Express', 'TLS', onExpress(require('express-oldest'))],
  ['the oldest Fastify', 'TLS', onFastify(require('fastify-oldest'))],
  ['the oldest Hono', 'TLS', onHono(require('hono-oldest').Hono)],
  ['the oldest Koa', 'TLS', onKoa(require('koa-oldest'))],
];

/** Makes a function that serves an app, and collects its contexts, errors and logs. */
export function starter(protocol: Protocol, mount: Mount) {
  return async ({ route, options, ...rest }: App, serveOptions?: ServeOptions) => {
    const [contexts, errors] = [[] as Context[], [] as unknown[]];
    // Hono's default error handler and its Node server log for themselves.
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const listener = await mount({
      route: (ctx, readBody) => (contexts.push(ctx), route(ctx, readBody)),
      options: { onError: (error) => errors.push(error), ...options },
      ...rest,
    });
    const arrival = (index = 0) => eventually(() => contexts[index] ?? expect.fail('no request'));
    const service = await serveOn(protocol, listener, serveOptions);
    return { ...service, contexts, errors, logged, arrival };
  };
}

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
