import { AsyncResource } from 'node:async_hooks';
import { Readable } from 'node:stream';
import { constants } from 'node:zlib';
import fastifyCompress from '@fastify/compress';
import fastifyCookie from '@fastify/cookie';
import fastifyMultipart from '@fastify/multipart';
import fastifySession from '@fastify/session';
import fastifyStatic from '@fastify/static';
import fastifyWebsocket from '@fastify/websocket';
import { serveStatic } from '@hono/node-server/serve-static';
import { bodyParser } from '@koa/bodyparser';
import compression from 'compression';
import express from 'express';
import session from 'express-session';
import type { FastifyInstance } from 'fastify';
import type { Hono } from 'hono';
import { compress } from 'hono/compress';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import type Koa from 'koa';
import koaSession from 'koa-session';
import koaStatic from 'koa-static';
import multer from 'multer';
import { require } from '../test/frameworks.ts';

const root = import.meta.dirname;
const secret = 'a secret of at least thirty-two characters';
// So that each chunk of a stream reaches the client.
const flush = constants.Z_SYNC_FLUSH;

/** Calls back later and in the async context of its first caller, as a shared connection does. */
function remoteStore() {
  let connection: AsyncResource | undefined;
  return (callback: () => void = () => {}) => {
    const resource = (connection ??= new AsyncResource('store'));
    setTimeout(() => resource.runInAsyncScope(callback), 2);
  };
}

export function expressMiddleware(app: express.Express) {
  const later = remoteStore();
  const store = Object.assign(new session.MemoryStore(), {
    set: (_id: string, _data: unknown, callback: () => void) => later(callback),
  });
  app.use(compression({ threshold: 0, flush, level: 1 }));
  app.use(session({ secret, store, resave: true, saveUninitialized: true, genid: () => 'id' }));
  app.use((_req, _res, next) => later(next));
  app.use(express.json(), multer().any(), express.static(root));
}

export async function fastifyMiddleware(app: FastifyInstance) {
  const later = remoteStore();
  const store = {
    get: (_id: string, callback: (error: null) => void) => later(() => callback(null)),
    set: (_id: string, _data: unknown, callback: () => void) => later(callback),
    destroy: (_id: string, callback: () => void) => later(callback),
  };
  await app.register(fastifyCookie);
  await app.register(fastifySession, {
    secret,
    store,
    cookie: { secure: false },
    idGenerator: () => 'id',
  });
  // The compressor holds back a stream's first ten bytes, but leaves event streams alone.
  app.addHook('onSend', async (_request, reply, payload) => {
    if (payload instanceof Readable && !reply.hasHeader('content-type'))
      reply.type('text/event-stream');
  });
  await app.register(fastifyCompress, { threshold: 0, zlibOptions: { flush, level: 1 } });
  await app.register(fastifyMultipart);
  await app.register(fastifyWebsocket);
  await app.register(fastifyStatic, { root, wildcard: false });
  app.addHook('onRequest', (_request, _reply, next) => later(next));
}

export function honoMiddleware(app: Hono) {
  const later = remoteStore();
  app.use(cors(), compress({ threshold: 0 }), async (c, next) => {
    await next();
    await new Promise<void>(later);
    setCookie(c, 'session', 'id');
  });
  app.use('/middleware.ts', serveStatic({ root }));
}

export function koaMiddleware(app: Koa) {
  const later = remoteStore();
  const wait = () => new Promise<undefined>((resolve) => later(() => resolve(undefined)));
  const store = { get: wait, set: wait, destroy: wait };
  app.use(require('koa-compress')({ threshold: 0, br: false, gzip: { flush, level: 1 } }));
  app.use(koaSession({ store, signed: false, maxAge: 'session', genid: () => 'id' }, app));
  app.use((koa, next) => (Object.assign(koa.session, { seen: true }), next()));
  app.use(bodyParser()).use(koaStatic(root));
}

type Add<T> = (app: T) => unknown;

export const contextFirst =
  <T>(add: Add<T>) =>
  (app: T, addContext: () => unknown) => (addContext(), add(app));

export const contextLast =
  <T>(add: Add<T>) =>
  (app: T, addContext: () => unknown) => {
    const added = add(app);
    return added instanceof Promise ? added.then(() => void addContext()) : addContext();
  };
