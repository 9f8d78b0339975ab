import { AsyncResource } from 'node:async_hooks';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import {
  background,
  createKey,
  done,
  remaining,
  withCancel,
  withoutCancel,
  withTimeout,
} from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { eventually } from '@ctx/testing';
import express from 'express';
import { describe, expect, test, vi } from 'vitest';
import { GET, rawSocket, read } from './client.ts';
import { require, serveOn } from './frameworks.ts';
import { context, contextErrors } from '../src/express.ts';

test("after express.json, current() holds, and the parser's own 400 is not a failure", async () => {
  const onError = vi.fn();
  const app = express().use(context({ onError }), express.json());
  app.post('/', (req, res) => void res.json([req.body, current() === req.ctx, !req.ctx.err]));
  const { open } = await serveOn('HTTP/1.1', app.use(contextErrors()));
  const post = (body: string) => {
    const sent = open('POST', { 'content-type': 'application/json' });
    sent.upload.write(body[0]);
    setTimeout(() => sent.upload.end(body.slice(1)), 5);
    return read(sent);
  };
  expect((await post('[1]')).text).toBe('[[1],true,true]');
  expect(await post('[1')).toMatchObject({ status: 400, text: expect.stringMatching(/JSON/) });
  expect(onError).not.toHaveBeenCalled();
});

test("an error's status is kept, but its message stays private unless it is exposed", async () => {
  const [onError, error] = [vi.fn(), Object.assign(new Error('secret'), { status: 502 })];
  const app = express().use(context({ onError }), () => Promise.reject(error), contextErrors());
  const { get } = await serveOn('HTTP/1.1', app);
  expect(await get()).toMatchObject({ status: 502, text: 'Bad Gateway' });
  expect(onError.mock.calls[0]?.[0]).toBe(error);
});

test('a 401 reaches a client that sends all of a large upload before it reads', async () => {
  const denied = Object.assign(new Error('who?'), { status: 401, expose: true });
  const app = express().use(context(), () => Promise.reject(denied), contextErrors());
  const socket = net.connect((await serveOn('HTTP/1.1', app)).port, '127.0.0.1');
  const body = Buffer.alloc(20 * 2 ** 20);
  socket.write(`POST / HTTP/1.1\r\nHost: test\r\nContent-Length: ${body.length}\r\n\r\n`);
  await new Promise((resolve) => socket.write(body, resolve));
  expect(await text(socket)).toMatch(/^HTTP\/1.1 401.*who\?$/s);
});

test('used again on a route, it narrows the context and keeps its values', async () => {
  const key = createKey<string>('id');
  const app = express().use(context({ timeout: '1h', headers: { 'x-id': key } }));
  app.get('/', context({ timeout: '1m' }), (req, res) => {
    res.json([req.ctx.value(key), remaining(req.ctx) <= 60_000]);
  });
  expect((await (await serveOn('HTTP/1.1', app)).get({ 'x-id': '7' })).text).toBe('["7",true]');
});

test.each([
  ['inherits it', 'reads', undefined, 'true'],
  ['can opt a route in', 'reads', true, 'false'],
  ['cannot take it back', true, false, 'Internal Server Error'],
] as const)('used again, with interruptible, it %s', async (_what, first, second, expected) => {
  const onError = vi.fn();
  const app = express().use(context({ interruptible: first, onError }));
  app.post('/', context({ interruptible: second }), (req, res) => {
    res.json(remaining(req.ctx) === Infinity);
  });
  const sent = (await serveOn('HTTP/1.1', app)).open('POST', { 'grpc-timeout': '1M' });
  sent.upload.end();
  expect((await read(sent)).text).toBe(expected);
  const conflict = { message: expect.stringMatching(/an earlier context\(\)/) };
  expect(onError.mock.calls.map(([error]) => error)).toMatchObject(
    second === false ? [conflict] : [],
  );
});

