// Runs on Nest 12 here, and on Nest 11 from tools/nest-11.
import 'reflect-metadata';
import type http from 'node:http';
import { PassThrough } from 'node:stream';
import { once } from 'node:events';
import {
  background,
  type Context,
  done,
  OutcomeUnknownError,
  remaining,
  withTimeout,
} from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { eventually } from '@ctx/testing';
import {
  All,
  Catch,
  Controller,
  Module,
  NotFoundException,
  Req,
  Res,
  StreamableFile,
} from '@nestjs/common';
import {
  APP_FILTER,
  APP_GUARD,
  BaseExceptionFilter,
  ExternalContextCreator,
  NestFactory,
} from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ContextModule } from '../src/nest.ts';
import { connect } from '../test/client.ts';
import { contextContract } from '../test/contract.ts';
import { type Mount, run as serveUntilTold, toNodeStream } from '../test/frameworks.ts';
import { interruptibleContract } from '../test/interruptible-contract.ts';
import { limitsContract, movingContract } from '../test/limits-contract.ts';
import { responseContract } from '../test/response-contract.ts';

type Route = (ctx: Context, request, response) => unknown;
const honours = async (ctx: Context) => Promise.reject(await done(ctx));
const stepTimesOut = (ctx: Context) => honours(withTimeout(ctx, 0));

/** Does by hand what the decorators do, as this project does not compile them. */
function moduleWith(route: Route, options = {}, providers: object[] = []) {
  class Search {
    find(request, response) {
      return route(current() ?? background, request, response);
    }
  }
  class App {}
  const { prototype } = Search;
  Req()(prototype, 'find', 0);
  Res({ passthrough: true })(prototype, 'find', 1);
  All()(prototype, 'find', Object.getOwnPropertyDescriptor(prototype, 'find') ?? {});
  Controller()(Search);
  const imports = [ContextModule.forRoot(options)];
  Module({ imports, controllers: [Search], providers: providers as never })(App);
  return App;
}

/** Gives a module Nest middleware, as its `configure` method would. */
function withMiddleware(root, ...middleware) {
  root.prototype.configure = (consumer) => consumer.apply(...middleware).forRoutes('/');
  return root;
}

