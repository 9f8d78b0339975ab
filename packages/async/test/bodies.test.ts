import { getEventListeners, once } from 'node:events';
import { createServer, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import {
  background,
  type Context,
  isDeadlineExceeded,
  onDone,
  withCancel,
  withTimeout,
  withValue,
} from '@ctx/core';
import { requestKey } from '@ctx/internals';
import { eventually, heapUsed } from '@ctx/testing';
import axios from 'axios';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import * as lib from '../src/index.ts';
import { count, rejectsWith } from './tasks.ts';

/** Responses that have sent half of their body. */
const halfSent: ServerResponse[] = [];
const server = createServer((req, res) => {
  if (req.method === 'POST') {
    const chunks = lib.map(background, req, () => Promise.reject(), { concurrency: 2 });
    return void chunks.next().catch(() => res.writeHead(400).end());
  }
  if (req.url === '/whole') return void res.end('whole');
  if (req.url === '/silent') return;
  res.write('first half, ');
  halfSent.push(res);
});
let url: string;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => server.close().closeAllConnections());

const runners: Record<string, <T>(ctx: Context, task: lib.Task<T>) => Promise<T>> = {
  retry: (ctx, task) => lib.retry(ctx, task),
  first: (ctx, task) => lib.first(ctx, [task]),
  singleflight: (ctx, task) => lib.singleflight(task, { timeout: '1h' })(ctx, 0),
  'all inside retry': async (ctx, task) =>
    (await lib.retry(ctx, (own) => lib.all(own, [task]), { attemptTimeout: '1h' }))[0],
  'gather inside first': async (ctx, task) => {
    const [only] = await lib.first(ctx, [(own) => lib.gather(own, [task])]);
    return only.status === 'fulfilled' ? only.value : Promise.reject(only.reason);
  },
  'a map that is left': async (ctx, task) => {
    for await (const result of lib.map(ctx, [0], task)) return result;
    throw new Error('no result');
  },
};

type Body = AsyncIterable<Uint8Array>;
type Run = (typeof runners)[string];

/** Each keeps the body alone, so that whatever else the task returned can be collected. */
const clients: Record<string, (ctx: Context, run: Run) => Promise<Body>> = {
  fetch: async (ctx, run) => (await run(ctx, ({ signal }) => fetch(url, { signal }))).body!,
  'fetch with a combined signal': async (ctx, run) =>
    (await run(ctx, (own) => fetch(url, { signal: AbortSignal.any([own.signal]) }))).body!,
  async axios(ctx, run) {
    const options = { responseType: 'stream', proxy: false } as const;
    return (await run(ctx, ({ signal }) => axios.get(url, { ...options, signal }))).data;
  },
  async 'a closure'(ctx, run) {
    const open = await run(ctx, async ({ signal }) => {
      const response = await fetch(url, { signal });
      return () => response.body!;
    });
    return open();
  },
  async 'a listener that keeps no signal'(ctx, run) {
    const { data } = await run(ctx, async (own) => {
      const [response] = await once(request(url).end(), 'response');
      own.signal.addEventListener('abort', response.destroy.bind(response, undefined));
      return { data: response as Body };
    });
    return data;
  },
};

const requestState = { response: {}, endedAfterAnswer: () => false };

describe.each(Object.entries(runners))('%s', (_, run) => {
  test("returns bodies that can be read until the caller's context ends", async () => {
    using ctx = withCancel(background);
    const open = async (client: (typeof clients)[string]) => ({
      body: text(await client(ctx, run)).catch(() => 'cut'),
      res: halfSent.pop()!,
    });
    const pairs = [];
    for (const [name, client] of Object.entries(clients)) {
      pairs.push({ name, read: await open(client), left: await open(client) });
    }
    await heapUsed();
    for (const { name, read } of pairs) {
      read.res.end('second half');
      expect(await read.body, name).toBe('first half, second half');
    }
    ctx.cancel();
    for (const { name, left } of pairs) {
      await eventually(() => expect(left.res.closed, name).toBe(true));
    }
  });

  test.each<[string, number | string, (ctx: Context) => Context]>([
    ['a deadline', '1h', (ctx) => ctx],
    ['a wrapper of a deadline', '1h', (ctx) => Object.create(ctx)],
    ['a request', Infinity, (ctx) => withValue(ctx, requestKey, requestState)],
  ])('stops a read under %s, though its result is garbage', async (_, timeout, wrap) => {
    using ctx = withTimeout(background, timeout);
    const reading = run(wrap(ctx), async (own) => {
      const controller = new AbortController();
      own.signal.addEventListener('abort', () => controller.abort());
      const response = await fetch(url, { signal: controller.signal });
      return { text: response.text.bind(response) };
    }).then((result) => ({ outcome: result.text().catch((error: unknown) => error) }));
    const { outcome } = await reading;
    await heapUsed();
    ctx.cancel();
    expect(await outcome).toBeInstanceOf(Error);
  });

  test('leaves nothing on a long-lived parent once a response is garbage', async () => {
    const { signal } = new AbortController();
    const parent = { deadline: undefined, err: undefined, signal, value: () => undefined };
    const listeners = () => getEventListeners(signal, 'abort').length;
    await run(parent, (own) => fetch(`${url}/whole`, { signal: own.signal })).then((response) => {
      expect(listeners()).toBe(1);
      return response.text();
    });
    await eventually(async () => {
      await heapUsed();
      expect(listeners()).toBe(0);
    });
  });
});

