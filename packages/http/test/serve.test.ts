import { once } from 'node:events';
import { existsSync } from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import net, { type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { background, done, withCancel, withTimeout } from '@ctx/core';
import { eventually, startFaultProxy } from '@ctx/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { connect, GET, rawSocket, read } from './client.ts';
import { run, serveOn } from './frameworks.ts';
import { serve } from '../src/serve.ts';

const ok: http.RequestListener = (_, res) => res.end('ok');
const PATIENT = { grace: '1h' };

test.each(['HTTP/1.1', 'TLS', 'HTTP/2'] as const)(
  'idle and silent connections do not hold up a shutdown over %s',
  async (protocol) => {
    const { get, port, shutDown, connections } = await serveOn(protocol, ok, PATIENT);
    await get();
    const silent = await rawSocket(port);
    await eventually(() => expect(connections()).toBe(2));
    await shutDown();
    await silent.closed;
    await expect(rawSocket(port)).rejects.toThrow(/ECONNREFUSED/);
  },
);

test('HTTP/2 without TLS is told to go away, and its stream finishes', async () => {
  const server = http2.createServer();
  const { port, shutDown } = await run('HTTP/1.1', server, PATIENT);
  const session = http2.connect(`http://127.0.0.1:${port}`);
  onTestFinished(() => session.destroy());
  const stream = session.request().end();
  const [running] = await once(server, 'stream');
  const served = shutDown();
  await once(session, 'goaway');
  running.respond();
  running.end('ok');
  expect(String(await buffer(stream))).toBe('ok');
  await served;
});

test('a response that a slow client is still reading is not aborted', async () => {
  const size = 32 * 2 ** 20;
  const service = await serveOn('HTTP/1.1', (_, res) => res.end(Buffer.alloc(size)), PATIENT);
  const { body } = await service.start().response;
  const idle = await rawSocket(service.port);
  await eventually(() => expect(service.connections()).toBe(2));
  const served = service.shutDown();
  await idle.closed;
  expect((await buffer(body)).length).toBe(size);
  await served;
});

test('every pipelined request that has arrived gets a response', async () => {
  const waiting: http.ServerResponse[] = [];
  const { port, shutDown, server } = await serveOn(
    'HTTP/1.1',
    (_, res) => waiting.push(res),
    PATIENT,
  );
  const client = await rawSocket(port, GET.repeat(3));
  await eventually(() => expect(waiting).toHaveLength(3));
  const served = shutDown();
  await eventually(() => expect(server.listening).toBe(false));
  for (const res of waiting) res.end('ok');
  await Promise.all([served, client.closed]);
  expect(client.received.match(/HTTP\/1.1 200/g)).toHaveLength(3);
});

test('an upgraded connection lives through the grace, and is then closed', async () => {
  const server = http.createServer(ok);
  const { port, shutDown, connections } = await run('HTTP/1.1', server, { grace: '1s' });
  server.on('upgrade', (_, socket) => socket.on('error', () => {}).pipe(socket));
  const upgrade = 'GET / HTTP/1.1\r\nHost: test\r\nConnection: upgrade\r\nUpgrade: echo\r\n\r\n';
  const [client] = await Promise.all([rawSocket(port, upgrade), once(server, 'upgrade')]);
  const idle = await rawSocket(port);
  await eventually(() => expect(connections()).toBe(2));
  const served = shutDown();
  await idle.closed;
  client.socket.write('still here');
  await Promise.all([served, client.closed]);
  expect(client.received).toBe('still here');
});

test('a request without a context is aborted after the grace', async () => {
  const { get, server, shutDown } = await serveOn('HTTP/1.1', () => {}, { grace: 10 });
  const running = get().catch((error) => error.code);
  await once(server, 'request');
  await shutDown();
  expect(await running).toBe('ECONNRESET');
});

test('it changes nothing about the server, and leaves no listener on it', async () => {
  const server = http.createServer(ok);
  const listeners = () => server.eventNames().map((name) => [name, server.listenerCount(name)]);
  const before = listeners();
  const ctx = withCancel(background);
  const served = serve(ctx, server, { host: '127.0.0.1' });
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const client = await rawSocket(port, GET.replace('Host', 'Expect: 100-continue\r\nHost'));
  await eventually(() => expect(client.received).toMatch(/100 Continue.*ok$/s));
  ctx.cancel();
  await served;
  expect(listeners()).toEqual(before);
  expect(Object.hasOwn(server, 'closeIdleConnections')).toBe(false);
});

test('it resolves when someone else closes the server, or it is cancelled while starting', async () => {
  const [closed, cancelled] = [http.createServer(), http.createServer()];
  const ctx = withCancel(background);
  const host = '127.0.0.1';
  const served = [serve(background, closed, { host }), serve(ctx, cancelled, { host })];
  ctx.cancel();
  await once(closed, 'listening');
  closed.close();
  await Promise.all(served);
  expect(cancelled.listening).toBe(false);
});

test('what cannot be served throws an error that names it', async () => {
  const { port, server } = await serveOn('HTTP/1.1', ok);
  const fresh = http.createServer();
  const ended = withTimeout(background, 0);
  await expect(serve(background, fresh, { port, host: '127.0.0.1' })).rejects.toThrow(/EADDRINUSE/);
  await expect(serve(background, server)).rejects.toThrow(/already listening/);
  await expect(serve(background, ok as never)).rejects.toThrow(/expected a server/);
  await expect(serve(background, fresh, 8080 as never)).rejects.toThrow(/options must be/);
  await expect(serve(background, fresh, { grace: 'soon' })).rejects.toThrow(/expected a duration/);
  await expect(serve(fresh as never, fresh)).rejects.toThrow(/expected a context/);
  await expect(serve(ended, fresh)).rejects.toBe(ended.err);
  expect(fresh.listening).toBe(false);
});

test.each([
  ['HTTP/2', 'request'],
  ['TLS', 'handshake'],
] as const)('over %s a %s that is in flight gets a response', async (protocol, what) => {
  using arrival = withCancel(background);
  const { port, server, shutDown } = await serveOn(protocol, ok, PATIENT);
  await using proxy = await startFaultProxy(port);
  const client = connect(protocol, proxy.port);
  if (what === 'request') await client.get();
  let [chunks, isHeld] = [0, false];
  proxy.rule = async (_chunk, to) => {
    if (to === 'server' && (what === 'request' || ++chunks > 1))
      await ((isHeld = true), done(arrival));
    return 'pass' as const;
  };
  const running = client.get();
  await eventually(() => expect(isHeld).toBe(true));
  const served = shutDown();
  await eventually(() => expect(server.listening).toBe(false));
  await done(withTimeout(background, 100));
  arrival.cancel();
  expect((await running).text).toBe('ok');
  await served;
});

test('a request right after a streamed keep-alive response gets a response', async () => {
  const waiting: http.ServerResponse[] = [];
  const service = await serveOn(
    'HTTP/1.1',
    (req, res) => (req.method === 'POST' ? res.end('ok') : (res.write('part'), waiting.push(res))),
    PATIENT,
  );
  const { body } = await service.start().response;
  const idle = await rawSocket(service.port);
  const served = service.shutDown();
  await idle.closed;
  waiting[0]?.end();
  await text(body);
  const sent = service.open('POST');
  sent.upload.end('body');
  expect(await read(sent)).toMatchObject({ text: 'ok', headers: { connection: 'close' } });
  await served;
});

test.each(['first', 'second', 'pipelined'])(
  'a %s request that has half arrived gets a response',
  async (which) => {
    const { port, shutDown } = await serveOn('HTTP/1.1', ok, PATIENT);
    const [half, rest] = [GET.slice(0, 20), GET.slice(20)];
    const client = await rawSocket(
      port,
      { first: half, second: GET, pipelined: GET + half }[which],
    );
    if (which !== 'first') await eventually(() => expect(client.received).toMatch(/ok$/));
    if (which === 'second') client.socket.write(half);
    const idle = await rawSocket(port);
    const served = shutDown();
    await idle.closed;
    client.received = '';
    client.socket.write(rest);
    await Promise.all([served, client.closed]);
    expect(client.received).toMatch(/200 OK.*Connection: close.*ok$/s);
  },
);

test('requests that are pipelined during a shutdown all get a response', async () => {
  const waiting: http.ServerResponse[] = [];
  const { port, shutDown, server } = await serveOn(
    'HTTP/1.1',
    (_, res) => waiting.push(res),
    PATIENT,
  );
  const client = await rawSocket(port, GET);
  const served = shutDown();
  await eventually(() => {
    expect(server.listening).toBe(false);
    expect(waiting).toHaveLength(1);
  });
  client.socket.write(GET.repeat(2));
  await eventually(() => expect(waiting).toHaveLength(3));
  for (const res of waiting) res.end('ok');
  await Promise.all([served, client.closed]);
  expect(client.received.match(/HTTP\/1.1 200/g)).toHaveLength(3);
});

test('connections that wait to be accepted get a response', async () => {
  const { port, shutDown } = await serveOn('HTTP/1.1', ok, PATIENT);
  const clients = await Promise.all(Array.from({ length: 30 }, () => rawSocket(port, GET)));
  await shutDown();
  await Promise.all(clients.map(({ closed }) => closed));
  expect(clients.filter(({ received }) => !received.endsWith('ok'))).toEqual([]);
});

test('a body without a length that outlasts the grace does not look complete', async () => {
  const { port, shutDown } = await serveOn('HTTP/1.1', (_, res) => res.write('half'), { grace: 0 });
  const client = await rawSocket(port, GET.replace('1.1', '1.0'));
  await eventually(() => expect(client.received).toMatch(/half$/));
  await shutDown();
  expect(await client.closed).toBe(true);
});

test('during the delay it serves new connections, and keeps none alive', async () => {
  const { get, server, shutDown } = await serveOn('HTTP/1.1', ok, { delay: '1h' });
  const served = shutDown();
  await done(withTimeout(background, 20));
  expect(await get()).toMatchObject({ text: 'ok', headers: { connection: 'close' } });
  server.close();
  await served;
});

test('a response that was pending when the delay began is the last on its connection', async () => {
  const { get, server, shutDown } = await serveOn('HTTP/1.1', () => {}, { delay: '1h' });
  const running = get();
  const [, res] = await once(server, 'request');
  const served = shutDown();
  await done(withTimeout(background, 20));
  res.end();
  expect((await running).headers.connection).toBe('close');
  server.close();
  await served;
});

test('an HTTP/2 session that stays idle through the delay is closed after it', async () => {
  const { get, shutDown } = await serveOn('HTTP/2', ok, { ...PATIENT, delay: 20 });
  await get();
  await expect(shutDown()).resolves.toBeUndefined();
});

test('onDrain is called once, when the delay is over', async () => {
  const onDrain = vi.fn(() => earliest.err?.name);
  const { shutDown } = await serveOn('HTTP/1.1', ok, { delay: 50, onDrain });
  const earliest = withTimeout(background, 50);
  await shutDown();
  expect(onDrain.mock.results).toEqual([{ type: 'return', value: 'TimeoutError' }]);
});

test.each(['HTTP/1.1', 'HTTP/2'] as const)(
  'onDrain can end an event stream cleanly over %s',
  async (protocol) => {
    const streams: http.ServerResponse[] = [];
    const { start, shutDown } = await serveOn(
      protocol,
      (_, res) => (res.write('data: hello\n\n'), streams.push(res)),
      { ...PATIENT, onDrain: () => streams.forEach((res) => res.end('data: bye\n\n')) },
    );
    const { body } = await start().response;
    const [received] = await Promise.all([text(body), shutDown()]);
    expect(received).toBe('data: hello\n\ndata: bye\n\n');
  },
);

test('onDrain can close a WebSocket with a code', async () => {
  const server = http.createServer();
  const sockets = new WebSocketServer({ server });
  const onDrain = () => sockets.clients.forEach((socket) => socket.close(1001));
  const { port, shutDown } = await run('HTTP/1.1', server, { ...PATIENT, onDrain });
  const client = new WebSocket(`ws://127.0.0.1:${port}`);
  await once(client, 'open');
  const [[code]] = await Promise.all([once(client, 'close'), shutDown()]);
  expect(code).toBe(1001);
});

const failure = new Error('boom');

test.each([
  [
    'throws',
    () => {
      throw failure;
    },
    [[failure]],
  ],
  ['rejects', () => Promise.reject(failure), [[failure]]],
  ['never settles', () => new Promise(() => {}), []],
])('an onDrain that %s does not disturb the shutdown', async (_what, onDrain, logged) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { get, server, shutDown } = await serveOn('HTTP/1.1', () => {}, { ...PATIENT, onDrain });
  const running = get();
  const [, res] = await once(server, 'request');
  const served = shutDown();
  await eventually(() => expect(server.listening).toBe(false));
  res.end('ok');
  expect((await running).text).toBe('ok');
  await served;
  expect(log.mock.calls).toEqual(logged);
});

