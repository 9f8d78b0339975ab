import { PassThrough } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { type Context, DeadlineExceededError, done } from '@ctx/core';
import { expect, test } from 'vitest';
import { read } from './client.ts';
import { causeOf, type Framework, starter } from './frameworks.ts';

const never = () => new Promise<never>(() => {});
const TEXT = { 'content-type': 'application/x-text' };

/** Gives a token at once and then waits. As an LLM's SDK does, it ends cleanly on an abort. */
async function* stalling(ctx: Context) {
  yield 'half';
  await done(ctx);
}

/** `responseTimeout` and `idleTimeout` stop what is stuck, in any framework. */
export function limitsContract(...[, protocol, mount]: Framework) {
  const start = starter(protocol, mount);

  test('a read that does not begin in time gets 504, from a labelled error but no deadline', async () => {
    let labelAtAbort: unknown;
    const { get, arrival } = await start({
      route(ctx) {
        ctx.signal.addEventListener('abort', () => (labelAtAbort = ctx.signal.reason.label));
        return never();
      },
      options: { responseTimeout: '30ms' },
    });
    expect((await get()).status).toBe(504);
    const ctx = await arrival();
    expect(ctx.deadline).toBeUndefined();
    expect(ctx.err).toBeInstanceOf(DeadlineExceededError);
    expect(ctx.err).toMatchObject({ timeout: '30ms', cause: { code: 'RESPONSE_TIMEOUT' } });
    expect(labelAtAbort).toBe("the server's responseTimeout");
  });

  test('a write is not stopped by either limit', async () => {
    const { open } = await start({
      async *route() {
        await delay(15);
        yield 'a';
        await delay(15);
        yield 'b';
      },
      options: { responseTimeout: 1, idleTimeout: 1 },
    });
    const sent = open('POST', TEXT);
    sent.upload.end('body');
    expect(await read(sent)).toMatchObject({ status: 200, text: 'ab' });
  });

  test('a stream that falls silent is broken off, and is never a clean 200', async () => {
    const { get, arrival } = await start({
      route: stalling,
      options: { responseTimeout: '1h', idleTimeout: '40ms' },
    });
    await expect(get()).rejects.toThrow();
    expect(await causeOf(await arrival())).toBe('IDLE_TIMEOUT');
  });
}

export const LIMIT = 400;

/** Yields for over twice `LIMIT`, with pauses far below it. */
export async function* trickle() {
  for (let count = 0; count < 30; count++) {
    yield 'x';
    await delay(30);
  }
}

/** Neither limit stops what is moving. These have to outlast a limit, so they are slow. */
export function movingContract(...[, protocol, mount]: Framework) {
  const start = starter(protocol, mount);
  const both = { responseTimeout: LIMIT, idleTimeout: LIMIT };

  test('a download, an upload and a slow reader all outlast both limits', async () => {
    const download = await start({ route: trickle, options: both });
    const downloaded = download.get();

    const upload = await start({
      route: (_ctx, readBody) => readBody(),
      options: { ...both, interruptible: true },
    });
    const sending = upload.open('POST', TEXT);
    const uploaded = read(sending);

    const chunk = 'x'.repeat(2 ** 20);
    const large = await start({
      async *route() {
        for (let count = 0; count < 24; count++) yield chunk;
      },
      options: both,
    });
    const unread = large.start({ 'accept-encoding': 'identity' });

    for await (const piece of trickle()) sending.upload.write(piece);
    sending.upload.end();
    expect((await downloaded).text).toHaveLength(30);
    expect((await uploaded).text).toHaveLength(30);
    expect((await read(unread)).text.length).toBe(24 * chunk.length);
  });

  test('responseTimeout alone leaves a silent stream open, but stops a stalled upload', async () => {
    const events = new PassThrough();
    events.write('first ');
    const stream = await start({ route: () => events, options: { responseTimeout: LIMIT } });
    const received = stream.get();
    await stream.arrival();

    const upload = await start({
      route: (_ctx, readBody) => readBody(),
      options: { responseTimeout: LIMIT, interruptible: true },
    });
    const stalled = upload.open('POST', TEXT);
    stalled.upload.write('x');
    expect((await stalled.response).status).toBe(504);
    events.end('last');
    expect((await received).text).toBe('first last');
  });
}
