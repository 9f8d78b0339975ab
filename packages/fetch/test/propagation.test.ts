import { background, type Context, createKey, withTimeout, withValue } from '@ctx/core';
import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { interceptors } from 'undici';
import { describe, expect, test } from 'vitest';
import { createClient } from '../src/index.ts';
import { agent, senders, startOrigin } from './rig.ts';

const idKey = createKey<string>('request id');
const headers = { 'X-Request-Id': idKey };
const traced = (id = 'r1'): Context => withTimeout(withValue(background, idKey, id), '1h');
const told = (origin: Awaited<ReturnType<typeof startOrigin>>) =>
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
    expect([told(ours), told(theirs)]).toEqual([[ALL, NOTHING, NOTHING], [NOTHING]]);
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

  test('any value arrives whole or is refused by name, and never splits a header', async () => {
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
  expect([told(ours), told(theirs)]).toEqual([[ALL, ALL], [NOTHING]]);
});

describe.each(senders)("%s under undici's redirect interceptor", (_, send) => {
  test.each(['alone', 'over another', 'under another'])(
    '%s tells strangers nothing',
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
      expect([told(ours), told(theirs)]).toEqual([[ALL], [NOTHING]]);
    },
  );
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
])('createClient refuses %j', (options, message) => {
  expect(() => createClient(options as never)).toThrow(message);
});