describe.each([
  [5, express],
  [4, require('express-4') as typeof express],
])('Express %d', (_version, create) => {
  test.each([
    [500, withTimeout(background, 0).err, 504],
    [408, withTimeout(background, 0).err, 408],
    [500, new Error('boom'), 500],
  ])("the application's own %d for %s goes out as %d", async (own, error, status) => {
    const mine: express.ErrorRequestHandler = (_error, _req, res, _next) =>
      void res.status(own).send('mine');
    const app = create().use(context(), () => Promise.reject(error), mine, contextErrors());
    expect(await (await serveOn('HTTP/1.1', app)).get()).toMatchObject({ status, text: 'mine' });
  });

  test('middleware gets the next that res.format passes on', async () => {
    const app = create().use(
      context(),
      (_req, _res, next) => next(),
      (_req, res, next) => {
        res.format({
          text: (_req: unknown, _res: unknown, own: unknown) => res.send(`${own === next}`),
        });
      },
    );
    expect((await (await serveOn('HTTP/1.1', app)).get()).text).toBe('true');
  });

  test("a 416 keeps the error's own Content-Range", async () => {
    const app = create().use(context(), (_req, res) =>
      res.sendFile(import.meta.filename, { dotfiles: 'allow' }),
    );
    const { get } = await serveOn('HTTP/1.1', app.use(contextErrors()));
    const { status, headers } = await get({ range: 'bytes=9999999-' });
    expect(status).toBe(416);
    expect(headers['content-range']).toMatch(/^bytes \*\/\d+$/);
  });

  test.each<[string, (...steps: express.Handler[]) => express.Handler[]]>([
    ['the application', (...steps) => steps],
    ['a router', (...steps) => [create.Router().use(steps)]],
    ['a mounted application', (...steps) => [create().use(steps)]],
    [
      'a route that no stack leads to',
      (...steps) => {
        const router = create.Router().get('/', steps);
        return [(req, res, next) => router(req, res, next)];
      },
    ],
  ])('nothing in %s starts after a takeover', async (_where, place) => {
    using parent = withCancel(background);
    const [waiting, route] = [[] as (() => void)[], vi.fn()];
    const app = create().use(
      context({ parent }),
      place((_req, _res, next) => void waiting.push(next), route),
    );
    const running = (await serveOn('HTTP/1.1', app)).get();
    await eventually(() => expect(waiting).toHaveLength(1));
    parent.cancel();
    expect((await running).status).toBe(503);
    waiting[0]?.();
    expect(route).not.toHaveBeenCalled();
  });

  test('a param callback does not start after a takeover', async () => {
    using parent = withCancel(background);
    const [waiting, load] = [[] as (() => void)[], vi.fn()];
    const app = create().use(context({ parent }), (_req, _res, next) => void waiting.push(next));
    app.param('id', load).get('/:id', () => {});
    const client = await rawSocket((await serveOn('HTTP/1.1', app)).port, GET.replace('/', '/7'));
    await eventually(() => expect(waiting).toHaveLength(1));
    parent.cancel();
    await eventually(() => expect(client.received).toMatch(/^HTTP\/1.1 503/));
    waiting[0]?.();
    expect(load).not.toHaveBeenCalled();
  });

  test("a param callback's rejection reaches the error middleware", async () => {
    const [onError, error] = [vi.fn(), new Error('no such user')];
    const router = create.Router().param('id', () => Promise.reject(error));
    router.get('/:id', () => {});
    const app = create().use(context({ onError }), router, contextErrors());
    const client = await rawSocket((await serveOn('HTTP/1.1', app)).port, GET.replace('/', '/7'));
    await eventually(() => expect(client.received).toMatch(/^HTTP\/1.1 500/));
    expect(onError.mock.calls[0]?.[0]).toBe(error);
  });

  test('a route stays exempt after middleware that loses the async context', async () => {
    const store = new AsyncResource('store');
    let exempt: unknown;
    const app = create().use(context());
    app.get(
      '/',
      (req, _res, next) => runWith((exempt = withoutCancel(req.ctx)), next),
      (_req, _res, next) => store.runInAsyncScope(next),
      (_req, res) => void res.json(current() === exempt),
    );
    expect((await (await serveOn('HTTP/1.1', app)).get()).text).toBe('true');
  });

  test('middleware after a normal response still runs', async () => {
    const audit = vi.fn();
    const app = create().use(context(), (req, res, next) => {
      res.end();
      void done(req.ctx).then(() => next());
    });
    await (
      await serveOn(
        'HTTP/1.1',
        app.use(() => audit()),
      )
    ).get();
    await eventually(() => expect(audit).toHaveBeenCalledOnce());
  });

  test('without contextErrors, a failed body does not look complete over HTTP/1.0', async () => {
    using parent = withCancel(background);
    const app = create().set('env', 'test').use(context({ parent }));
    app.get('/', async (req, res) => {
      res.write('half');
      throw await done(req.ctx);
    });
    app.get('/other', () => {});
    const client = await rawSocket(
      (await serveOn('HTTP/1.1', app)).port,
      GET.replace('1.1', '1.0'),
    );
    await eventually(() => expect(client.received).toMatch(/half$/));
    parent.cancel();
    expect(await client.closed).toBe(true);
  });

  test("without contextErrors, a late error does not abort the connection's next request", async () => {
    const waiting: express.NextFunction[] = [];
    const app = create().set('env', 'test').use(context());
    app.use((_req, _res, next) => void waiting.push(next));
    app.use((_req, res) => res.end('ok'));
    const { get, connections } = await serveOn('HTTP/1.1', app);
    expect((await get({ 'grpc-timeout': '100m' })).status).toBe(504);
    const second = get();
    await eventually(() => expect(waiting).toHaveLength(2));
    waiting[0]?.(new Error('late'));
    await new Promise(setImmediate);
    waiting[1]?.();
    expect((await second).text).toBe('ok');
    expect(connections()).toBe(1);
  });
});
