import { createServer, type RequestListener } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import {
  type Context,
  done,
  OutcomeUnknownError,
  reportCut,
  withTimeout,
  background,
} from '@ctx/core';
import { resolveContext } from '@ctx/core/adapter';
import { current } from '@ctx/core/node';
import { eventually } from '@ctx/testing';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { beforeEach, describe, expect, type MockInstance, onTestFinished, test, vi } from 'vitest';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forHono from '../src/hono.ts';
import { type HandleOptions, handle, requestContext, serve } from '../src/index.ts';
import * as forKoa from '../src/koa.ts';
import { forgetWarnings } from '../src/request/warnings.ts';
import * as forWeb from '../src/web.ts';
import { frameworks, require, serveOn, starter } from './frameworks.ts';

type Listener = (...args: Parameters<RequestListener>) => unknown;
type Work = (ctx: Context) => Promise<string>;
type Mount = (
  work: () => Promise<string>,
  options: HandleOptions<unknown>,
) => Listener | Promise<Listener>;

const onHono =
  (Kind: typeof Hono): Mount =>
  (work, options) => {
    const app = new Kind().use(forHono.context(options));
    app.get('/api/users/:id', async (c) => c.text(await work()));
    app.onError((_error, c) => c.text('sorry', 400));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  };

/** Applications whose own error handlers answer everything, and the name of their one route. */
const apps: [name: string, route: string, Mount][] = [
  [
    'handle',
    '/api/users/7',
    (work, options) =>
      handle(async (_ctx, _req, res) => res.end(await work()), { ...options, onError() {} }),
  ],
  [
    'web',
    '/api/users/7',
    (work, options) => {
      const handler = forWeb.handle(async () => new Response(await work()), options);
      const errorHandler = () => new Response('sorry', { status: 400 });
      return getRequestListener((request) => handler(request), {
        overrideGlobalObjects: false,
        errorHandler,
      });
    },
  ],
  [
    'Express',
    '/api/users/:id',
    (work, options) => {
      const router = express
        .Router()
        .get('/users/:id', async (_req, res) => res.send(await work()));
      return express()
        .use(forExpress.context(options))
        .use('/api', router)
        .use(((_error, _req, res, _next) => res.status(400).end()) as express.ErrorRequestHandler);
    },
  ],
  [
    'Fastify',
    '/api/users/:id',
    async (work, options) => {
      const app = fastify().setErrorHandler((_error, _request, reply) =>
        reply.code(400).send('sorry'),
      );
      await app.register(forFastify.context, options);
      await app.get('/api/users/:id', () => work()).ready();
      return (req, res) => app.routing(req, res);
    },
  ],
  ['Hono', '/api/users/:id', onHono(Hono)],
  ['the oldest Hono', '/api/users/:id', onHono(require('hono-oldest').Hono)],
  [
    'Koa',
    '/api/users/:id',
    (work, options) => {
      const router = new Router().get(
        '/api/users/:id',
        async (koa) => void (koa.body = await work()),
      );
      return new Koa()
        .use(forKoa.context(options))
        .use((koa, next) => next().catch(() => (koa.status = 400)))
        .use(router.routes())
        .callback();
    },
  ],
];

const SECRET = { ':path': '/api/users/7?token=secret', authorization: 'secret' };
let emitWarning: MockInstance;
const warnings = () => emitWarning.mock.calls.map(([message, { code }]) => `${code}: ${message}`);

beforeEach(() => {
  forgetWarnings();
  emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
  return () => vi.restoreAllMocks();
});

const realNow = performance.now.bind(performance);

/** Returns a function that moves `performance.now()` on, so that no test waits a real second. */
function clockSkipper() {
  let skipped = 0;
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => realNow() + skipped);
  onTestFinished(() => spy.mockRestore());
  return (ms: number) => void (skipped += ms);
}

