import { getEventListeners } from 'node:events';
import { createServer } from 'node:http';
import { background, createKey, withCancel, withTimeout, withValue } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { requestKey } from '@ctx/internals';
import { eventually, heapUsed, rejection, startProgram } from '@ctx/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bind } from '../src/index.ts';
import { cancellable, listen, startOrigin } from './rig.ts';

afterEach(() => void vi.unstubAllGlobals());

test.each([
  ['a URL', (url: string) => url],
  ['a Request', (url: string) => new Request(url)],
])('a call for %s and the reading of its body stop, also after a collection', async (_, input) => {
  const [origin, ctx] = [await startOrigin(), cancellable()];
  const waiting = rejection(bind(ctx)(input(`${origin.url}/hang`)));
  const reading = rejection((await bind(ctx)(input(`${origin.url}/drip`))).text());
  const unread = await bind(ctx)(input(`${origin.url}/flood`));
  await eventually(() => expect(origin.seen).toHaveLength(3));
  await heapUsed();
  ctx.cancel();
  expect(await waiting).toBe(ctx.err);
  expect(await reading).toBe(ctx.err);
  expect(await rejection(bind(ctx)(input(origin.url)))).toBe(ctx.err);
  expect(unread).toBeInstanceOf(Response);
  await eventually(() =>
    expect(origin.seen.map((req) => req.socket.destroyed)).toEqual([true, true, true]),
  );
});

test('with no context, a call is passed on untouched', async () => {
  const [global, init] = [vi.fn(), { method: 'GET' }];
  vi.stubGlobal('fetch', global);
  await Promise.all([bind(current)('http://test/'), bind(current)('http://test/', init)]);
  expect(global.mock.calls.map(([, given]) => given)).toEqual([undefined, init]);
  expect(global.mock.calls[1]?.[1]).toBe(init);
});

test.each([
  ['global', false],
  ['index', true],
])('whether bind from %s loads undici', async (entry, loads) => {
  const code = `const { bind } = await import('${new URL(`../dist/${entry}.js`, import.meta.url).href}');
    const { cache } = (await import('node:module')).createRequire(process.execPath);
    console.log(typeof bind, Object.keys(cache).some((file) => file.includes('undici')));`;
  await using program = startProgram(['--input-type=module', '-e', code]);
  await program.exited;
  expect(program.output).toBe(`function ${loads}\n`);
});

test("a call's own signal, in init or in a Request, aborts with its own reason", async () => {
  const [origin, controller] = [await startOrigin(), new AbortController()];
  const [bound, url, { signal }] = [bind(cancellable()), `${origin.url}/hang`, controller];
  await (await bound(origin.url, { signal })).text();
  await eventually(() => expect(getEventListeners(signal, 'abort')).toEqual([]));
  const calls = [bound(url, { signal }), bound(new Request(url, { signal }))].map((call) =>
    rejection(call),
  );
  await eventually(() => expect(origin.seen).toHaveLength(3));
  await heapUsed();
  controller.abort('enough');
  expect(await Promise.all(calls)).toEqual(['enough', 'enough']);
});

test('a function is asked for the context at each call, and may have none', async () => {
  const [origin, one, other] = [await startOrigin(), cancellable(), cancellable()];
  const bound = bind(current);
  const start = () => rejection(bound(`${origin.url}/hang`));
  const [cut] = [runWith(one, start), runWith(other, start)];
  await eventually(() => expect(origin.seen).toHaveLength(2));
  one.cancel();
  expect(await cut).toBe(one.err);
  await eventually(() => expect(origin.seen.filter((req) => req.socket.destroyed)).toHaveLength(1));
  expect(await (await bind(() => undefined)(origin.url)).text()).toBe('ok');
});

test('a request that got a normal response cancels nothing through a function', async () => {
  const answers: (() => void)[] = [];
  const { url } = await listen(createServer((_, res) => answers.push(() => res.end('ok'))));
  const ctx = withCancel(withValue(background, requestKey, { endedAfterAnswer: () => true }));
  const bound = bind(() => ctx);
  const before = bound(url);
  ctx.cancel();
  const after = bound(url);
  await eventually(() => expect(answers).toHaveLength(2));
  for (const answer of answers) answer();
  expect(await (await before).text()).toBe('ok');
  expect(await (await after).text()).toBe('ok');
});

test("a Request's referrer is kept", async () => {
  const origin = await startOrigin();
  await bind(background)(new Request(origin.url, { referrer: `${origin.url}/from` }));
  expect(origin.seen[0]?.headers.referer).toBe(`${origin.url}/from`);
});

test('wrong arguments are rejected by name', async () => {
  expect(() => bind(undefined as never)).toThrow(/expected a context/);
  expect(() => bind(background, fetch as never)).toThrow(/always calls the global fetch/);
  expect(() => bind(background, { dispatcher: {} } as never)).toThrow(/takes no dispatcher/);
  expect(() => bind(background, { propagateTo: ['a.test'] })).toThrow(/must be an origin/);
  await expect(bind(() => 'ctx' as never)('data:,')).rejects.toThrow(/must return a context/);
});

