import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import {
  background,
  type Context,
  createKey,
  done,
  remaining,
  throwIfDone,
  withCancel,
  withTimeout,
  withValue,
} from '@ctx/core';
import { current } from '@ctx/core/node';
import { eventually } from '@ctx/testing';
import { expect, test } from 'vitest';
import { read } from './client.ts';
import { causeOf, type Framework, starter } from './frameworks.ts';

const never = () => new Promise<never>(() => {});
const stopsWith = async (ctx: Context) => Promise.reject(await done(ctx));
const TEXT = { 'content-type': 'application/x-text' };

/** What a request's context does, in any framework. */
export function contextContract(...[name, protocol, mount]: Framework) {
  const start = starter(protocol, mount);

  test('a client that disconnects before the middleware has run starts no handler', async () => {
    const steps: string[] = [];
    const {
      start: send,
      get,
      contexts,
    } = await start({
      route: () => 'ok',
      before: async (res) => {
        if (steps.push('arrived') === 1) steps.push(await once(res, 'close').then(() => 'left'));
      },
    });
    const sent = send();
    await eventually(() => expect(steps).toEqual(['arrived']));
    sent.leave();
    await eventually(() => expect(steps).toContain('left'));
    expect((await get()).text).toBe('ok');
    expect(contexts).toHaveLength(1);
  });

  test.each(['before', 'during', 'after'])('a disconnect %s the body ends it', async (moment) => {
    const bodies: string[] = [];
    const { open, arrival, errors, shutDown } = await start({
      route: async (ctx, readBody) => (bodies.push(await readBody()), stopsWith(ctx)),
    });
    const sent = open('POST', { ...TEXT, 'content-length': '4' });
    if (moment === 'after') sent.upload.end('body');
    else sent.upload.write(moment === 'during' ? 'bo' : '');
    const ctx = await arrival();
    if (moment === 'after') await eventually(() => expect(bodies).toEqual(['body']));
    expect(ctx.err).toBeUndefined();
    sent.leave();
    expect(await causeOf(ctx)).toBe('CLIENT_DISCONNECTED');
    await shutDown();
    expect(errors).toEqual([]);
  });

  test('a healthy POST stays live after its body, and ends with its response', async () => {
    const { open, arrival } = await start({
      route: async (ctx, readBody) => {
        const body = await readBody();
        await done(withTimeout(ctx, 20));
        throwIfDone(ctx);
        return body.toUpperCase();
      },
    });
    const sent = open('POST', TEXT);
    sent.upload.end('body');
    expect(await read(sent)).toMatchObject({ status: 200, text: 'BODY' });
    expect(await causeOf(await arrival())).toBe('RESPONSE_FINISHED');
  });

  test.each(['RESPONSE_FINISHED', 'CLIENT_DISCONNECTED'])(
    'a stream lives until %s',
    async (code) => {
      using last = withCancel(background);
      const { start: send, arrival } = await start({
        async *route() {
          yield 'first';
          await done(last);
          yield ' last';
        },
      });
      const sent = send();
      const { body } = await sent.response;
      await once(body, 'readable');
      const ctx = await arrival();
      expect(ctx.err).toBeUndefined();
      if (code === 'CLIENT_DISCONNECTED') sent.leave();
      else {
        last.cancel();
        expect(await text(body)).toBe('first last');
      }
      expect(await causeOf(ctx)).toBe(code);
    },
  );

  test('a stream that outlasts its context is aborted, and does not look complete', async () => {
    using parent = withCancel(background);
    const { start: send } = await start({
      options: { parent },
      async *route() {
        yield 'first';
        await never();
      },
    });
    const { body } = await send().response;
    const reading = text(body);
    parent.cancel();
    await expect(reading).rejects.toThrow(/aborted|INTERNAL_ERROR/);
  });

  test('requests on one connection each get a context, and leave no listener', async () => {
    const { get, contexts, connections, server } = await start({ route: (ctx) => `${!ctx.err}` });
    const listeners: (() => number)[] = [];
    server.on(protocol === 'HTTP/1.1' ? 'connection' : 'secureConnection', (socket) => {
      listeners.push(() => socket.listenerCount('close'));
    });
    const counts = new Set();
    for (let request = 0; request < 15; request++) {
      expect((await get()).text).toBe('true');
      await done(contexts[request] as Context);
      counts.add(listeners[0]?.());
    }
    expect(new Set(contexts).size).toBe(15);
    expect(connections()).toBe(1);
    expect(counts.size).toBe(1);
  });

  test.each([
    [{}, 60_000],
    [{ 'grpc-timeout': '30S' }, 30_000],
    [{ 'connect-timeout-ms': '40000' }, 40_000],
    [{ 'x-envoy-expected-rq-timeout-ms': '20000', 'grpc-timeout': '50S' }, 20_000],
    [{ 'grpc-timeout': '99999999H', 'connect-timeout-ms': '9999999999' }, 60_000],
    [{ 'grpc-timeout': '5 s', 'connect-timeout-ms': '-1' }, 60_000],
  ])('with %j a timeout of a minute becomes %d ms', async (headers, expected) => {
    const { get } = await start({
      route: (ctx) => `${remaining(ctx)}`,
      options: { timeout: '1m' },
    });
    const left = Number((await get(headers)).text);
    expect(left).toBeLessThanOrEqual(expected);
    expect(left).toBeGreaterThan(expected - 9_000);
  });

  test.each([
    ['SERVER_TIMEOUT', '200ms', {}],
    ['CALLER_TIMEOUT', '1h', { 'grpc-timeout': '200m' }],
  ])(
    'a handler that ignores a %s gets 504, and its late response is dropped',
    async (code, timeout, headers) => {
      using late = withCancel(background);
      const { get, arrival, errors } = await start({
        route: () => done(late).then(() => 'late'),
        options: { timeout },
      });
      expect(await get(headers)).toMatchObject({ status: 504, text: 'context deadline exceeded' });
      expect(await causeOf(await arrival())).toBe(code);
      late.cancel();
      expect(await get()).toMatchObject({ status: 200, text: 'late' });
      expect(errors).toEqual([]);
    },
  );

  test('a request with no time left starts no handler', async () => {
    const { get, contexts } = await start({ route: () => 'ok' });
    expect((await get({ 'grpc-timeout': '0m' })).status).toBe(504);
    expect(contexts).toEqual([]);
  });

  test('a handler that responds as its deadline passes keeps its response', async () => {
    const route = (ctx: Context) => done(ctx).then(() => 'partial');
    const { get } = await start({ route, options: { timeout: 100 } });
    expect(await get()).toMatchObject({ status: 200, text: 'partial' });
  });

  test("a wrapped deadline error from the handler's own child is 504", async () => {
    const { get } = await start({
      route: (ctx) => Promise.reject(new Error('wrapped', { cause: withTimeout(ctx, 0).err })),
    });
    expect((await get()).status).toBe(504);
  });

  test('any other error is 500 and is reported, and its stack is not sent', async () => {
    const error = new Error('secret');
    const { get, errors } = await start({ route: () => Promise.reject(error) });
    const { status, text } = await get();
    expect(status).toBe(500);
    expect(errors).toEqual([error]);
    // Fastify's own error handler shows the message.
    expect(text).not.toMatch(name.includes('Fastify') ? /\bat |\.ts/ : /secret|\.ts/);
  });

  test.each([true, false])('an error after the 504 is still seen (onError: %s)', async (isSet) => {
    using late = withCancel(background);
    const error = new Error('late');
    const { get, errors, logged } = await start({
      route: () => done(late).then(() => Promise.reject(error)),
      options: { timeout: 100, ...(!isSet && { onError: undefined }) },
    });
    expect((await get()).status).toBe(504);
    late.cancel();
    await eventually(() => expect(isSet ? errors : logged.mock.calls.flat()).toEqual([error]));
  });

  test('values come from the parent and from headers, and one that is too long gets 431', async () => {
    const [idKey, appKey] = [createKey<string>('id'), createKey<string>('app')];
    const { get, contexts } = await start({
      route: (ctx) => `${ctx.value(appKey)} ${ctx.value(idKey)}`,
      options: { parent: withValue(background, appKey, 'shop'), headers: { 'X-Id': idKey } },
    });
    const longest = 'x'.repeat(1024);
    expect((await get({ 'x-id': longest })).text).toBe(`shop ${longest}`);
    expect((await get()).text).toBe('shop undefined');
    expect(await get({ 'x-id': `${longest}x` })).toMatchObject({
      status: 431,
      text: 'the x-id header is longer than 1024 characters',
    });
    expect(contexts).toHaveLength(2);
  });

  test('current() is the context of this request, also after its body', async () => {
    const { open } = await start({
      route: async (ctx, readBody) =>
        `${current() === ctx} ${await readBody()} ${current() === ctx}`,
    });
    const all = ['a', 'b', 'c'].map((body) => ({ body, sent: open('POST', TEXT) }));
    for (const { sent } of all) sent.upload.write('<');
    for (const { sent, body } of all) {
      sent.upload.end(body);
      expect((await read(sent)).text).toBe(`true <${body} true`);
    }
  });

  test('on shutdown a running request finishes, live, within the grace', async () => {
    using finish = withCancel(background);
    const route = (ctx: Context) => done(finish).then(() => `${!ctx.err}`);
    const { get, arrival, shutDown, server } = await start({ route }, { grace: '1h' });
    const running = get();
    await arrival();
    const served = shutDown();
    await eventually(() => expect(server.listening).toBe(false));
    finish.cancel();
    const { headers, ...answer } = await running;
    expect(answer).toEqual({ status: 200, text: 'true' });
    expect(headers.connection).toBe(protocol === 'HTTP/2' ? undefined : 'close');
    await served;
  });

  // `serve` cannot reach a handler that has only a Request.
  if (name === 'web') return;

  test.each([stopsWith, never])(
    'after the grace a request is cancelled with 503',
    async (route) => {
      const { get, arrival, shutDown, errors } = await start({ route }, { grace: 20 });
      const running = get();
      const ctx = await arrival();
      await shutDown();
      expect((await running).status).toBe(503);
      expect(await causeOf(ctx)).toBe('SERVER_SHUTDOWN');
      expect(errors).toEqual([]);
    },
  );
}
