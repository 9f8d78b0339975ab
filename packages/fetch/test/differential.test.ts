// While the context lives, a call does what the bare driver's does: the server sees the same
// request, and the caller the same response or error.
import { Readable } from 'node:stream';
import { background, createKey, withTimeout, withValue } from '@ctx/core';
import { seed, stressSize } from '@ctx/testing';
import fc from 'fast-check';
import * as undici from 'undici';
import { expect, test } from 'vitest';
import { bind, createClient } from '../src/index.ts';
import { allSenders, startOrigin } from './rig.ts';

type Classes = Pick<typeof globalThis, 'FormData' | 'Request'>;

const LARGE = 'x'.repeat(2 ** 20 + 1);

function form({ FormData }: Classes, content: string) {
  const data = new FormData();
  data.append('name', 'Zoë');
  data.append('file', new File([content], 'a.txt', { type: 'text/plain' }));
  return data;
}

const bodies: Record<string, (classes: Classes) => unknown> = {
  none: () => undefined,
  empty: () => '',
  text: () => 'téxt',
  bytes: () => new Uint8Array([104, 105]),
  blob: () => new Blob(['blob'], { type: 'text/x-blob' }),
  largeBlob: () => new Blob([LARGE], { type: 'text/x-blob' }),
  form: (classes) => form(classes, 'content'),
  largeForm: (classes) => form(classes, LARGE),
  webStream: () => new Blob(['one', 'two']).stream(),
  nodeStream: () => Readable.from([Buffer.from('one'), Buffer.from('two')]),
  generator: async function* () {
    yield Buffer.from('one');
    yield Buffer.from('two');
  },
};

const calls = fc.record({
  method: fc.constantFrom('GET', 'HEAD', 'POST', 'POST', 'post', 'PUT', 'DELETE'),
  body: fc.constantFrom(...Object.keys(bodies)),
  headers: fc.constantFrom(
    undefined,
    { 'x-a': '1', authorization: 'secret', cookie: 'a=1' },
    { 'Content-Type': 'text/x-own' },
  ),
  redirects: fc.array(fc.tuple(fc.constantFrom(301, 302, 303, 307, 308), fc.nat(1)), {
    maxLength: 2,
  }),
  redirect: fc.constantFrom('follow', 'follow', 'follow', 'manual', 'error'),
  // Only /echo waits for the body: an earlier answer races with the upload.
  end: fc.constantFrom(
    '/echo',
    '/echo?é',
    '/gzip',
    '/status?status=204',
    '/status?status=500',
    '/loop',
    '/torn',
  ),
  asRequest: fc.boolean(),
});
type Described = typeof calls extends fc.Arbitrary<infer T> ? T : never;
type Send = (url: string, init: object, call: Described) => Promise<object>;

const withoutBoundary = (text: string) => text.replace(/-+formdata-undici-\d+/g, '');
const OURS = /^(grpc-timeout|x-id|date)$/;

function plain(headers: Iterable<[string, unknown]>) {
  const kept = [...headers].filter(([name]) => !OURS.test(name));
  return withoutBoundary(JSON.stringify(kept.toSorted(([a], [b]) => a.localeCompare(b))));
}

/** The body that /echo got, or any other answer as it is. */
async function read(body: { text(): Promise<string> }) {
  const text = await body.text().catch((error) => `failed: ${error.name}`);
  return text.startsWith('{') ? withoutBoundary(JSON.parse(text).body) : text;
}

function byFetch(fetch: (input: never, init?: never) => Promise<unknown>, classes: Classes): Send {
  return async (url, init, { asRequest }) => {
    const pending = asRequest
      ? fetch(new classes.Request(url, init) as never)
      : fetch(url as never, init as never);
    const response = (await pending) as Response;
    const { status, statusText, redirected, constructor } = response;
    const headers = plain([...response.headers].filter(([name]) => name !== 'content-length'));
    return {
      status,
      statusText,
      redirected,
      constructor,
      url: response.url,
      headers,
      text: await read(response),
    };
  };
}

function byRequest(
  request: (url: string, options: never) => Promise<undici.Dispatcher.ResponseData>,
): Send {
  return async (url, options) => {
    const { statusCode, headers, body, opaque } = await request(url, {
      ...options,
      opaque: 7,
    } as never);
    const { 'content-length': _, ...rest } = headers;
    return { statusCode, opaque, headers: plain(Object.entries(rest)), text: await read(body) };
  };
}

const own = undici as unknown as Classes;

test.for(allSenders.map(([name]) => name))(
  '%s does what the bare one does',
  async (name, { task }) => {
    const origins = [await startOrigin(), await startOrigin()] as const;
    const key = createKey<string>('id');
    using ctx = withTimeout(withValue(background, key, '7'), '1h');
    const outcomes = new Set<string>();

    async function observe(send: Send, classes: Classes, call: Described) {
      const hasBody = !/GET|HEAD/.test(call.method);
      let url = `${origins[0].url}${hasBody ? '/echo' : call.end}`;
      for (const [status, at] of call.redirects) {
        url = `${origins[at]?.url}/redirect?status=${status}&to=${encodeURIComponent(url)}`;
      }
      const body = hasBody ? bodies[call.body]?.(classes) : undefined;
      const { headers, redirect } = call;
      const method = name === 'request' ? call.method.toUpperCase() : call.method;
      const result = await send(
        url,
        { method, headers, redirect, body, duplex: 'half' },
        call,
      ).catch(({ name, message }) => ({ name, message }));
      outcomes.add('message' in result ? 'error' : 'response');
      const seen = origins.map(({ seen }) =>
        seen.splice(0).map((req) => [req.method, req.url, plain(Object.entries(req.headers))]),
      );
      return { result, seen };
    }

    const property = fc.asyncProperty(calls, fc.boolean(), async (call, propagates) => {
      const options = { propagateTo: propagates ? [origins[0].url] : [], headers: { 'x-id': key } };
      const client = createClient(options);
      const [bare, ours, classes] = {
        fetch: [
          byFetch(undici.fetch, own),
          byFetch((input, init) => client.fetch(ctx, input, init), own),
          own,
        ],
        request: [
          byRequest(undici.request),
          byRequest((url, rest) => client.request(ctx, url, rest)),
          own,
        ],
        bind: [byFetch(fetch, globalThis), byFetch(bind(ctx, options), globalThis), globalThis],
      }[name] as [Send, Send, Classes];
      expect(await observe(ours, classes, call)).toEqual(await observe(bare, classes, call));
    });
    const numRuns = stressSize(task.file.projectName === 'undici' ? 40 : 10, 3_000);
    await fc.assert(property, { seed, numRuns });
    expect(outcomes).toContain('response');
  },
);
