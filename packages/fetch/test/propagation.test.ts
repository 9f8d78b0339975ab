import { createServer } from 'node:http';
import { background, type Context, createKey, withTimeout, withValue } from '@ctx/core';
import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { type Dispatcher, interceptors, MockAgent, RetryAgent } from 'undici';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '../src/index.ts';
import { agent, listen, senders, startOrigin } from './rig.ts';

const idKey = createKey<string>('request id');
const headers = { 'X-Request-Id': idKey };
const traced = (id = 'r1'): Context => withTimeout(withValue(background, idKey, id), '1h');
const propagatedTo = (origin: Awaited<ReturnType<typeof startOrigin>>) =>
  origin.seen.map((req) => [req.headers['x-request-id'], 'grpc-timeout' in req.headers]);
const [ALL, NOTHING] = [
  ['r1', true],
  [undefined, false],
];

describe.each(senders)('%s', (_, send) => {
  test('only listed origins get the time left and the values', async () => {
    const [ours, theirs] = [await startOrigin(), await startOrigin()];
    const client = createClient({ propagateTo: [new URL(ours.url)], headers });
    await send(traced(), ours.url, {}, client);
    await send(background, ours.url, {}, client);
    await send(traced(), ours.url);
    await send(traced(), theirs.url, {}, client);
    expect(propagatedTo(ours)).toEqual([ALL, NOTHING, NOTHING]);
    expect(propagatedTo(theirs)).toEqual([NOTHING]);
    const left = /^(\d{7})m$/.exec(ours.seen[0]?.headers['grpc-timeout'] as string)?.[1];
    expect(Number(left)).toBeLessThan(3_600_000);
    expect(Number(left)).toBeGreaterThan(3_500_000);
  });

  test.each([
    ['an object', { 'x-request-id': 'own', 'Grpc-Timeout': '9H', 'x-a': '1' }],
    ['Headers', new Headers({ 'x-request-id': 'own', 'grpc-timeout': '9H', 'x-a': '1' })],
  ])("the caller's value in %s wins, and a stale timeout is replaced", async (_, own) => {
    const origin = await startOrigin();
    const client = createClient({ propagateTo: [origin.url], headers });
    const before = [...new Headers(own)];
    await send(traced(), origin.url, { headers: own }, client);
    expect(origin.seen[0]?.headers).toMatchObject({
      'x-request-id': 'own',
      'x-a': '1',
      'grpc-timeout': expect.stringMatching(/^\d+m$/),
    });
    expect([...new Headers(own)]).toEqual(before);
  });

  test('any value arrives intact or is rejected by name, and never splits a header', async () => {
    const origin = await startOrigin();
    const client = createClient({ propagateTo: [origin.url], headers });
    const unit = fc.constantFrom('a', 'é', '\r', '\n', '\0', ': ', '語', 'x-evil: 1', '\x7f');
    const outcomes = new Set();
    const property = fc.asyncProperty(fc.string({ unit, maxLength: 4 }), async (middle) => {
      const [value, sent] = [`<${middle}>`, origin.seen.length];
      const error = await send(traced(value), origin.url, {}, client).then(
        () => {},
        (e) => e,
      );
      outcomes.add(error?.name);
      if (error) {
        expect(error.message).toMatch(
          /^the context's "request id" value is not a legal x-request-id/,
        );
        expect(origin.seen).toHaveLength(sent);
      } else {
        expect(origin.seen[sent]?.headers['x-request-id']).toBe(value);
        expect(origin.seen[sent]?.headers).not.toHaveProperty('x-evil');
      }
    });
    await fc.assert(property, { seed, numRuns: 60 });
    expect(outcomes).toEqual(new Set([undefined, 'TypeError']));
  });
});

test('fetch checks the list at every hop of a redirect', async () => {
  const [ours, theirs] = [await startOrigin(), await startOrigin()];
  const client = createClient({ propagateTo: [ours.url], headers });
  const back = `${theirs.url}/redirect?to=${ours.url}/end`;
  const response = await client.fetch(
    traced(),
    `${ours.url}/redirect?to=${encodeURIComponent(back)}`,
  );
  expect(await response.text()).toBe('ok');
  expect(propagatedTo(ours)).toEqual([ALL, ALL]);
  expect(propagatedTo(theirs)).toEqual([NOTHING]);
});

describe.each(senders)("%s under undici's redirect interceptor", (_, send) => {
  test.each(['alone', 'over another', 'under another'])(
    '%s tells unlisted origins nothing',
    async (place) => {
      const [ours, theirs] = [await startOrigin(), await startOrigin()];
      const redirect = interceptors.redirect({ maxRedirections: 3 });
      const retry = interceptors.retry();
      const chain = { alone: [redirect], 'over another': [retry, redirect] }[place] ?? [
        redirect,
        retry,
      ];
      const dispatcher = agent().compose(chain);
      const client = createClient({ dispatcher, propagateTo: [ours.url], headers });
      const response = await send(traced(), `${ours.url}/redirect?to=${theirs.url}`, {}, client);
      expect(await response.text()).toBe('ok');
      expect(propagatedTo(ours)).toEqual([ALL]);
      expect(propagatedTo(theirs)).toEqual([NOTHING]);
    },
  );
});