test('the grace starts after the delay', async () => {
  const { get, server, shutDown } = await serveOn('HTTP/1.1', () => {}, { delay: 100, grace: 50 });
  const running = get().catch((error) => error.code);
  await once(server, 'request');
  const earliest = withTimeout(background, 150);
  await shutDown();
  expect(await running).toBe('ECONNRESET');
  expect(earliest.err?.name).toBe('TimeoutError');
});

test('it listens on a Unix socket, and removes it', async () => {
  const folder = process.platform === 'win32' ? '\\\\.\\pipe' : tmpdir();
  const path = join(folder, `ctx-http-${process.pid}.sock`);
  const [ctx, server] = [withCancel(background), http.createServer(ok)];
  const served = serve(ctx, server, { path });
  await once(server, 'listening');
  expect(await text(net.connect(path).end(GET))).toMatch(/200 OK.*ok$/s);
  ctx.cancel();
  await served;
  expect(existsSync(path)).toBe(false);
});

test.each([
  [{ path: '/tmp/a.sock', port: 80 }, /either path, or port and host/],
  [{ path: 80 }, /path must be a string/],
  [{ delay: 'soon' }, /expected a duration/],
  [{ delay: Infinity }, /delay must be finite/],
  [{ onDrain: true }, /onDrain must be a function/],
])('%j throws', async (options, message) => {
  await expect(serve(background, http.createServer(), options as never)).rejects.toThrow(message);
});
