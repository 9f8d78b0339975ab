import { EventEmitter, getEventListeners, on } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { Readable } from 'node:stream';
import { background, withTimeout } from '@ctx/core';
import { eventually, rejection, seededRandom, stressSize } from '@ctx/testing';
import * as undici from 'undici';
import { describe, expect, test } from 'vitest';
import { bind, fetch } from '../src/index.ts';
import { allSenders, cancellable, listen, startOrigin } from './rig.ts';

const CHUNK = Buffer.alloc(16_384);
const turn = () => new Promise(setImmediate);
const post = (body: unknown, rest?: object) =>
  ({ method: 'POST', body, duplex: 'half', ...rest }) as RequestInit;

/** A stream that never ends: it goes on giving, or stalls after one chunk. */
function webStream(stalls = false) {
  const state = { reads: 0, isClosed: false, reason: undefined as unknown };
  const body = new ReadableStream({
    async pull(controller) {
      await (state.reads++ > 0 && stalls ? new Promise(() => {}) : turn());
      controller.enqueue(CHUNK);
    },
    cancel: (reason) => void Object.assign(state, { isClosed: true, reason }),
  });
  return { body, state, isClosed: () => state.isClosed };
}

const sources: Record<string, () => { body: unknown; isClosed(): boolean }> = {
  'an endless web stream': () => webStream(),
  'a stalled web stream': () => webStream(true),
  'an endless Node stream': () => {
    const body: Readable = new Readable({ read: () => void turn().then(() => body.push(CHUNK)) });
    return { body, isClosed: () => body.closed };
  },
  'a stalled Node stream': () => {
    const body = new Readable({ read() {} });
    body.push(CHUNK);
    return { body, isClosed: () => body.closed };
  },
  'an endless generator': () => {
    let isClosed = false;
    const body = (async function* () {
      try {
        for (;;) yield await turn().then(() => CHUNK);
      } finally {
        isClosed = true;
      }
    })();
    // A source that has not begun has nothing to close.
    void body.next();
    return { body, isClosed: () => isClosed };
  },
  'a stalled iterator': () => {
    const emitter = new EventEmitter();
    const events = on(emitter, 'data');
    emitter.emit('data');
    const next = async () => ({ ...(await events.next()), value: CHUNK });
    const body = { [Symbol.asyncIterator]: () => ({ next, return: () => events.return?.() }) };
    return { body, isClosed: () => emitter.listenerCount('data') === 0 };
  },
};

