import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import net from 'node:net';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import {
  background,
  type Context,
  type CutMessage,
  done,
  OutcomeUnknownError,
  onDone,
  remaining,
  withCancel,
  withoutCancel,
  withTimeout,
} from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { resolveContext } from '@ctx/internals';
import { eventually } from '@ctx/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { requestContext } from '../src/index.ts';
import { certificates, read } from './client.ts';
import { causeOf, type Framework, starter } from './frameworks.ts';

const never = () => new Promise<never>(() => {});
const stopsWith = async (ctx: Context) => Promise.reject(await done(ctx));
const turn = () => new Promise(setImmediate);
/** More than the buffers between a server and a client that does not read can hold. */
const LARGE = randomBytes(6 * 2 ** 20).toString('base64');

/** A source without end, which waits for `start` before its first chunk. */
function endless(start?: Promise<unknown>) {
  // Nobody may ever ask for a chunk.
  start?.catch(() => {});
  const source = {
    state: 'new',
    chunks: 0,
    async *[Symbol.asyncIterator]() {
      try {
        source.state = 'open';
        await start;
        // The limit turns a blocked event loop into a failed assertion.
        while (++source.chunks < 100_000) yield 'x'.repeat(1024);
      } finally {
        source.state = 'closed';
      }
    },
  };
  return source;
}

