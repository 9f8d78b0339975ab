import { background, type Context, done, withCancel } from '@ctx/core';
import { expect, test, vi } from 'vitest';
import { causeOf } from './frameworks.ts';
import { handle } from '../src/web.ts';

const request = (init?: RequestInit) => new Request('http://test/', init);

test('the handler gets the very arguments, and a buffered body ends the context unread', async () => {
  const [given, extra, seen] = [request(), { params: {} }, [] as unknown[]];
  const response = await handle(
    (...args) => (seen.push(...args), Response.json([1], { status: 201, headers: { 'x-a': '1' } })),
    { timeout: '1h' },
  )(given, extra);
  expect(seen[1]).toBe(given);
  expect(seen[2]).toBe(extra);
  expect((seen[0] as Context).err?.cause).toMatchObject({ code: 'RESPONSE_FINISHED' });
  expect(response.status).toBe(201);
  expect([...response.headers]).toEqual([
    ['content-type', 'application/json'],
    ['x-a', '1'],
  ]);
  expect(await response.text()).toBe('[1]');
});

test('a stream of bytes, as from a fetch, keeps the context until its end', async () => {
  let [ctx, source] = [background, undefined as unknown as ReadableByteStreamController];
  const body = new ReadableStream({ type: 'bytes', start: (made) => void (source = made) });
  source.enqueue(Uint8Array.of(97));
  const response = await handle((own) => ((ctx = own), new Response(body)))(request());
  expect(ctx.err).toBeUndefined();
  source.enqueue(Uint8Array.of(98));
  source.close();
  expect(await response.text()).toBe('ab');
  expect(await causeOf(ctx)).toBe('RESPONSE_FINISHED');
});

test('a takeover aborts request.signal, and its own response does not', async () => {
  const signals: AbortSignal[] = [];
  const respond = (answer: Promise<Response>, timeout: string) =>
    handle((_ctx, { signal }) => (signals.push(signal), answer), { timeout })(request());
  expect((await respond(new Promise(() => {}), '100ms')).status).toBe(504);
  expect((await respond(Promise.resolve(new Response('ok')), '1h')).status).toBe(200);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});

test('a stream that is returned after the context has ended gives way to the error response', async () => {
  using parent = withCancel(background);
  const empty = () => new Response(new ReadableStream({ start: (source) => source.close() }));
  const running = handle((ctx) => done(ctx).then(empty), { parent })(request());
  parent.cancel();
  expect((await running).status).toBe(503);
});

test.each([
  ['React Router', Response.redirect('http://test/login')],
  [
    'Next.js',
    Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;replace;/;307;' }),
  ],
])('what %s throws to redirect goes on to it', async (_name, thrown) => {
  const onError = vi.fn();
  let ctx = background;
  const handler = handle((own) => ((ctx = own), Promise.reject(thrown)), { onError });
  await expect(handler(request())).rejects.toBe(thrown);
  expect(await causeOf(ctx)).toBe('RESPONSE_FINISHED');
  expect(onError).not.toHaveBeenCalled();
});

test('an error goes on to the framework, unless onError or respond is given', async () => {
  const [error, contexts] = [new Error('boom'), [] as Context[]];
  const fails = (ctx: Context) => (contexts.push(ctx), Promise.reject(error));
  await expect(handle(fails)(request())).rejects.toBe(error);
  expect((await handle(fails, { onError() {} })(request())).status).toBe(500);
  expect(await Promise.all(contexts.map(causeOf))).toEqual(['RESPONSE_FINISHED', 'HANDLER_FAILED']);
});

test("a router's 500 for the context's end gives way to the error response", async () => {
  const caught = (ctx: Context) => done(ctx).then(() => new Response('oops', { status: 500 }));
  expect((await handle(caught, { timeout: 100 })(request())).status).toBe(504);
});

test("the reason of the request's own signal is not reported", async () => {
  const [controller, onError] = [new AbortController(), vi.fn()];
  const handler = handle((ctx, { signal }) => done(ctx).then(() => Promise.reject(signal.reason)), {
    onError,
  });
  const running = handler(request({ signal: controller.signal }));
  controller.abort(new Error('ResponseAborted'));
  await running;
  expect(onError).not.toHaveBeenCalled();
});

test('the stand-in that Next.js passes to a static route is served', async () => {
  const standIn = new Proxy(request(), {
    get: (_target, name) => (name === 'headers' ? new Headers() : expect.fail('a private field')),
  });
  expect(await (await handle(() => new Response('ok'))(standIn)).text()).toBe('ok');
});

test('anything but a handler and a Request throws', async () => {
  expect(() => handle({} as never)).toThrow(/expected a handler/);
  await expect(handle(() => new Response())({ request: request() } as never)).rejects.toThrow(
    /expected a Request/,
  );
});
