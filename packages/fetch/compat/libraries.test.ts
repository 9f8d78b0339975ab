import { createServer } from 'node:http';
import { background, createKey, isCanceled, withTimeout, withValue } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { eventually, rejection } from '@ctx/testing';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import ky from 'ky';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import OpenAI, { toFile } from 'openai';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { bind } from '../src/index.ts';
import { cancellable, listen, startOrigin } from '../test/rig.ts';

const idKey = createKey<string>('request id');
const traced = () => cancellable(withTimeout(withValue(background, idKey, 'r1'), '1h'));
const options = (url: string) => ({ propagateTo: [url], headers: { 'x-id': idKey } });

afterEach(() => void vi.unstubAllGlobals());

describe('msw', () => {
  function mock(...handlers: Parameters<typeof setupServer>) {
    const server = setupServer(...handlers);
    server.listen({ onUnhandledFrame: 'bypass' });
    onTestFinished(() => server.close());
  }

  test('intercepts a function that was bound before it, hop by hop', async () => {
    const [ours, theirs, ids] = [await startOrigin(), await startOrigin(), [] as unknown[]];
    const bound = bind(traced(), options(ours.url));
    mock(
      http.get(ours.url, ({ request }) => {
        ids.push(request.headers.get('x-id'));
        return HttpResponse.redirect(theirs.url, 302);
      }),
      http.get(theirs.url, ({ request }) => {
        ids.push(request.headers.get('x-id'));
        return HttpResponse.text('mocked');
      }),
    );
    const response = await bound(ours.url);
    expect(await response.text()).toBe('mocked');
    expect(response.redirected).toBe(true);
    expect(ids).toEqual(['r1', null]);
    expect(ours.seen).toEqual([]);
    expect(theirs.seen).toEqual([]);
  });

  test('over a bound global, mocks one call and lets another through to be cancelled', async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    vi.stubGlobal('fetch', bind(current));
    mock(http.get(`${origin.url}/mocked`, () => HttpResponse.text('mocked')));
    expect(await (await fetch(`${origin.url}/mocked`)).text()).toBe('mocked');
    const call = rejection(runWith(ctx, () => fetch(`${origin.url}/hang`)));
    await eventually(() => expect(origin.paths()).toEqual(['/hang']));
    ctx.cancel();
    expect(isCanceled(await call)).toBe(true);
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
  });
});

describe('openai', () => {
  const client = (url: string, path: string) =>
    new OpenAI({ apiKey: 'none', baseURL: `${url}${path}`, fetch: bind(current, options(url)) });

  test('uploads a file, with the propagated headers', async () => {
    const { url } = await startOrigin();
    const file = await toFile(Buffer.from('content'), 'a.txt');
    const openai = client(url, '/echo');
    const echo = await runWith(traced(), () =>
      openai.files.create({ file, purpose: 'batch' }).asResponse(),
    );
    expect(await echo.json()).toMatchObject({
      headers: { 'x-id': 'r1' },
      body: expect.stringMatching(/filename="a.txt"[^]*content/),
    });
  });

  test('stops at a cancel, and its retries send nothing', async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const call = rejection(runWith(ctx, async () => client(origin.url, '/hang').models.list()));
    await eventually(() => expect(origin.seen).toHaveLength(1));
    ctx.cancel();
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
    // The SDK takes any abort for a timeout of its own, and tries again.
    expect(await call).toBeInstanceOf(OpenAI.APIConnectionError);
    expect(origin.seen).toHaveLength(1);
  });
});

describe('ky', () => {
  test('posts JSON with its length, through a redirect', async () => {
    const { url } = await startOrigin();
    const api = ky.create({ fetch: bind(traced(), options(url)) });
    expect(await api.post(`${url}/redirect?to=/echo`, { json: { a: 1 } }).json()).toMatchObject({
      headers: { 'x-id': 'r1', 'content-length': '7', 'content-type': 'application/json' },
      body: '{"a":1}',
    });
  });

  test('stops at a cancel', async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const call = rejection(ky(`${origin.url}/hang`, { fetch: bind(ctx), timeout: false }));
    await eventually(() => expect(origin.seen).toHaveLength(1));
    ctx.cancel();
    expect(await call).toBe(ctx.err);
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
    expect(origin.seen).toHaveLength(1);
  });
});

// Last, because Hono's server replaces the global Request and Response.
test.each(['/status?status=418', '/redirect?to=/status?status=418'])(
  'a Hono route returns the response to %s with its status and headers',
  async (path) => {
    const origin = await startOrigin();
    const bound = bind(traced(), options(origin.url));
    const app = new Hono().get('/', () => bound(`${origin.url}${path}`));
    const listener = getRequestListener(app.fetch);
    const response = await fetch(
      (await listen(createServer((req, res) => void listener(req, res)))).url,
    );
    expect(response.status).toBe(418);
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
    expect(await response.text()).toBe('why');
  },
);