/** Who may touch a response and when, in any framework. A parent's end stands in for a deadline. */
export function responseContract(...[name, protocol, mount]: Framework) {
  const start = starter(protocol, mount);
  const hasSocket = name !== 'web';
  const hasMiddleware = name !== 'handle' && hasSocket;

  /** Runs `route` once its request has been taken over. */
  async function afterTakeover(route: () => AsyncIterable<string>) {
    using parent = withCancel(background);
    using late = withCancel(background);
    const service = await start({ route: () => done(late).then(route), options: { parent } });
    const running = service.get();
    await service.arrival();
    parent.cancel();
    expect((await running).status).toBe(503);
    return service;
  }

  // The others call `pipeline`, which throws for a closed response, as it does after a disconnect.
  if (!/handle|Express/.test(name)) {
    test('a file handed to a response that was taken over is closed', async () => {
      const file = createReadStream(process.execPath, { highWaterMark: 1024 });
      const { errors } = await afterTakeover(() => file);
      await eventually(() => expect(file.closed).toBe(true));
      await turn();
      expect(file.bytesRead).toBeLessThan(2 ** 20);
      expect(errors).toEqual([]);
    });
  }

  test('a generator handed to it is never run, or is stopped', async () => {
    const source = endless();
    let handed = false;
    const { errors } = await afterTakeover(() => ((handed = true), source));
    await eventually(() => expect(handed).toBe(true));
    await turn();
    await eventually(() => expect(source.state).not.toBe('open'));
    await turn();
    expect(source.chunks).toBeLessThan(1000);
    expect(errors).toEqual([]);
  });

  test('a source that had yet to give its first chunk is stopped', async () => {
    using parent = withCancel(background);
    using late = withCancel(background);
    const source = endless(done(late));
    const { get, errors } = await start({ route: () => source, options: { parent } });
    const running = get().then(({ status }) => status, String);
    await eventually(() => expect(source.state).toBe('open'));
    parent.cancel();
    // Hono's server sends the headers without waiting for a chunk.
    expect(`${await running}`).toMatch(/Hono|web/.test(name) ? /503|Error/ : /503/);
    late.cancel();
    await eventually(() => expect(source.state).toBe('closed'));
    expect(source.chunks).toBeLessThan(1000);
    expect(errors).toEqual([]);
  });

  test('a source that fails with the context before its first chunk leaves room for the error response', async () => {
    using parent = withCancel(background);
    const { get, arrival, errors } = await start({
      route: (ctx) => endless(stopsWith(ctx)),
      options: { parent },
    });
    const running = get().then(({ status }) => status, String);
    await arrival();
    parent.cancel();
    expect(`${await running}`).toMatch(/Hono|web/.test(name) ? /503|Error/ : /503/);
    expect(errors).toEqual([]);
  });

  // What goes on the wire is otherwise the server's affair.
  if (hasSocket) {
    test('HEAD gets its 504 from a server that refuses bodies for it', async () => {
      const { open, server } = await start({ route: never, options: { timeout: 20 } });
      Object.assign(server, { rejectNonStandardBodyWrites: true });
      const sent = open('HEAD');
      sent.upload.end();
      expect(await read(sent)).toMatchObject({ status: 504, text: '' });
    });
  }

  if (hasMiddleware) {
    test('no route starts after a takeover', async () => {
      using parent = withCancel(background);
      const waiting: (() => void)[] = [];
      const { get, contexts, errors } = await start({
        route: () => 'ran',
        between: (_ctx, next) => waiting.push(next),
        options: { parent },
      });
      const running = get();
      await eventually(() => expect(waiting).toHaveLength(1));
      parent.cancel();
      expect((await running).status).toBe(503);
      waiting[0]?.();
      expect((await get()).status).toBe(503);
      expect(contexts).toEqual([]);
      expect(errors).toEqual([]);
    });

    test("current() is right after middleware that went on in another request's callback", async () => {
      let first: AsyncResource | undefined;
      const { get } = await start({
        route: (ctx) => `${current() === ctx}`,
        between: (_ctx, next) => (first ??= new AsyncResource('store')).runInAsyncScope(next),
      });
      expect([(await get()).text, (await get()).text]).toEqual(['true', 'true']);
    });
  }

  // In Hono and Nest, `between` goes on from a promise, which keeps no context.
  if (hasMiddleware && !/Hono|Nest/.test(name)) {
    test('middleware can exempt its route from cancellation', async () => {
      let seen: unknown;
      const { start: send, arrival } = await start({
        route: (ctx) => done(ctx).then(() => ((seen = [resolveContext(current).err]), 'late')),
        between: (ctx, next) => runWith(withoutCancel(ctx), next),
      });
      const sent = send();
      await arrival();
      sent.leave();
      await eventually(() => expect(seen).toEqual([undefined]));
    });
  }

  test.each(['before', 'as'])(
    'a response given %s the context ends reaches a slow reader complete',
    async (moment) => {
      using parent = withCancel(background);
      const { start: send, arrival } = await start({
        route: (ctx) => (moment === 'as' ? done(ctx).then(() => LARGE) : LARGE),
        options: { parent },
      });
      const sent = send();
      const ctx = await arrival();
      const bound = resolveContext(() => ctx);
      if (moment === 'before') await sent.response;
      parent.cancel();
      const { status, body } = await sent.response;
      await turn();
      expect(status).toBe(200);
      // Compared here, because a failure would print megabytes of difference.
      expect((await text(body)) === LARGE, 'the body is complete').toBe(true);
      expect(bound.err).toBe(moment === 'as' ? ctx.err : undefined);
    },
  );

  test.each([
    ['a response', 'ok', false],
    ['a response that its client does not wait for', LARGE, false],
    ['a stream that its client does not wait for', endless(), true],
  ])('whether bound calls are cancelled after %s', async (_what, body, isCancelled) => {
    const { start: send, arrival } = await start({ route: () => body });
    const sent = send();
    await sent.response;
    if (body !== 'ok') sent.leave();
    const ctx = await arrival();
    const err = await done(ctx);
    expect(resolveContext(() => ctx).err).toBe(isCancelled ? err : undefined);
  });

  if (protocol !== 'HTTP/2' && hasSocket) {
    test.each([stopsWith, never])('an HTTP/1.0 client sees an aborted body', async (rest) => {
      using parent = withCancel(background);
      const { port } = await start({
        options: { parent },
        async *route(ctx) {
          yield 'first';
          await rest(ctx);
        },
      });
      const to = { port, host: '127.0.0.1', ca: certificates.ca };
      const socket = protocol === 'TLS' ? tls.connect(to) : net.connect(to);
      let received = '';
      socket
        .on('data', (chunk) => (received += chunk))
        .write('GET / HTTP/1.0\r\nHost: test\r\n\r\n');
      await eventually(() => expect(received).toMatch(/200 OK.*first$/s));
      parent.cancel();
      await expect(once(socket, 'end')).rejects.toMatchObject({ code: 'ECONNRESET' });
    });
  }

  test('a stream whose source fails with the context does not look complete', async () => {
    using parent = withCancel(background);
    const { start: send, errors } = await start({
      options: { parent },
      async *route(ctx) {
        yield 'first';
        await stopsWith(ctx);
      },
    });
    const reading = text((await send().response).body);
    parent.cancel();
    await expect(reading).rejects.toThrow(/aborted|INTERNAL_ERROR/);
    expect(errors).toEqual([]);
  });

  test.each([
    ['at once', (ctx: Context, end: () => void) => ctx.signal.addEventListener('abort', end)],
    ['in a microtask', (ctx: Context, end: () => void) => onDone(ctx, end)],
  ])(
    'a stream that ends cleanly with the context, %s, does not look complete',
    async (_when, link) => {
      using parent = withCancel(background);
      const { start: send, errors } = await start({
        options: { parent },
        route(ctx) {
          const source = new PassThrough();
          link(ctx, () => source.end());
          source.write('the first half');
          return source;
        },
      });
      const { body } = await send().response;
      await once(body, 'readable');
      const reading = text(body);
      // From a timer, as a deadline does.
      setTimeout(parent.cancel);
      await expect(reading).rejects.toThrow(/aborted|INTERNAL_ERROR/);
      expect(errors).toEqual([]);
    },
  );

  test.each([stopsWith, never])('respond writes the error response', async (route) => {
    using parent = withCancel(background);
    const respond = vi.fn(({ status, text }) => ({
      status: status + 10,
      headers: { 'Retry-After': 1 },
      body: { error: text },
    }));
    const { get, arrival, errors } = await start({ route, options: { parent, respond } });
    const running = get();
    await arrival();
    parent.cancel();
    const expected = {
      status: 513,
      headers: { 'retry-after': '1', 'content-type': expect.stringMatching(/json/) },
      text: '{"error":"Service Unavailable"}',
    };
    // The second request starts no handler.
    expect(await running).toMatchObject(expected);
    expect(await get()).toMatchObject(expected);
    expect(errors).toEqual([]);
  });

  test.each([
    () => expect.fail('boom'),
    () => Promise.reject(new Error('boom')),
    () => ({ status: 99, body: '' }),
    () => ({ headers: { 'x-a': 'a\r\nb' }, body: '' }),
  ])('when respond is %s, the plain response goes out', async (respond) => {
    const { get, errors } = await start({ route: never, options: { respond: respond as never } });
    const answer = await get({ 'grpc-timeout': '0m' });
    expect(answer).toMatchObject({ status: 504, text: 'context deadline exceeded' });
    expect(errors).toEqual([expect.any(Error)]);
  });

  test("a client's own abort error is not reported, and for a step's deadline is 504", async () => {
    // As axios throws it.
    const canceled = ({ signal }: Context) =>
      Object.assign(new Error('canceled'), { code: 'ERR_CANCELED', config: { signal } });
    const service = await start({
      route: async (ctx) => {
        const step = service.contexts.length > 1 ? withTimeout(ctx, 0) : ctx;
        await done(step);
        throw canceled(step);
      },
    });
    const sent = service.start();
    const ctx = await service.arrival();
    sent.leave();
    await done(ctx);
    expect((await service.get()).status).toBe(504);
    expect(service.errors).toHaveLength(1);
  });

  if (hasSocket) {
    test('to what watches the request or the response, a takeover is a disconnect', async () => {
      using parent = withCancel(background);
      const seen = new Set<string>();
      const { get, arrival } = await start({
        route: never,
        options: { parent },
        async before(res) {
          res.on('finish', () => seen.add(`logged ${res.statusCode}`));
          res.on('close', () => seen.add(`whole ${res.writableEnded || res.writableFinished}`));
          res.req.on('aborted', () => seen.add('aborted'));
        },
      });
      const running = get();
      await arrival();
      parent.cancel();
      expect((await running).status).toBe(503);
      await eventually(() =>
        expect(seen).toEqual(new Set(['logged 503', 'whole false', 'aborted'])),
      );
    });
  }

  if (hasSocket && protocol === 'HTTP/1.1') {
    test('a client that sends all of a large upload before it reads gets its response', async () => {
      const { port } = await start({ route: never });
      const size = LARGE.length;
      const head = `POST / HTTP/1.1\r\nHost: test\r\ngrpc-timeout: 0m\r\nContent-Length: ${size}\r\n\r\n`;
      const socket = net.connect(port, '127.0.0.1');
      await new Promise((resolve) => socket.write(head + LARGE, resolve));
      expect(await text(socket)).toMatch(/^HTTP\/1.1 504/);
    });
  }

  test('timeout may be a function of the request, and a mistake in it is a 500', async () => {
    const timeouts = ['1m', undefined, 'soon'];
    const timeout = vi.fn((_req) => timeouts.shift());
    const { get, errors } = await start({
      route: (ctx) => `${remaining(ctx)}`,
      options: { timeout },
    });
    expect(Number((await get()).text)).toBeCloseTo(60_000, -4.5);
    expect((await get()).text).toBe('Infinity');
    expect((await get()).status).toBe(500);
    expect(errors).toMatchObject([{ message: expect.stringMatching(/expected a duration/) }]);
    const marks = {
      handle: 'headers',
      Express: 'app',
      Fastify: 'raw',
      Hono: 'var',
      Koa: 'state',
      web: 'clone',
    };
    const [, mark] = Object.entries(marks).find(([kind]) => name.includes(kind)) ?? [];
    expect(timeout.mock.calls[0]?.[0][mark as string]).toBeDefined();
  });

  // The context is found through Node's request.
  if (hasSocket) {
    test.each([
      ["the server's timeout", '20ms', {}],
      ["the caller's timeout", '1h', { 'grpc-timeout': '20m' }],
    ])('a deadline is labelled "%s"', async (label, timeout, headers) => {
      const contexts: Context[] = [];
      const { get } = await start({
        route: never,
        options: { timeout },
        before: async (res) =>
          void res.on('close', () => contexts.push(requestContext(res.req, res))),
      });
      expect((await get(headers)).status).toBe(504);
      await eventually(() => expect(contexts[0]?.err).toMatchObject({ label }));
    });
  }

  test.each([
    [stopsWith, 'stopped'],
    [never, 'unknown'],
  ])('a request that is taken over is reported once, as its own', async (route, known) => {
    using parent = withCancel(background);
    const cuts: unknown[] = [];
    const listener = (message: unknown) => cuts.push([message as CutMessage, current()]);
    subscribe('ctx.cut', listener);
    onTestFinished(() => void unsubscribe('ctx.cut', listener));
    const { get, arrival } = await start({ route, options: { parent } });
    const running = get();
    const ctx = await arrival();
    parent.cancel();
    await running;
    // This request starts no handler.
    await get();
    const phase = 'waiting for the handler';
    // An error may still be on its way out through a session's middleware.
    const outcome = /(Hono|Koa) ahead/.test(name) ? expect.any(String) : known;
    expect(cuts).toMatchObject([[{ adapter: 'http', operation: 'request', phase, outcome }, {}]]);
    expect((cuts[0] as unknown[])[1]).toBe(ctx);
  });

  test("onError runs in its own request's async context", async () => {
    const [storage, seen] = [new AsyncLocalStorage<string>(), [] as unknown[]];
    const rejects: ((error: Error) => void)[] = [];
    const traced = starter(protocol, async (app) => {
      const listener = await mount(app);
      return (req, res) => storage.run(req.headers['x-id'] as string, listener, req, res);
    });
    const { get } = await traced({
      route: () => new Promise((_, reject) => rejects.push(reject)),
      options: { onError: (_error, ctx) => seen.push(storage.getStore(), current() === ctx) },
    });
    const running = get({ 'x-id': 'mine' });
    await eventually(() => expect(rejects).toHaveLength(1));
    storage.run('another', () => rejects[0]?.(new Error('boom')));
    await running;
    expect(seen).toEqual(['mine', true]);
  });

  test.each([
    ['a disconnect', { code: 'ECONNABORTED' }],
    ['a 4xx', { status: 409, statusCode: 409, expose: true }],
  ])('an unknown outcome is reported even when it looks like %s', async (what, disguise) => {
    const error = Object.assign(new Error('x', { cause: new OutcomeUnknownError() }), disguise);
    const route = async (ctx: Context) =>
      Promise.reject((what === 'a 4xx' || (await done(ctx)), error));
    const { start: send, arrival, errors } = await start({ route });
    const sent = send();
    const ctx = await arrival();
    if (what !== 'a 4xx') sent.leave();
    await causeOf(ctx);
    await eventually(() => expect(errors).toEqual([error]));
  });
}
