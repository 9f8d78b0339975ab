import { once } from 'node:events';
import { background, type Context, done, withCancel } from '@ctx/core';
import { eventually, heapUsed } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { GET, rawSocket } from './client.ts';
import { causeOf, serveOn } from './frameworks.ts';
import { requestContext } from '../src/request-context.ts';

describe.each(['HTTP/1.1', 'TLS', 'HTTP/2'] as const)('over %s', (protocol) => {
  test('a request has one context, which leaves the response to the handler', async () => {
    const { get } = await serveOn(protocol, (req, res) => {
      const ctx = requestContext(req, res, { timeout: 10 });
      const isSame = requestContext(req, res, { timeout: '1h' }) === ctx;
      void causeOf(ctx).then((code) => setTimeout(() => res.end(`${code} ${isSame}`), 10));
    });
    expect(await get()).toMatchObject({ status: 200, text: 'SERVER_TIMEOUT true' });
  });

  test.each(['CLIENT_DISCONNECTED', 'RESPONSE_FINISHED'])(
    'asked late, it knows of %s',
    async (code) => {
      let [arrived, ctx] = [false, undefined as Context | undefined];
      const { start } = await serveOn(protocol, (req, res) => {
        arrived = true;
        void once(res, 'close').then(() => (ctx = requestContext(req, res)));
        if (code === 'RESPONSE_FINISHED') res.end();
      });
      const sent = start();
      await eventually(() => expect(arrived).toBe(true));
      if (code === 'CLIENT_DISCONNECTED') sent.leave();
      await eventually(() => expect(ctx?.err?.cause).toMatchObject({ code }));
    },
  );

  test('a client that leaves a response unread has not seen it finish', async () => {
    const contexts: Context[] = [];
    const { start } = await serveOn(protocol, (req, res) => {
      contexts.push(requestContext(req, res));
      res.end(Buffer.alloc(32 * 2 ** 20));
    });
    const sent = start();
    await sent.response;
    sent.leave();
    expect(await causeOf(contexts[0] as Context)).toBe('CLIENT_DISCONNECTED');
  });
});

test('on HTTP/2 a reset ends its own request and no other', async () => {
  const contexts: Context[] = [];
  const { start } = await serveOn('HTTP/2', (req, res) => contexts.push(requestContext(req, res)));
  const [leaver] = [start(), start()];
  await eventually(() => expect(contexts).toHaveLength(2));
  leaver.leave();
  expect(await causeOf(contexts[0] as Context)).toBe('CLIENT_DISCONNECTED');
  expect(contexts[1]?.err).toBeUndefined();
});

test('pipelined requests all end with their socket, through one listener', async () => {
  const [contexts, listeners] = [[] as Context[], new Set<number>()];
  const { port } = await serveOn('HTTP/1.1', (req, res) => {
    contexts.push(requestContext(req, res));
    listeners.add(req.socket.listenerCount('close'));
  });
  const { socket } = await rawSocket(port, GET.repeat(20));
  await eventually(() => expect(contexts).toHaveLength(20));
  socket.destroy();
  expect(new Set(await Promise.all(contexts.map(causeOf)))).toEqual(
    new Set(['CLIENT_DISCONNECTED']),
  );
  expect(listeners.size).toBe(1);
});

test('finished requests are not kept by a long-lived parent or connection', async () => {
  using parent = withCancel(background);
  const refs: WeakRef<object>[] = [];
  const { get } = await serveOn('HTTP/1.1', (req, res) => {
    const ctx = requestContext(req, res, { parent, timeout: '1h' });
    void done(ctx);
    refs.push(new WeakRef(ctx));
    res.end();
  });
  for (let request = 0; request < 50; request++) await get();
  await heapUsed();
  expect(refs.slice(0, -1).filter((ref) => ref.deref())).toEqual([]);
});

test('anything but a request and a response throws', () => {
  expect(() => requestContext(background as never, {} as never)).toThrow(
    /expected the req and res/,
  );
});