describe.each(['Express', 'Fastify'])('Nest on %s', (platform) => {
  const adapter = () => (platform === 'Fastify' ? [new FastifyAdapter()] : []) as [FastifyAdapter];

  async function start(root, settings = {}) {
    const logger = { log: vi.fn(), warn: vi.fn(), error: vi.fn() };
    const app = await NestFactory.create(root, ...adapter(), {
      logger,
      forceCloseConnections: true,
      ...settings,
    });
    if ('bufferLogs' in settings) app.useLogger(logger);
    return { ...(await listen(app)), logger, app };
  }

  async function listen(app) {
    onTestFinished(() => app.close());
    await app.listen(0, '127.0.0.1');
    return connect('HTTP/1.1', app.getHttpServer().address().port);
  }

  describe('the shared contract', () => {
    const mount: Mount = async ({ route, options, before, between }) => {
      const answer: Route = async (ctx, request) => {
        const raw = request.raw ?? request;
        const body = await route(ctx, async () => Buffer.concat(await raw.toArray()).toString());
        return typeof body === 'string' ? body : new StreamableFile(toNodeStream(body));
      };
      const canActivate = () =>
        new Promise((resolve) => between?.(current() ?? background, () => resolve(true)));
      const guards = between ? [{ provide: APP_GUARD, useValue: { canActivate } }] : [];
      const logger = { log() {}, warn() {}, error: (error) => console.error(error) };
      const app = await NestFactory.create(moduleWith(answer, options, guards), ...adapter(), {
        logger,
      });
      const inner = app.getHttpAdapter().getInstance();
      inner.addContentTypeParser?.('*', (_request, _body, next) => next(null));
      await app.init();
      await inner.ready?.();
      const listener: http.RequestListener = (req, res) =>
        inner.routing ? inner.routing(req, res) : inner(req, res);
      return before ? (req, res) => void before(res).then(() => listener(req, res)) : listener;
    };
    for (const contract of [
      contextContract,
      interruptibleContract,
      responseContract,
      limitsContract,
      movingContract,
    ]) {
      contract(`Nest on ${platform}`, 'HTTP/1.1', mount);
    }
  });

  test("the application's filter answers all, and its 500 for a deadline is 504", async () => {
    class Everything {
      catch(error, host) {
        host
          .switchToHttp()
          .getResponse()
          .status(error.status ?? 500)
          .send('mine');
      }
    }
    Catch()(Everything);
    const routes: Route[] = [() => Promise.reject(new NotFoundException()), stepTimesOut];
    const route: Route = (...args) => routes.shift()?.(...args);
    const { get } = await start(
      moduleWith(route, {}, [{ provide: APP_FILTER, useClass: Everything }]),
    );
    expect([await get(), await get()]).toMatchObject([
      { status: 404, text: 'mine' },
      { status: 504, text: 'mine' },
    ]);
  });

  test("a filter that extends Nest's own answers a cancellation truly, and logs nothing", async () => {
    class Everything extends BaseExceptionFilter {}
    Catch()(Everything);
    const filter = { provide: APP_FILTER, useClass: Everything };
    const { get, logger } = await start(moduleWith(honours, { timeout: 300 }, [filter]));
    const { status, text } = await get();
    expect([status, JSON.parse(text).statusCode, logger.error.mock.calls]).toEqual([504, 504, []]);
  });

  test('buffered logs come out, with an unknown outcome and without a cancellation', async () => {
    const unknown = (ctx: Context) =>
      done(ctx).then((cause) => Promise.reject(new OutcomeUnknownError('lost', { cause })));
    const routes: Route[] = [honours, unknown];
    const route: Route = (...args) => routes.shift()?.(...args);
    const { get, logger } = await start(moduleWith(route, { timeout: 300 }), { bufferLogs: true });
    expect([(await get()).status, (await get()).status]).toEqual([504, 504]);
    expect(logger.log).toHaveBeenCalled();
    expect(logger.error.mock.calls.map(([error]) => error.message)).toEqual(['lost']);
  });

  test("a guard's cancellation is a 504, and no controller starts after a slow guard", async () => {
    const guards = [honours, (ctx: Context) => done(ctx).then(() => true)];
    const useValue = { canActivate: () => guards.shift()?.(current() ?? background) };
    const route = vi.fn();
    const { get, logger } = await start(
      moduleWith(route, { timeout: 300 }, [{ provide: APP_GUARD, useValue }]),
    );
    expect([(await get()).status, (await get()).status]).toEqual([504, 504]);
    expect([route.mock.calls, logger.error.mock.calls]).toEqual([[], []]);
  });

  test.each([new Error('boom'), withTimeout(background, 0).err])(
    'a GraphQL resolver that throws %s rejects with it',
    async (error) => {
      const { app } = await start(moduleWith(() => 'ok'));
      const resolver = { find: () => Promise.reject(error) };
      // As @nestjs/graphql runs a resolver.
      const none = [undefined, undefined, undefined, undefined, undefined] as const;
      const run = app
        .get(ExternalContextCreator)
        .create(resolver, resolver.find, 'find', ...none, 'graphql');
      await expect(run({}, {}, {}, {})).rejects.toBe(error);
    },
  );

  test('middleware has current() and the deadline, even after one that loses them', async () => {
    const seen: (Context | undefined)[] = [];
    const look = (_req, _res, next) => (seen.push(current()), runWith(background, next));
    const lookAgain = (...args: Parameters<typeof look>) => look(...args);
    const root = moduleWith((ctx) => (seen.push(ctx), 'ok'), { timeout: '1h' });
    await (await start(withMiddleware(root, look, lookAgain))).get();
    expect(seen).toHaveLength(3);
    expect(new Set(seen).size).toBe(1);
    expect(remaining(seen[0] ?? background)).toBeLessThanOrEqual(3_600_000);
  });

  test.each([
    ['honours the deadline', () => honours(current() ?? background)],
    ['never goes on', () => {}],
    [
      'goes on too late',
      (_req, _res, next) =>
        void done(current() ?? background).then(() => setTimeout(() => next(), 20)),
    ],
  ])('middleware that %s gets a 504, and nothing starts after it', async (_what, middleware) => {
    const later = vi.fn();
    const root = withMiddleware(moduleWith(later, { timeout: 100 }), middleware, () => later());
    const { get, logger } = await start(root);
    expect((await get()).status).toBe(504);
    await done(withTimeout(background, 50));
    expect(later).not.toHaveBeenCalled();
    expect(logger.error).not.toHaveBeenCalled();
  });

  test('the limits on a response, and onCancel, reach the platform', async () => {
    const onCancel = vi.fn();
    const { get } = await start(moduleWith(honours, { responseTimeout: 100, onCancel }));
    expect((await get()).status).toBe(504);
    await eventually(() => expect(onCancel).toHaveBeenCalledOnce());
    expect(onCancel.mock.calls[0]?.[0].cause.code).toBe('RESPONSE_TIMEOUT');
  });

  test('idleTimeout breaks off a stream that has gone silent', async () => {
    const silent = new PassThrough();
    silent.write('half');
    const { get } = await start(moduleWith(() => new StreamableFile(silent), { idleTimeout: 100 }));
    await expect(get()).rejects.toThrow('aborted');
  });

  test('with init, serve and close, a POST whose client has gone finishes first', async () => {
    const steps: string[] = [];
    const secondWrite = Promise.withResolvers<void>();
    const route: Route = async (ctx) => {
      steps.push('first write');
      await secondWrite.promise;
      steps.push(ctx.err ? 'cancelled' : 'second write');
      return 'ok';
    };
    const pool = { provide: 'pool', useValue: { onModuleDestroy: () => steps.push('pool ended') } };
    const root = moduleWith(route, { interruptible: 'reads' }, [pool]);
    const app = await NestFactory.create(root, ...adapter(), { logger: false });
    await app.init();
    if (platform === 'Fastify') await app.getHttpAdapter().getInstance().ready();
    const { open, server, shutDown } = await serveUntilTold('HTTP/1.1', app.getHttpServer(), {
      grace: '1h',
    });
    const sent = open('POST');
    sent.upload.end();
    await eventually(() => expect(steps).toEqual(['first write']));
    sent.leave();
    const closed = shutDown().then(() => app.close());
    await once(server, 'close');
    await done(withTimeout(background, 100));
    secondWrite.resolve();
    await closed;
    expect(steps).toEqual(['first write', 'second write', 'pool ended']);
  });

  test('it works in a testing module, and does no harm without HTTP', async () => {
    const root = moduleWith(honours, { timeout: 100 });
    const testing = await Test.createTestingModule({ imports: [root] }).compile();
    const { get } = await listen(testing.createNestApplication(...adapter()));
    expect((await get()).status).toBe(504);
    await (await NestFactory.createApplicationContext(root, { logger: false })).close();
  });
});
