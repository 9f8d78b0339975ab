import type http from 'node:http';
import { Readable } from 'node:stream';
import type { Context } from '@ctx/core';
import { current } from '@ctx/core/node';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { streamSSE } from 'hono/streaming';
import Koa from 'koa';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forHono from '../src/hono.ts';
import type { HandleOptions } from '../src/index.ts';
import * as forKoa from '../src/koa.ts';
import { require } from '../test/frameworks.ts';
import {
  expressMiddleware,
  fastifyMiddleware,
  honoMiddleware,
  koaMiddleware,
} from './middleware.ts';

/**
 * An ordinary application for each framework, with ctx only if it is given options. `seen` gets
 * each request's context, and `/parsed` says whether that was also `current()`.
 */
export type Build = (
  options?: HandleOptions<unknown>,
  seen?: Context[],
) => http.RequestListener | Promise<http.RequestListener>;

const events = () => Readable.from(['data: 1\n\n', 'data: 2\n\n'], { objectMode: false });
const page = (size: unknown) => 'ü'.repeat(Number(size));

const onExpress =
  (create: typeof express): Build =>
  (options, seen = []) => {
    const app = create().set('env', 'test');
    if (options)
      app.use(forExpress.context(options), (req, _res, next) => (seen.push(req.ctx), next()));
    expressMiddleware(app);
    app.all('/page/:size', (req, res) => res.send(page(req.params.size)));
    app.all('/parsed', (req, res) =>
      res.json([req.body, req.files?.length, current() === req.ctx]),
    );
    app.all('/events', (_req, res) => events().pipe(res.type('text/event-stream')));
    app.all('/moved', (_req, res) => res.redirect('/page/1'));
    app.all('/empty', (_req, res) => res.sendStatus(204));
    app.use(
      '/denied',
      create().use((_req, res) => res.status(401).json({ who: null })),
    );
    app.use(((error, req, res, next) =>
      req.ctx && (req.ctx.err || req.socket.destroyed)
        ? next(error)
        : res.status(error.status ?? 500).end()) as express.ErrorRequestHandler);
    return options ? app.use(forExpress.contextErrors()) : app;
  };

const onFastify: Build = async (options, seen = []) => {
  const app = fastify();
  if (options) await app.register(forFastify.context, options);
  app.addHook('onRequest', async (request) => void seen.push(request.ctx));
  await fastifyMiddleware(app);
  app.all<{ Params: { size: string } }>('/page/:size', (request) => page(request.params.size));
  app.all('/parsed', async (request) => {
    const file = request.isMultipart() && (await (await request.file())?.toBuffer());
    return [request.body, String(file), current() === request.ctx];
  });
  app.all('/events', events);
  app.all('/moved', (_request, reply) => reply.redirect('/page/1'));
  app.all('/empty', (_request, reply) => reply.code(204).send());
  app.all('/denied', () => Promise.reject(Object.assign(new Error('who?'), { statusCode: 401 })));
  await app.ready();
  return (req, res) => app.routing(req, res);
};

const onHono: Build = (options, seen = []) => {
  const app = new Hono().onError((error, c) =>
    error instanceof HTTPException ? error.getResponse() : c.text('failed', 500),
  );
  if (options) app.use(forHono.context(options), (c, next) => (seen.push(c.var.ctx), next()));
  honoMiddleware(app);
  app.all('/page/:size', (c) => c.html(page(c.req.param('size'))));
  app.all('/parsed', async (c) => {
    const isJson = c.req.header('content-type') === 'application/json';
    return c.json([await (isJson ? c.req.json() : c.req.parseBody()), current() === c.var.ctx]);
  });
  app.all('/events', (c) => streamSSE(c, (out) => out.writeSSE({ data: '1' })));
  app.all('/moved', (c) => c.redirect('/page/1'));
  app.all('/empty', (c) => c.body(null, 204));
  app.all('/denied', () => Promise.reject(new HTTPException(401)));
  // With the server's own Response class, as applications have it.
  const listener = getRequestListener(app.fetch);
  return (req, res) => void listener(req, res);
};

const onKoa: Build = (options, seen = []) => {
  const [app, router] = [Object.assign(new Koa(), { silent: true }), new Router()];
  if (options)
    app.use(forKoa.context(options)).use((koa, next) => (seen.push(koa.state.ctx), next()));
  koaMiddleware(app);
  router.all('/page/:size', (koa) => (koa.body = page(koa.params.size)));
  router.all('/parsed', (koa) => (koa.body = [koa.request.body, current() === koa.state.ctx]));
  router.all('/events', (koa) => Object.assign(koa, { type: 'text/event-stream', body: events() }));
  router.all('/moved', (koa) => koa.redirect('/page/1'));
  router.all('/empty', (koa) => (koa.status = 204));
  router.all('/denied', (koa) => koa.throw(401));
  const listener = app.use(router.routes()).callback();
  return (req, res) => void listener(req, res);
};

export const applications: [name: string, Build][] = [
  ['Express', onExpress(express)],
  ['Express 4', onExpress(require('express-4'))],
  ['Fastify', onFastify],
  ['Hono', onHono],
  ['Koa', onKoa],
];