const copying: Dispatcher.DispatcherComposeInterceptor = (dispatch) => (options, handler) =>
  dispatch({ ...options, headers: { ...(options.headers as object), 'x-a': '1' } }, handler);

// undici 7.0 has no `deduplicate`.
const copiers = Object.entries({
  'a custom interceptor': () => copying,
  cache: interceptors.cache,
  ...(interceptors.deduplicate && { deduplicate: interceptors.deduplicate }),
});

test.each(copiers)('a copy of the headers by %s does not follow a redirect', async (_, copier) => {
  const [ours, theirs] = [await startOrigin(), await startOrigin()];
  const dispatcher = agent().compose(interceptors.redirect({ maxRedirections: 3 }), copier());
  const { request } = createClient({ dispatcher, propagateTo: [ours.url], headers });
  const { body } = await request(traced(), `${ours.url}/redirect?to=${theirs.url}`);
  expect(await body.text()).toBe('ok');
  expect(propagatedTo(ours)).toEqual([ALL]);
  expect(propagatedTo(theirs)).toEqual([NOTHING]);
});

describe.each(senders)('%s', (name, send) => {
  test.each(['pool', 'composed agent'])('a mock %s matches the values as strings', async (kind) => {
    const [mock, url] = [new MockAgent(), 'http://mocked.test'];
    mock.disableNetConnect();
    const expected = { 'x-request-id': 'r1', 'grpc-timeout': /^\d+m$/ };
    mock.get(url).intercept({ path: '/', headers: expected }).reply(200, 'matched');
    const dispatcher = kind === 'pool' ? mock.get(url) : mock.compose(copying);
    const client = createClient({ dispatcher, propagateTo: [url], headers });
    expect(await (await send(traced(), url, {}, client)).text()).toBe('matched');
  });

  test('an interceptor reads a value as a string, and can replace it', async () => {
    const [origin, read] = [await startOrigin(), [] as unknown[]];
    const dispatcher = agent().compose((dispatch) => (options, handler) => {
      const given = options.headers as Record<string, string>;
      read.push(given['x-request-id'], typeof given['grpc-timeout']);
      given['x-request-id'] = 'replaced';
      return dispatch(options, handler);
    });
    await send(
      traced(),
      origin.url,
      {},
      createClient({ dispatcher, propagateTo: [origin.url], headers }),
    );
    expect(read).toEqual(['r1', 'string']);
    expect(propagatedTo(origin)).toEqual([['replaced', true]]);
  });

  type Retrying = (options: object) => Dispatcher;
  const retrying: [string, Retrying][] = [
    ['the interceptor', (options) => agent().compose(interceptors.retry(options))],
    ['a RetryAgent', (options) => new RetryAgent(agent(), options)],
    [
      'the interceptor beneath redirect',
      (options) =>
        agent().compose(interceptors.retry(options), interceptors.redirect({ maxRedirections: 1 })),
    ],
  ];
  if (name === 'request') {
    retrying.push([
      'the interceptor beneath a copy',
      (options) => agent().compose(interceptors.retry(options), copying),
    ]);
  }

  test.each(retrying)('a retry by %s carries the time then left', async (_, make) => {
    const seen: [unknown, number][] = [];
    const server = createServer(({ headers }, res) => {
      const minutes = Number.parseInt(headers['grpc-timeout'] as string) / 60_000;
      res
        .writeHead(seen.push([headers['x-request-id'], Math.round(minutes)]) === 1 ? 503 : 200)
        .end();
    });
    const { url } = await listen(server);
    const now = performance.now.bind(performance);
    onTestFinished(() => void vi.restoreAllMocks());
    const retry = (_error: unknown, _state: unknown, go: () => void) => {
      vi.spyOn(performance, 'now').mockImplementation(() => now() + 20 * 60_000);
      go();
    };
    const client = createClient({ dispatcher: make({ retry }), propagateTo: [url], headers });
    expect((await send(traced(), url, {}, client)).status).toBe(200);
    expect(seen).toEqual([
      ['r1', 60],
      ['r1', 40],
    ]);
  });
});

test('request keeps headers given as a flat list', async () => {
  const origin = await startOrigin();
  const { request } = createClient({ propagateTo: [origin.url], headers });
  await request(traced(), origin.url, { headers: ['x-a', '1', 'x-a', '2'] });
  expect(origin.seen[0]?.headers).toMatchObject({ 'x-a': '1, 2', 'x-request-id': 'r1' });
});

test.each([
  [{ propagateTo: 'https://a.test' }, /must be a list of origins/],
  [{ propagateTo: ['a.test'] }, /propagateTo\[0\] must be an origin/],
  [{ propagateTo: ['https://a.test/api'] }, /no path/],
  [{ propagateTo: ['https://*.a.test'] }, /wildcard/],
  [{ headers: { 'x a': idKey } }, /Header name/],
  [{ headers: { Host: idKey } }, /host header cannot carry/],
  [{ headers: { 'x-a': 'text' } }, /expected a key/],
  [{ dispatcher: {} }, /must be an undici dispatcher/],
])('createClient throws for %j', (options, message) => {
  expect(() => createClient(options as never)).toThrow(message);
});