describe.each(apps)('%s', (_name, route, mount) => {
  const start = async (work: Work, options: HandleOptions<unknown> = {}) =>
    serveOn('HTTP/1.1', await mount(() => work(current() as Context), options));

  /** Cancels two requests, and `ms` later lets each one's handler go on with `finish`. */
  async function answerLate(how: string, ms: number, finish: (ctx: Context) => string) {
    const skip = clockSkipper();
    let [started, finished] = [0, 0];
    const service = await start(
      async (ctx) => {
        started++;
        await done(ctx);
        await delay(5);
        skip(ms);
        finished++;
        return finish(ctx);
      },
      how === 'timeout' ? { responseTimeout: 5 } : {},
    );
    for (const count of [1, 2]) {
      const sent = service.start(SECRET);
      await eventually(() => expect(started).toBe(count));
      if (how === 'disconnect') sent.leave();
      await eventually(() => expect(finished).toBe(count));
    }
    await new Promise(setImmediate);
  }

  test.each(['timeout', 'disconnect'])('a late answer after a %s warns once', async (how) => {
    await answerLate(how, 2000, () => 'rows');
    expect(warnings()).toEqual([expect.stringContaining(`CTX_NOT_STOPPED: GET ${route} answered`)]);
    expect(warnings()[0]).not.toContain('secret');
  });

  test('no warning follows a prompt answer, a failure, or a call that an adapter cut', async () => {
    await answerLate('timeout', 0, () => 'rows');
    await answerLate('disconnect', 2000, () => {
      throw new Error('boom');
    });
    await answerLate('timeout', 2000, (ctx) => {
      const cut = { adapter: 'db', operation: 'query', phase: 'running', startedAt: 0 };
      reportCut(ctx, { ...cut, outcome: 'finished' });
      return 'rows';
    });
    expect(warnings()).toEqual([]);
  });

  test("no warning follows a bound call that left an ORM's queue too late to start", async () => {
    await answerLate('disconnect', 2000, () => (resolveContext(current).err ? 'fallback' : 'rows'));
    expect(warnings()).toEqual([]);
  });

  test("failing with another request's cancellation warns once", async () => {
    let cached: Promise<string> | undefined;
    const query: Work = async (ctx) => {
      throw Object.assign(new Error('query failed'), { original: await done(ctx) });
    };
    const { get } = await start((ctx) => (cached ??= query(ctx)));
    // The application's own answer to a cancellation must reach the client whole.
    await get({ ...SECRET, 'grpc-timeout': '50m' });
    expect(warnings()).toEqual([]);
    await get(SECRET);
    await get(SECRET);
    expect(warnings()).toEqual([
      expect.stringContaining(`CTX_SHARED_CANCEL: GET ${route} was not`),
    ]);
    expect(warnings()[0]).toMatch(/the caller's timeout passed.*singleflight or once/);
  });

  test("failing with a step's own deadline does not warn", async () => {
    const { get } = await start((ctx) => Promise.reject(withTimeout(ctx, 0).err));
    await get(SECRET);
    expect(warnings()).toEqual([]);
  });

  if (route.includes(':')) {
    test('onError hears of an unknown outcome that the error handler answers', async () => {
      const [error, onError] = [new OutcomeUnknownError(), vi.fn()];
      const { get } = await start(() => Promise.reject(error), { onError });
      expect((await get(SECRET)).status).toBe(400);
      expect(onError.mock.calls.map(([heard]) => heard)).toEqual([error]);
    });
  }
});

test('a stream that notices its disconnect late does not warn', async () => {
  const skip = clockSkipper();
  let hasEnded = false;
  const listener = handle(async (ctx, _req, res) => {
    res.write('event');
    await done(ctx);
    skip(2000);
    res.end();
    hasEnded = true;
  });
  const sent = (await serveOn('HTTP/1.1', listener)).start();
  await sent.response;
  sent.leave();
  await eventually(() => expect(hasEnded).toBe(true));
  expect(warnings()).toEqual([]);
});

describe.each(frameworks)('%s over %s', (_name, protocol, mount) => {
  test('a wrapped cancellation is not reported, unless another failure comes with it', async () => {
    const wrappers = [
      (err: Error) => Object.assign(new Error('SELECT secret'), { original: err }),
      (err: Error) => new Error('failed', { cause: new AggregateError([err, err]) }),
      (err: Error) => new AggregateError([err, new Error('bug')], 'with a bug'),
      () => new Error('another deadline', { cause: withTimeout(background, 0).err }),
    ];
    const { get, errors } = await starter(
      protocol,
      mount,
    )({
      route: async (ctx) => Promise.reject(wrappers.shift()?.(await done(ctx))),
      options: { responseTimeout: 1 },
    });
    while (wrappers.length > 0) await get();
    expect(errors).toMatchObject([{ message: 'with a bug' }, { message: 'another deadline' }]);
  });
});

test('an unknown option is named once, at start-up or at the first requestContext', async () => {
  forExpress.context({ interruptable: 'reads' } as HandleOptions);
  expect(warnings()).toEqual([expect.stringMatching(/^CTX_UNKNOWN_OPTION: .*"interruptable"/)]);
  const { get } = await serveOn('HTTP/1.1', (req, res) => {
    requestContext(req, res, { timeOut: 5 } as HandleOptions);
    res.end();
  });
  await get();
  await get();
  expect(warnings().slice(1)).toEqual([expect.stringContaining('"timeOut"')]);
});

test('serve names an unknown option too', async () => {
  const options = { host: '127.0.0.1', ondrain() {} };
  await serve(withTimeout(background, 50), createServer(), options);
  expect(warnings()).toEqual([expect.stringMatching(/^CTX_UNKNOWN_OPTION: .*"ondrain".*onDrain/)]);
});

test("Fastify's own options for a plugin are not unknown", async () => {
  await fastify().register(forFastify.context, {
    prefix: '/v1',
    logLevel: 'warn',
    logSerializers: {},
  });
  expect(warnings()).toEqual([]);
});
