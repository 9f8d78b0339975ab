import { createServer } from 'node:net';
import { Readable } from 'node:stream';
import { background, CanceledError, type Context, isCanceled, withTimeout } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { eventually, rejection } from '@ctx/testing';
import * as undici from 'undici';
import { describe, expect, test } from 'vitest';
import { fetch } from '../src/index.ts';
import { agent, allSenders, cancellable, listen, recordCuts, senders, startOrigin } from './rig.ts';

describe.each(allSenders)('%s', (name, send) => {
  const call = `fetch ${name === 'request' ? 'request' : 'fetch'}`;

  test('a cut is reported once, in its phase and in the async context of its caller', async () => {
    const [origin, ctx, callers] = [await startOrigin(), cancellable(), [] as unknown[]];
    const cuts = recordCuts(() => callers.push(current()));
    const body = new Readable({ read() {} });
    body.push('some');
    const calls = runWith(ctx, () => [
      send(ctx, `${origin.url}/hang`, { signal: ctx.signal }),
      send(ctx, `${origin.url}/hang`, { method: 'POST', body, duplex: 'half' }),
      send(ctx, `${origin.url}/drip`),
    ]);
    const reading = (await calls.pop())?.text();
    const errors = Promise.all(
      [...calls, reading].map((each) => rejection(each as Promise<never>)),
    );
    await eventually(() => expect(origin.seen).toHaveLength(3));
    runWith(background, () => ctx.cancel());
    for (const error of await errors) expect(error).toBe(ctx.err);
    expect(cuts.toSorted()).toEqual([
      `${call}, reading the response: stopped`,
      `${call}, sending the request: unknown`,
      `${call}, waiting for the response: unknown`,
    ]);
    expect(callers.map((caller) => caller === ctx)).toEqual([true, true, true]);
    expect((ctx.err as { cut?: string[] }).cut).toHaveLength(3);
  });

  test('a call that is over, never started or ended by its own signal is not reported', async () => {
    const [origin, ctx, cuts] = [await startOrigin(), cancellable(), recordCuts()];
    await (await send(ctx, origin.url)).text();
    const unread = await send(ctx, origin.url);
    const controller = new AbortController();
    const aborted = rejection(send(ctx, `${origin.url}/hang`, { signal: controller.signal }));
    await eventually(() => expect(origin.seen).toHaveLength(3));
    controller.abort();
    await aborted;
    ctx.cancel();
    await rejection(send(ctx, origin.url));
    expect(cuts).toEqual([]);
    expect(unread.status).toBe(200);
  });

  test.each(['the context', 'its signal'])("%s's error keeps its stack", async (by) => {
    const [origin, controller] = [await startOrigin(), new AbortController()];
    // Hand-written, so that its error has frames to lose.
    const error = new CanceledError();
    const { signal } = controller;
    const ctx = {
      signal,
      deadline: undefined,
      value: () => undefined,
      get err() {
        return signal.reason;
      },
    } as Context;
    const { stack } = error;
    const url = `${origin.url}/hang`;
    const call = rejection(
      by === 'the context' ? send(ctx, url) : send(background, url, { signal }),
    );
    await eventually(() => expect(origin.seen).toHaveLength(1));
    controller.abort(error);
    expect(await call).toBe(error);
    await eventually(() => expect(origin.seen[0]?.socket.destroyed).toBe(true));
    expect(error.stack).toBe(stack);
  });
});

describe.each(senders)('%s', (name, send) => {
  test('a call that has no connection yet is reported as withdrawn', async () => {
    const [origin, ctx, cuts] = [await startOrigin(), cancellable(), recordCuts()];
    const dispatcher = agent({ connections: 1 });
    send(cancellable(), `${origin.url}/hang`, { dispatcher }).catch(() => {});
    await eventually(() => expect(origin.seen).toHaveLength(1));
    const deadline = withTimeout(ctx, '20ms');
    await rejection(send(deadline, origin.url, { dispatcher }));
    expect(cuts).toEqual([`fetch ${name}, waiting for a connection: withdrawn`]);
  });

  // undici 7.0 has no `deduplicate`.
  if (!('deduplicate' in undici.interceptors)) return;
  test("a call that shares a cancelled request does not get the other's error", async () => {
    const [origin, ctx] = [await startOrigin(), cancellable()];
    const dispatcher = agent().compose(undici.interceptors.deduplicate());
    const first = rejection(send(ctx, `${origin.url}/hang`, { dispatcher }));
    const second = rejection(send(background, `${origin.url}/hang`, { dispatcher }));
    await eventually(() => expect(origin.seen).toHaveLength(1));
    ctx.cancel();
    expect(await first).toBe(ctx.err);
    expect(isCanceled(await second)).toBe(false);
  });
});

test('a call that waits for a connection after a redirect is not withdrawn', async () => {
  const [origin, silent] = [await startOrigin(), await listen(createServer())];
  const [ctx, cuts] = [cancellable(), recordCuts()];
  const url = `${origin.url}/redirect?to=https://127.0.0.1:${silent.port}`;
  const call = rejection(fetch(ctx, url, { dispatcher: agent() }));
  await eventually(() => expect(silent.accepted).toBe(1));
  ctx.cancel();
  await call;
  expect(cuts).toEqual(['fetch fetch, waiting for a connection: unknown']);
});
