import { setTimeout as sleep } from 'node:timers/promises';
import { background } from '@ctx/core';
import { eventually, seed } from '@ctx/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calls, cancellable, drivers, expectWithdrawn, failure, useServer } from './rig.ts';
import { psubscribe, subscribe } from '../src/index.ts';

const rig = useServer();
const next = async (messages) => (await messages[Symbol.asyncIterator]().next()).value;
const channelsBecome = (names) =>
  eventually(async () => expect((await rig.admin.pubsub('CHANNELS')).sort()).toEqual(names));

describe.each(drivers)('$version', (driver) => {
  test('subscriptions share one connection, and the client stays usable', async () => {
    const redis = await rig.connect(driver);
    const ctx = cancellable();
    const [one, two, pattern] = await Promise.all([
      subscribe(ctx, redis, 'a', 'a'),
      subscribe(ctx, redis, 'a', 'b'),
      psubscribe(ctx, redis, 'b*'),
    ]);
    await redis.pipeline().publish('b', '').publish('a', 'é').exec();
    expect(await next(one)).toEqual({ channel: 'a', message: 'é' });
    expect(await next(two)).toEqual({ channel: 'b', message: '' });
    expect(await next(two)).toEqual({ channel: 'a', message: 'é' });
    expect(await next(pattern)).toEqual({ channel: 'b', message: '', pattern: 'b*' });
    await rig.settlesAt(2);
  });

  test('break and cancel each give up only what nobody else listens to', async () => {
    const redis = await rig.connect(driver);
    const ctx = cancellable();
    const staying = await subscribe(ctx, redis, 'a');
    const leaving = [await subscribe(ctx, redis, 'a', 'b'), await psubscribe(ctx, redis, 'b*')];
    await redis.publish('b', 'bye');
    for (const messages of leaving) for await (const _ of messages) break;
    await channelsBecome(['a']);
    await eventually(async () => expect(await rig.admin.pubsub('NUMPAT')).toBe(0));
    await redis.publish('a', 'still here');
    expect((await next(staying)).message).toBe('still here');
    await expectWithdrawn(ctx, next(staying));
    await rig.settlesAt(1);
  });

  test('no message is delivered after a cancel in the loop', async () => {
    const redis = await rig.connect(driver);
    const ctx = cancellable();
    const messages = await subscribe(ctx, redis, 'a');
    await redis.multi().publish('a', '1').publish('a', '2').exec();
    await next(messages);
    ctx.cancel();
    expect(await failure(next(messages))).toBe(ctx.err);
  });

  test('a subscription that is cancelled before its confirmation leaves nothing', async () => {
    const { redis, hold } = await rig.connectFaulty(driver);
    const release = hold('client', /subscribe/);
    const ctx = cancellable();
    const pending = subscribe(ctx, redis, 'a');
    await channelsBecome(['a']);
    await expectWithdrawn(ctx, pending);
    release();
    await rig.settlesAt(1);
  });

  test.each([
    { count: 10_000, size: 1 },
    { count: 32, size: 2 ** 20 },
  ])('a slow reader gets $count buffered messages and then an error', async ({ count, size }) => {
    const redis = await rig.connect(driver);
    const ctx = cancellable();
    const slow = await subscribe(ctx, redis, 'a');
    const fast = await subscribe(ctx, redis, 'a');
    const batch = Array(size > 1 ? 1 : 1000).fill(['publish', 'a', 'x'.repeat(size)]);
    for (let sent = 0; sent <= count; sent += batch.length) {
      await redis.pipeline(batch).exec();
      for (const _ of batch) await next(fast);
    }
    for (let read = 0; read < count; read++) await next(slow);
    await expect(next(slow)).rejects.toThrow(/too slow.*10,000 messages or 32 MiB/);
    expect(await next(slow)).toBeUndefined();
  });

  test('any bytes arrive intact, each subscription with a copy of its own', async () => {
    const redis = await rig.connect(driver);
    const ctx = cancellable();
    const one = await subscribe(ctx, redis, 'é', { binary: true });
    const two = await subscribe(ctx, redis, 'é', { binary: true });
    const pattern = await psubscribe(ctx, redis, 'é*', { binary: true });
    const text = await subscribe(ctx, redis, 'é', {});
    const arrives = async (bytes) => {
      const message = Buffer.from(bytes);
      await redis.publish('é', message);
      (await next(one)).message.fill(0);
      expect(await next(two)).toEqual({ channel: 'é', message });
      expect(await next(pattern)).toEqual({ channel: 'é', message, pattern: 'é*' });
      expect((await next(text)).message).toBe(message.toString());
    };
    await fc.assert(fc.asyncProperty(fc.uint8Array(), arrives), { seed, numRuns: 20 });
  });

  test.each([
    [{ maxMessages: 3 }, /3 messages or 32 MiB/],
    [{ maxBytes: 15, maxMessages: 1000 }, /1,000 messages or 15 bytes/],
  ])('with %o the buffer holds three messages', async (options, problem) => {
    const redis = await rig.connect(driver);
    const messages = await subscribe(cancellable(), redis, 'a', options);
    await redis.pipeline(Array(4).fill(['publish', 'a', 'éé'])).exec();
    await channelsBecome([]);
    for (let read = 0; read < 3; read++) await next(messages);
    await expect(next(messages)).rejects.toThrow(problem);
  });

  test('it subscribes again after an outage, and ends with the client', async () => {
    const { redis, goDown, comeBack } = await rig.connectFaulty(driver);
    const messages = await subscribe(background, redis, 'a');
    await goDown();
    await channelsBecome([]);
    await comeBack();
    await channelsBecome(['a']);
    await redis.publish('a', 'back');
    expect((await next(messages)).message).toBe('back');
    await redis.quit();
    await expect(next(messages)).rejects.toThrow('Connection is closed.');
    await rig.settlesAt(0);
  });

  test('a client that is closed during an outage ends its subscriptions', async () => {
    const { redis, goDown } = await rig.connectFaulty(driver, { retryStrategy: () => 60_000 });
    const messages = await subscribe(background, redis, 'a');
    await goDown();
    await sleep(120); // Time to try subscribing again, which must not get in the way.
    await redis.quit();
    await expect(next(messages)).rejects.toThrow('Connection is closed.');
  });

  test('a denied channel or an unreachable server fails only the new subscription', async () => {
    const login = await rig.restricted();
    await rig.admin.acl('SETUSER', 'app', 'resetchannels', '&a');
    const { redis, goDown, comeBack } = await rig.connectFaulty(driver, {
      ...login,
      enableOfflineQueue: false,
    });
    const allowed = await subscribe(cancellable(), redis, 'a');
    await expect(subscribe(background, redis, 'a', 'secret')).rejects.toThrow(/NOPERM/);
    await goDown();
    await expect(subscribe(background, redis, 'b')).rejects.toThrow(/enableOfflineQueue/);
    await comeBack();
    await eventually(async () => expect(await redis.publish('a', 'fine')).toBe(1));
    expect((await next(allowed)).message).toBe('fine');
  });

  test('bad arguments are rejected', async () => {
    const redis = await rig.connect(driver);
    await expect(subscribe(redis, 'a')).rejects.toThrow(/context/);
    await expect(subscribe(background, redis)).rejects.toThrow(/expected channels/);
    await expect(psubscribe(background, redis, ['a'])).rejects.toThrow(/expected patterns/);
    await expect(subscribe(background, redis, { binary: true })).rejects.toThrow(/channels/);
    for (const [options, problem] of [
      [{ buffer: true }, /unknown option buffer/],
      [{ binary: 'yes' }, /true or false/],
      [{ maxMessages: 0 }, /maxMessages must be a positive integer/],
      [{ maxBytes: '1mb' }, /maxBytes must be .* got '1mb'/],
    ]) {
      await expect(subscribe(background, redis, 'a', options)).rejects.toThrow(problem);
    }
    expect(await calls(rig.admin, 'subscribe')).toBe(0);
  });
});
