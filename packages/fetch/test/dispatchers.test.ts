import { createServer } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { background, createKey, withValue } from '@ctx/core';
import { eventually, rejection } from '@ctx/testing';
import * as undici from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createClient } from '../src/index.ts';
import { agent, cancellable, listen, senders, startOrigin } from './rig.ts';

function labelled(label: string, used: string[]) {
  return agent().compose((dispatch) => (options, handler) => {
    used.push(label);
    return dispatch(options, handler);
  });
}

/** A proxy that only ever leads to `port` on loopback, by a tunnel or by forwarding. */
async function startProxy(port: number) {
  const server = createServer((req, res) => {
    const path = new URL(req.url as string).pathname;
    const controller = new AbortController();
    res.on('close', () => controller.abort());
    undici.request(`http://127.0.0.1:${port}${path}`, { signal: controller.signal }).then(
      ({ body }) => pipeline(body, res, () => {}),
      () => res.destroy(),
    );
  });
  server.on('connect', (_, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(port, '127.0.0.1'), socket, () => {});
  });
  return listen(server);
}

describe.each(senders)('%s', (_, send) => {
  test("the call's dispatcher comes before the client's, and that before the global", async () => {
    const [origin, used] = [await startOrigin(), [] as string[]];
    const before = undici.getGlobalDispatcher();
    onTestFinished(() => undici.setGlobalDispatcher(before));
    undici.setGlobalDispatcher(labelled('global', used));
    const client = createClient({ dispatcher: labelled('client', used) });
    await send(background, origin.url);
    await send(background, origin.url, {}, client);
    await send(background, origin.url, { dispatcher: labelled('call', used) }, client);
    expect(used).toEqual(['global', 'client', 'call']);
  });

  test('a cancel goes through a ProxyAgent to the server', async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const proxy = await startProxy(origin.port);
    const dispatcher = new undici.ProxyAgent(proxy.url);
    onTestFinished(() => dispatcher.destroy());
    const call = rejection(send(ctx, `${origin.url}/hang`, {}, createClient({ dispatcher })));
    await eventually(() => expect(origin.seen).toHaveLength(1));
    expect(proxy.accepted).toBe(1);
    ctx.cancel();
    expect(await call).toBe(ctx.err);
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
  });

  test('a MockAgent matches the body and the propagated headers, and can be cancelled', async () => {
    const dispatcher = new undici.MockAgent();
    dispatcher.disableNetConnect();
    const [url, key] = ['http://mocked.test', createKey<string>('id')];
    const expected = { path: '/', method: 'POST', body: 'text', headers: { 'x-id': '7' } };
    dispatcher.get(url).intercept(expected).reply(200, 'mocked');
    dispatcher.get(url).intercept({ path: '/slow' }).reply(200, 'late').delay(200);
    const client = createClient({ dispatcher, propagateTo: [url], headers: { 'x-id': key } });
    const ctx = cancellable(withValue(background, key, '7'));
    const response = await send(ctx, url, { method: 'POST', body: 'text' }, client);
    expect(await response.text()).toBe('mocked');
    const slow = rejection(send(ctx, `${url}/slow`, {}, client));
    ctx.cancel();
    expect(await slow).toBe(ctx.err);
  });

  test('the retry interceptor retries, and sends nothing more once the context has ended', async () => {
    const paths: unknown[] = [];
    const server = createServer((req, res) => {
      const isThird = paths.push(req.url) === 3;
      res.writeHead(isThird ? 200 : 503).end(isThird ? 'ok' : '');
    });
    const { url } = await listen(server);
    const retries: (() => void)[] = [];
    const retry = (_error: unknown, _state: unknown, go: () => void) => void retries.push(go);
    const dispatcher = agent({ connections: 1 }).compose(undici.interceptors.retry({ retry }));
    const ctx = cancellable();
    const retried = send(ctx, url, { dispatcher });
    for (const _ of [1, 2]) await eventually(() => (retries.shift() as () => void)());
    expect(await (await retried).text()).toBe('ok');

    const call = rejection(send(ctx, `${url}/once`, { dispatcher }));
    await eventually(() => expect(retries).toHaveLength(1));
    ctx.cancel();
    expect(await call).toBe(ctx.err);
    retries.shift()?.();
    const last = cancellable();
    send(last, `${url}/last`, { dispatcher }).catch(() => {});
    await eventually(() => expect(paths).toContain('/last'));
    expect(paths).toEqual(['/', '/', '/', '/once', '/last']);
  });
});