describe.each(allSenders)('%s', (_, send) => {
  test.each(Object.entries(sources))('%s is closed in every phase', async (_, make) => {
    const [origin, silent] = [await startOrigin(), await listen(createTcpServer())];
    const phases: [url: string, isReached: (() => void) | undefined][] = [
      [origin.url, undefined],
      [origin.url, () => {}],
      [`https://127.0.0.1:${silent.port}`, () => expect(silent.accepted).toBe(1)],
      [`${origin.url}/hang`, () => expect(origin.paths()).toContain('/hang')],
    ];
    for (const [url, isReached] of phases) {
      const [ctx, source] = [cancellable(), make()];
      if (!isReached) ctx.cancel();
      const call = rejection(send(ctx, url, post(source.body)));
      if (isReached) await eventually(isReached);
      ctx.cancel();
      expect(await call).toBe(ctx.err);
      await eventually(() => expect(source.isClosed()).toBe(true));
    }
    await eventually(() => expect(origin.seen.at(-1)?.socket.destroyed).toBe(true));
    expect(origin.seen.at(-1)?.complete).toBe(false);
  });

  test('a file is closed when the context or the signal has already ended', async () => {
    const { url } = await startOrigin();
    const [early, late] = [
      createReadStream(import.meta.filename),
      createReadStream(import.meta.filename),
    ];
    const ctx = withTimeout(background, 0);
    expect(await rejection(send(ctx, url, post(early)))).toBe(ctx.err);
    const signal = AbortSignal.abort('enough');
    expect(await rejection(send(background, url, post(late, { signal })))).toBe('enough');
    await eventually(() => expect(early.closed).toBe(true));
    await eventually(() => expect(late.closed).toBe(true));
  });

  test('an upload that goes on beside the response is closed with it', async () => {
    const [origin, ctx, source] = [await startOrigin(), cancellable(), webStream(true)];
    const reading = rejection((await send(ctx, `${origin.url}/drip`, post(source.body))).text());
    ctx.cancel();
    expect(await reading).toBe(ctx.err);
    await eventually(() => expect(source.state.reason).toBe(ctx.err));
  });

  test('an upload is closed when its connection fails', async () => {
    const [origin, source] = [await startOrigin(), webStream()];
    await rejection(send(background, `${origin.url}/reset`, post(source.body)));
    await eventually(() => expect(source.isClosed()).toBe(true));
  });

  test('a stream can be used again after a wrong argument', async () => {
    const [origin, body] = [await startOrigin(), new Blob(['kept']).stream()];
    await expect(send(background, 'not a url', post(body))).rejects.toThrow(/URL/);
    const { signal } = new AbortController();
    const response = await send(background, `${origin.url}/echo`, post(body, { signal }));
    expect(JSON.parse(await response.text()).body).toBe('kept');
    await eventually(() => expect(getEventListeners(signal, 'abort')).toEqual([]));
  });

  test('a proxy whose upload is cancelled can still respond to its own client', async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const proxy = await listen(
      createServer((req, res) => {
        send(ctx, `${origin.url}/hang`, post(req)).catch(() => res.writeHead(504).end());
      }),
    );
    const body = new Readable({ read() {} });
    body.push('some');
    const answer = undici.request(proxy.url, { method: 'POST', body });
    await eventually(() => expect(origin.seen).toHaveLength(1));
    ctx.cancel();
    expect((await answer).statusCode).toBe(504);
  });

  // A rejection that nobody handles fails the run, as it would end a process.
  test('a cancel at any moment of any upload rejects with ctx.err alone', async () => {
    const [origin, random] = [await startOrigin(), seededRandom()];
    const large = new Blob([Buffer.alloc(2 ** 21)]);
    const form = new FormData();
    form.append('file', large);
    const kinds = [
      ...Object.values(sources),
      ...[large, form, 'text'].map((body) => () => ({ body, isClosed: () => true })),
    ];
    for (let round = 0; round < stressSize(45, 1_000); round++) {
      const [ctx, source] = [cancellable(), (kinds[round % kinds.length] as (typeof kinds)[0])()];
      const call = rejection(send(ctx, `${origin.url}/hang`, post(source.body)));
      for (let turns = random() * 8; turns > 3; turns--) await turn();
      for (let ticks = random() * 30; ticks > 1; ticks--) await Promise.resolve();
      ctx.cancel();
      expect(await call).toBe(ctx.err);
      await eventually(() => expect(source.isClosed()).toBe(true));
    }
  });

  test.each(['alone', 'in a form'])('a large Blob %s is read no further', async (place) => {
    const [origin, ctx, source] = [await startOrigin(), cancellable(), webStream()];
    const file = new (class extends File {
      override stream = () => source.body;
    })([Buffer.alloc(2 ** 24)], 'large');
    const form = new FormData();
    form.append('file', file);
    const call = rejection(send(ctx, `${origin.url}/hang`, post(place === 'alone' ? file : form)));
    await eventually(() => expect(source.state.reads).toBeGreaterThan(2));
    ctx.cancel();
    expect(await call).toBe(ctx.err);
    await eventually(() => expect(source.isClosed()).toBe(true));
  });
});

describe.each([
  ['fetch', Request, fetch],
  ["fetch, undici's Request", undici.Request, fetch],
  ['bind', Request, (ctx, input) => bind(ctx)(input as Request)],
] as [string, typeof Request, typeof fetch][])('%s', (_, Kind, send) => {
  test.each(['before', 'during'])("a Request's stream is closed %s the upload", async (when) => {
    const [origin, ctx, source] = [await startOrigin(), cancellable(), webStream()];
    if (when === 'before') ctx.cancel();
    const call = rejection(send(ctx, new Kind(`${origin.url}/hang`, post(source.body))));
    if (when === 'during') await eventually(() => expect(origin.seen).toHaveLength(1));
    ctx.cancel();
    expect(await call).toBe(ctx.err);
    await eventually(() => expect(source.state.reason).toBe(ctx.err));
  });
});