describe('a stubbed global', () => {
  test('gets the arguments, and its response is returned as it is', async () => {
    const bound = bind(cancellable(), { propagateTo: ['https://ours.test'] });
    for (const answer of [new Response('stubbed'), { ok: true }]) {
      const stub = vi.fn(() => answer);
      vi.stubGlobal('fetch', stub);
      const init = { method: 'POST', body: 'text', next: { revalidate: 1 } };
      expect(await bound('/relative', init)).toBe(answer);
      expect(stub.mock.calls).toEqual([
        ['/relative', { ...init, signal: expect.any(AbortSignal) }],
      ]);
    }
  });

  test('that ignores its signal does not hold the caller', async () => {
    vi.stubGlobal('fetch', () => new Promise(() => {}));
    const ctx = withTimeout(background, 1);
    expect(await rejection(bind(ctx)('https://ours.test'))).toBe(ctx.err);
  });

  test('whose response is dropped is let go', async () => {
    vi.stubGlobal('fetch', async () => new Response('unread'));
    const { signal } = new AbortController();
    await bind(cancellable())('https://ours.test', { signal }).then(() => {});
    await eventually(async () => {
      await heapUsed();
      expect(getEventListeners(signal, 'abort')).toEqual([]);
    });
  });

  test('also gets the calls that it makes itself through the bound function', async () => {
    const [origin, bound] = [await startOrigin(), bind(current)];
    vi.stubGlobal('fetch', async (url: string) =>
      url.endsWith('/outer') ? bound(`${origin.url}/inner`) : new Response('stubbed'),
    );
    expect(await (await bound(`${origin.url}/outer`)).text()).toBe('stubbed');
  });
});

describe('in the place of the global fetch', () => {
  type Wrap = (inner: typeof fetch) => typeof fetch;
  const wrappers: Record<string, Wrap> = {
    alone: (inner) => inner,
    'under another bound function': () => bind(current),
    'under a wrapper that waits and makes a new Request': (inner) => async (input, init) => {
      await new Promise(setImmediate);
      return inner(new Request(input, init));
    },
    'under a wrapper that changes the URL': (inner) => (input, init) =>
      inner(`${input as string}x`, init),
  };

  test.each(Object.entries(wrappers))('%s, it sends once and stops', async (_, wrap) => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    vi.stubGlobal('fetch', bind(current));
    vi.stubGlobal('fetch', wrap(fetch));
    expect(await (await fetch(`${origin.url}/?`)).text()).toBe('ok');
    const call = rejection(runWith(ctx, () => fetch(`${origin.url}/hang?`)));
    await eventually(() => expect(origin.seen).toHaveLength(2));
    ctx.cancel();
    expect(await call).toBe(ctx.err);
    await eventually(() => expect(origin.seen[1]?.socket.destroyed).toBe(true));
  });
});

describe('propagation', () => {
  const idKey = createKey<string>('request id');
  const traced = (id = 'r1') => withTimeout(withValue(background, idKey, id), '1h');
  const propagatedTo = ({ seen }: Awaited<ReturnType<typeof startOrigin>>) =>
    seen.map(({ headers }) => [headers['x-id'], /^\d+m$/.test(headers['grpc-timeout'] as string)]);
  const [ALL, NOTHING] = [
    ['r1', true],
    [undefined, false],
  ];
  const via = (origin: { url: string }, to: string) =>
    `${origin.url}/redirect?to=${encodeURIComponent(to)}`;
  const bindTo = ({ url }: { url: string }, ctx = traced()) =>
    bind(ctx, { propagateTo: [url], headers: { 'x-id': idKey } });

  test.each(['a URL', 'a Request'])('the list is checked at each hop of %s', async (kind) => {
    const [ours, theirs] = [await startOrigin(), await startOrigin()];
    const url = via(theirs, via(ours, via(theirs, `${ours.url}/echo`)));
    const [bound, init] = [bindTo(ours), { method: 'POST', body: 'again' }];
    const response = await (kind === 'a URL' ? bound(url, init) : bound(new Request(url, init)));
    expect(propagatedTo(ours)).toEqual([ALL, ALL]);
    expect(propagatedTo(theirs)).toEqual([NOTHING, NOTHING]);
    expect(response.url).toBe(`${ours.url}/echo`);
    expect(response.clone().redirected).toBe(true);
    expect(await response.json()).toMatchObject(init);
  });

  test("the caller's value wins, a stale timeout is replaced, and a bad value is rejected", async () => {
    const ours = await startOrigin();
    await bindTo(ours)(ours.url, { headers: { 'X-Id': 'own', 'grpc-timeout': '9H' } });
    await expect(bindTo(ours, traced('a\r\nb'))(ours.url)).rejects.toThrow(/"request id" value/);
    expect(propagatedTo(ours)).toEqual([['own', true]]);
  });

  test('a call with integrity is left to the global fetch, and tells nobody', async () => {
    const ours = await startOrigin();
    const integrity = 'sha256-Jok2eyBcFs4y7UIAlCuLix4mLfxw2byfvHfElpmk8d8=';
    expect(await (await bindTo(ours)(via(ours, '/'), { integrity })).text()).toBe('ok');
    expect(propagatedTo(ours)).toEqual([NOTHING, NOTHING]);
  });

  test.each(['data:,text', 'http://user:secret@127.0.0.1:1', 'http://['])(
    'a redirect to %s fails as in the global fetch',
    async (to) => {
      const ours = await startOrigin();
      const [{ name, message }, bare] = [
        await rejection(bindTo(ours)(via(ours, to))),
        await rejection(fetch(via(ours, to))),
      ];
      expect(name).toBe(bare.name);
      expect(message).toBe(bare.message);
    },
  );
});
