import { EventEmitter, getEventListeners } from 'node:events';
import { createSecureServer, type ServerHttp2Stream } from 'node:http2';
import { createServer, type LookupFunction } from 'node:net';
import { Readable } from 'node:stream';
import { background, createKey, withCancel, withTimeout } from '@ctx/core';
import { eventually, heapUsed, makeCertificates, rejection } from '@ctx/testing';
import * as undici from 'undici';
import { describe, expect, test } from 'vitest';
import { fetch, request } from '../src/index.ts';
import { agent, cancellable, listen, senders, startOrigin } from './rig.ts';

describe.each(senders)('%s', (_, send) => {
  test('an ended context starts nothing, and a wrong one is rejected', async () => {
    const origin = await startOrigin();
    const ctx = withTimeout(background, 0);
    expect(await rejection(send(ctx, `${origin.url}/never`))).toBe(ctx.err);
    for (const wrong of [undefined, origin.url, createKey('key')]) {
      await expect(send(wrong as never, origin.url)).rejects.toThrow(/expected a context/);
    }
    await send(background, origin.url);
    expect(origin.paths()).toEqual(['/']);
  });

  test('cancelled during DNS, it rejects at once and never sends the request', async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const answers: (() => void)[] = [];
    const lookup: LookupFunction = (_host, _options, callback) => {
      answers.push(() => callback(null, '127.0.0.1', 4));
    };
    const dispatcher = agent({ connections: 1, connect: { lookup, autoSelectFamily: false } });
    const url = `http://slow.test:${origin.port}`;
    const call = rejection(send(ctx, `${url}/never`, { dispatcher }));
    await eventually(() => expect(answers).toHaveLength(1));
    ctx.cancel();
    expect(await call).toBe(ctx.err);

    const next = send(background, url, { dispatcher });
    await eventually(() => {
      for (const answer of answers.splice(0)) answer();
      expect(origin.paths()).toEqual(['/']);
    });
    expect((await next).status).toBe(200);
  });

  test('cancelled during a TLS handshake that hangs, it rejects at once', async () => {
    const [silent, ctx] = [await listen(createServer()), cancellable()];
    const dispatcher = agent({ connect: { timeout: 600_000 } });
    const call = rejection(send(ctx, `https://127.0.0.1:${silent.port}`, { dispatcher }));
    await eventually(() => expect(silent.accepted).toBe(1));
    ctx.cancel();
    expect(await call).toBe(ctx.err);
  });

  test('cancelled in the queue, it is never sent and its neighbour is not hit', async () => {
    const origin = await startOrigin();
    const dispatcher = agent({ connections: 1 });
    const [ahead, ctx] = [cancellable(), cancellable()];
    const running = rejection(send(ahead, `${origin.url}/hang`, { dispatcher }));
    await eventually(() => expect(origin.seen).toHaveLength(1));
    const queued = rejection(send(ctx, `${origin.url}/never`, { dispatcher }));
    const behind = send(background, origin.url, { dispatcher });
    await new Promise(setImmediate);
    ctx.cancel();
    expect(await queued).toBe(ctx.err);
    expect(origin.seen[0]?.socket.destroyed).toBe(false);
    ahead.cancel();
    expect(await running).toBe(ahead.err);
    expect(await (await behind).text()).toBe('ok');
    expect(origin.paths()).toEqual(['/hang', '/']);
  });

  test('cancelled during the upload, the server sees it truncated', async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const body = new Readable({ read() {} });
    body.on('error', () => {}).push('some');
    const options = { method: 'POST', body, duplex: 'half' };
    const call = rejection(send(ctx, `${origin.url}/hang`, options));
    await eventually(() => expect(origin.seen).toHaveLength(1));
    ctx.cancel();
    expect(await call).toBe(ctx.err);
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
    expect(origin.seen[0]?.complete).toBe(false);
  });

  test('a deadline that passes before the headers closes the socket', async () => {
    const origin = await startOrigin();
    const ctx = withTimeout(background, '500ms');
    const error = await rejection(send(ctx, `${origin.url}/hang`));
    expect(error).toBe(ctx.err);
    expect(error.name).toBe('TimeoutError');
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
  });

  test('cancelled during the body, reading rejects and the socket closes', async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const reading = rejection((await send(ctx, `${origin.url}/drip`)).text());
    ctx.cancel();
    expect(await reading).toBe(ctx.err);
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
  });

  test('a body that is first read after the cancel rejects with ctx.err too', async ({ task }) => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const response = await send(ctx, `${origin.url}/drip`);
    ctx.cancel();
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
    const error = await rejection(response.text());
    // Before 7.22, undici's fetch has an error of its own for this.
    if (task.file.projectName === 'undici7-oldest') expect(error.name).toBe('AbortError');
    else expect(error).toBe(ctx.err);
  });

  test("an unread body holds its connection only until the context's end", async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const dispatcher = agent({ connections: 1 });
    const unread = await send(ctx, `${origin.url}/flood`, { dispatcher });
    const next = send(background, origin.url, { dispatcher });
    ctx.cancel();
    expect(await (await next).text()).toBe('ok');
    expect(unread.status).toBe(200);
  });

  test('a context that ends after its call leaves the connection to the next', async () => {
    const origin = await startOrigin();
    const dispatcher = agent({ connections: 1 });
    for (let call = 0; call < 20; call++) {
      using ctx = withTimeout(background, '1h');
      expect(await (await send(ctx, origin.url, { dispatcher })).text()).toBe('ok');
    }
    expect(origin.accepted).toBe(1);
  });

  test("the caller's own signal aborts with its own reason, and is let go", async () => {
    const origin = await startOrigin();
    const controller = new AbortController();
    const { signal } = controller;
    const ctx = cancellable();
    await (await send(ctx, origin.url, { signal })).text();
    await eventually(() => expect(getEventListeners(signal, 'abort')).toEqual([]));
    const call = rejection(send(ctx, `${origin.url}/hang`, { signal }));
    await eventually(() => expect(origin.seen).toHaveLength(2));
    controller.abort('enough');
    expect(await call).toBe('enough');
    await eventually(() => expect(origin.seen[1]?.socket.destroyed).toBe(true));
    expect(await rejection(send(ctx, origin.url, { signal }))).toBe('enough');
    expect(ctx.err).toBeUndefined();
    expect(origin.seen).toHaveLength(2);
  });

  test("a failure of the network keeps undici's error", async () => {
    const rude = await listen(
      createServer((socket) => socket.once('data', () => socket.destroy())),
    );
    const error = await rejection(send(cancellable(), rude.url));
    expect((error.cause ?? error).code).toBe('UND_ERR_SOCKET');
    await expect(send(cancellable(), 'not a url')).rejects.toThrow(/URL/);
  });

  test('on HTTP/2 only the cancelled stream is reset', async () => {
    const { ca, server: identity } = makeCertificates();
    const server = createSecureServer(identity);
    const streams: ServerHttp2Stream[] = [];
    server.on('stream', (stream) => streams.push(stream.on('error', () => {})));
    const url = `https://127.0.0.1:${(await listen(server)).port}`;
    const dispatcher = agent({ allowH2: true, connections: 1, pipelining: 2, connect: { ca } });
    const ctx = cancellable();
    const call = rejection(send(ctx, url, { dispatcher }));
    await eventually(() => expect(streams).toHaveLength(1));
    const bystander = send(background, url, { dispatcher });
    await eventually(() => expect(streams).toHaveLength(2));
    ctx.cancel();
    expect(await call).toBe(ctx.err);
    await eventually(() => expect(streams[0]?.destroyed).toBe(true));
    streams[1]?.respond();
    streams[1]?.end('ok');
    expect(await (await bystander).text()).toBe('ok');
  });
});