test.each([
  ['a new stream', () => new ReadableStream(), Infinity],
  ['the same client', () => server, Infinity],
  ['a function, under a deadline', () => () => {}, '1h'],
])('tasks that use their signal and return %s run in flat memory', async (_, make, timeout) => {
  using ctx = withTimeout(background, timeout);
  onDone(ctx, () => {});
  const run = async (calls: number) => {
    for (const _ of count(calls))
      await lib.retry(ctx, (own) => own.signal && make(), { attemptTimeout: '1m' });
  };
  await run(5000);
  await heapUsed();
  const before = await heapUsed();
  await run(5000);
  await eventually(async () => expect((await heapUsed()) - before).toBeLessThan(500_000));
});

test.each<[string, (ctx: Context, task: lib.Task<Response>) => Promise<Response>]>([
  ['attemptTimeout', (ctx, task) => lib.retry(ctx, task, { attemptTimeout: '1h' })],
  ["singleflight's timeout", (ctx, task) => lib.singleflight(task, { timeout: '1h' })(ctx, 0)],
])('%s does not limit the reading of a body', async (_, run) => {
  using ctx = withCancel(background);
  let own = background;
  const response = await run(ctx, (given) => fetch(url, { signal: (own = given).signal }));
  using _clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 7_200_000);
  expect(own.err).toBeUndefined();
  halfSent.pop()?.end('second half');
  expect(await response.text()).toBe('first half, second half');
});

describe.each<[string, lib.Task<unknown>]>([
  ['axios', ({ signal }) => axios.get(`${url}/silent`, { signal, proxy: false })],
  [
    "Node's own client, in the body",
    async ({ signal }) =>
      text(
        (
          await once(
            request(url, { signal })
              .on('error', () => {})
              .end(),
            'response',
          )
        )[0],
      ),
  ],
  ['a client that drops the reason', rejectsWith(() => new DOMException('', 'AbortError'))],
])('a deadline that stops %s is recognised', (_, task) => {
  test.each<[string, (ctx: Context) => Promise<unknown>]>([
    ['retry', (ctx) => lib.retry(ctx, task)],
    ['an attempt', () => lib.retry(background, task, { attempts: 1, attemptTimeout: 20 })],
    ['all', (ctx) => lib.all(ctx, [task])],
    ['map', (ctx) => lib.map(ctx, [0], task).next()],
    ['first', (ctx) => lib.first(ctx, [task], { grace: '1h' })],
    [
      'gather',
      (ctx) =>
        lib
          .gather(ctx, [task], { grace: '1h' })
          .then(([only]) => 'reason' in only && Promise.reject(only.reason)),
    ],
  ])('in %s', async (_, run) => {
    await expect(run(withTimeout(background, 20))).rejects.toSatisfy(isDeadlineExceeded);
  });
});

test('a deadline does not keep rows that a forgotten listener holds', async () => {
  using ctx = withTimeout(background, '1h');
  const task = (own: Context) => {
    const rows = Array(1000);
    own.signal.addEventListener('abort', () => rows);
    return rows;
  };
  const held = await lib.retry(ctx, task).then((rows) => new WeakRef(rows));
  await eventually(async () => {
    await heapUsed();
    expect(held.deref()).toBeUndefined();
  });
});

test('a server can still respond to a request whose body map gave up on', async () => {
  const upload = request(url, { method: 'POST' });
  upload.write('the first of many chunks');
  const [response] = await once(upload, 'response');
  expect(response.statusCode).toBe(400);
  upload.destroy();
});
