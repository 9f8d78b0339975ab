import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { background, type Context, done, remaining, withCancel } from '@ctx/core';
import { resolveContext } from '@ctx/internals';
import { eventually, heapUsed } from '@ctx/testing';
import { expect, test, vi } from 'vitest';
import { read } from './client.ts';
import { type App, causeOf, type Framework, serveOn, starter } from './frameworks.ts';

const never = () => new Promise<never>(() => {});
const TEXT = { 'content-type': 'application/x-text' };

/** What a caller can and cannot do to a request's context, in any framework. */
export function interruptibleContract(...[name, protocol, mount]: Framework) {
  const start = starter(protocol, mount);
  // `serve` cannot reach a handler that has only a Request.
  const isServed = name !== 'web';

  /** Starts a POST under `'reads'`, and resolves when the server has seen its client disconnect. */
  async function abandon({ options, route }: App, grace = '1h') {
    let left = false;
    const service = await start(
      {
        route,
        options: { interruptible: 'reads', ...options },
        before: async (res) => void res.on('close', () => (left = true)),
      },
      { grace },
    );
    const sent = service.open('POST', TEXT);
    sent.upload.end('body');
    const ctx = await service.arrival();
    sent.leave();
    await eventually(() => expect(left).toBe(true));
    await new Promise(setImmediate);
    return { ...service, ctx };
  }

  test("under 'reads', only a read obeys a timeout header", async () => {
    const { open } = await start({
      route: (ctx) => `${remaining(ctx) > 60_000}`,
      options: { interruptible: 'reads' },
    });
    const ignores = async (method: string) => {
      const sent = open(method, { 'grpc-timeout': '30S' });
      sent.upload.end();
      return (await read(sent)).text;
    };
    const methods = ['GET', 'OPTIONS', 'POST', 'PUT', 'PATCH', 'DELETE'];
    const answers = await Promise.all(methods.map(ignores));
    expect(answers.join(' ')).toBe('false false true true true true');
  });

  test("under 'reads', a read still ends when its client disconnects", async () => {
    const service = await start({ route: never, options: { interruptible: 'reads' } });
    const sent = service.start();
    const ctx = await service.arrival();
    sent.leave();
    expect(await causeOf(ctx)).toBe('CLIENT_DISCONNECTED');
  });

  test('interruptible may be a function, and a mistake in it is a 500', async () => {
    const verdicts: unknown[] = [true, false, Promise.resolve(false)];
    const { get, errors } = await start({
      route: (ctx) => `${remaining(ctx) > 60_000}`,
      options: { interruptible: () => verdicts.shift() as boolean },
    });
    const ask = () => get({ 'grpc-timeout': '30S' });
    expect([await ask(), await ask(), await ask()]).toMatchObject([
      { text: 'false' },
      { text: 'true' },
      { status: 500 },
    ]);
    expect(errors).toMatchObject([{ message: expect.stringMatching(/not a promise/) }]);
  });

  test.each(['responds', 'fails'])(
    'a write runs on after its client has disconnected, and serve waits until it %s',
    async (how) => {
      using finish = withCancel(background);
      const error = new Error('boom');
      const { ctx, shutDown, server, errors } = await abandon({
        route: () => done(finish).then(() => (how === 'responds' ? 'ok' : Promise.reject(error))),
      });
      const bound = resolveContext(() => ctx);
      const served = vi.fn();
      const [stopped] = [shutDown().then(served), await once(server, 'close')];
      await new Promise((resolve) => setTimeout(resolve, 10));
      expect(ctx.err).toBeUndefined();
      if (isServed) expect(served).not.toHaveBeenCalled();
      finish.cancel();
      await stopped;
      expect(await causeOf(ctx)).toBe('RESPONSE_FINISHED');
      // What the handler left running goes on, as after any response.
      expect(bound.err).toBeUndefined();
      expect(resolveContext(() => ctx).err).toBeUndefined();
      expect(errors).toEqual(how === 'fails' ? [error] : []);
    },
  );

  // The others get a web stream, which does not say when it has closed, or pipe it themselves.
  if (/^(Fastify|Koa)/.test(name)) {
    test('a write that returns a stream to a client that has disconnected ends when that is closed', async () => {
      using finish = withCancel(background);
      const { ctx } = await abandon({ route: () => done(finish).then(() => new PassThrough()) });
      finish.cancel();
      expect(await causeOf(ctx)).toBe('RESPONSE_FINISHED');
    });
  }

  test('a write that fails cancels nothing that it left running', async () => {
    const { open, arrival } = await start({
      route: () => Promise.reject(new Error('boom')),
      options: { interruptible: false },
    });
    const sent = open('POST', TEXT);
    sent.upload.end();
    expect((await read(sent)).status).toBe(500);
    const ctx = await arrival();
    await done(ctx);
    expect(resolveContext(() => ctx).err).toBeUndefined();
  });

  test.each([
    ['SERVER_TIMEOUT', { timeout: '300ms' }, '1h'],
    ...(isServed ? [['SERVER_SHUTDOWN', {}, '20ms'] as const] : []),
  ])('a write whose client has disconnected is still ended by %s', async (code, options, grace) => {
    const { ctx, shutDown } = await abandon({ route: never, options }, grace);
    await (isServed ? shutDown() : done(ctx));
    expect(ctx.err?.cause).toMatchObject({ code });
    expect(resolveContext(() => ctx).err).toBe(ctx.err);
  });

  test('a write whose client disconnects during the upload reports nothing, and ends', async () => {
    const { open, arrival, errors } = await start({
      route: (_ctx, readBody) => readBody(),
      options: { interruptible: false },
    });
    const sent = open('POST', { ...TEXT, 'content-length': '4' });
    sent.upload.write('bo');
    const ctx = await arrival();
    sent.leave();
    await done(ctx);
    expect(errors).toEqual([]);
  });

  // A full collection is slow, and the frameworks differ in nothing that this could show on TLS.
  if (protocol !== 'TLS' && !name.includes('middleware')) {
    test('a write that never responds is not kept by the server, its parent or its timeout', async () => {
      using parent = withCancel(background);
      const refs: WeakRef<Context>[] = [];
      const listener = await mount({
        route: (ctx) => (refs.push(new WeakRef(ctx)), never()),
        options: { interruptible: false, parent, timeout: '1h' },
      });
      const service = await serveOn(protocol, listener);
      const all = Array.from({ length: 5 }, () => service.start());
      await eventually(() => expect(refs).toHaveLength(5));
      for (const sent of all) sent.leave();
      await eventually(async () => {
        await heapUsed();
        expect(refs.filter((ref) => ref.deref())).toHaveLength(0);
      });
    });
  }
}