test.each([
  ['a global', Request],
  ["undici's", undici.Request],
])('an abort is not lost when %s Request has been collected', async (_, Kind) => {
  const origin = await startOrigin();
  const [ctx, controller] = [cancellable(), new AbortController()];
  const byContext = rejection(fetch(ctx, new Kind(`${origin.url}/hang`)));
  const { signal } = controller;
  const bySignal = rejection(fetch(background, new Kind(`${origin.url}/hang`, { signal })));
  await eventually(() => expect(origin.seen).toHaveLength(2));
  await heapUsed();
  ctx.cancel();
  controller.abort('enough');
  expect(await byContext).toBe(ctx.err);
  expect(await bySignal).toBe('enough');
  await eventually(() =>
    expect(origin.seen.map((req) => req.socket.destroyed)).toEqual([true, true]),
  );
});

test("the body of undici's own Request is cancelled too", async () => {
  const [origin, ctx] = [await startOrigin(), cancellable()];
  const response = await fetch(ctx, new undici.Request(`${origin.url}/drip`));
  const reading = rejection(response.text());
  await heapUsed();
  ctx.cancel();
  expect(await reading).toBe(ctx.err);
  await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
});

test('request takes an EventEmitter as a signal, as undici does', async () => {
  const [origin, signal] = [await startOrigin(), new EventEmitter()];
  const call = rejection(request(background, `${origin.url}/hang`, { signal }));
  await eventually(() => expect(origin.seen).toHaveLength(1));
  signal.emit('abort');
  expect((await call).name).toBe('AbortError');
  expect(signal.listenerCount('abort')).toBe(0);
});

test('request makes no AbortController', async () => {
  const origin = await startOrigin();
  const signals: unknown[] = [];
  const dispatcher = agent().compose((dispatch) => (options, handler) => {
    signals.push((options as { signal?: unknown }).signal);
    return dispatch(options, handler);
  });
  using ctx = withCancel(background);
  await (await request(ctx, origin.url, { dispatcher })).body.dump();
  expect(signals).toEqual([expect.objectContaining({ aborted: false })]);
  expect(signals[0]).not.toBeInstanceOf(AbortSignal);
});
