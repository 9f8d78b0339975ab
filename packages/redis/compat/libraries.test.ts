import { AsyncLocalStorage } from 'node:async_hooks';
import { background } from '@ctx/core';
import { Redlock } from '@sesamecare-oss/redlock';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import CallbackRedlock from 'redlock';
import { describe, expect, test } from 'vitest';
import { bind } from '../src/index.ts';
import { cancellable, drivers, expectWithdrawn, failure, useServer } from '../test/rig.ts';

const rig = useServer();
const storage = new AsyncLocalStorage();
const current = () => storage.getStore();

describe.each(drivers)('$version', (driver) => {
  test.each([0, 60])('rate-limiter-flexible counts, with a duration of %i', async (duration) => {
    const storeClient = bind(current, await rig.connect(driver));
    const limiter = new RateLimiterRedis({ storeClient, points: 3, duration, keyPrefix: 'rl' });
    const consume = () => storage.run(cancellable(), () => limiter.consume('user'));
    const outcomes = await Promise.allSettled(Array.from({ length: 5 }, consume));
    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(3);
    expect(await rig.admin.get('rl:user')).toBe('5');
    await limiter.reward('user', 4);
    expect((await limiter.get('user')).remainingPoints).toBe(2);
    await limiter.block('user', 60);
    expect((await failure(consume())).msBeforeNext).toBeGreaterThan(0);
    expect(await limiter.delete('user')).toBe(true);
  });

  test("rate-limiter-flexible's calls end with their own request, and it sees an outage", async () => {
    const { redis, goDown, comeBack } = await rig.connectFaulty(driver);
    const options = { storeClient: bind(current, redis), points: 9, duration: 60, keyPrefix: 'rl' };
    const limiter = new RateLimiterRedis(options);
    const impatient = new RateLimiterRedis({ ...options, rejectIfRedisNotReady: true });
    await goDown();
    await expect(impatient.consume('user')).rejects.toThrow(/not ready/);
    const [leaving, staying] = [cancellable(), cancellable()];
    const calls = [leaving, staying].map((ctx) => storage.run(ctx, () => limiter.consume('user')));
    await expectWithdrawn(leaving, calls[0]);
    await comeBack();
    expect((await calls[1]).consumedPoints).toBe(1);
  });

  test.each([
    ['@sesamecare-oss/redlock', Redlock, 'acquire', 'release'],
    ['redlock', CallbackRedlock, 'lock', 'unlock'],
  ])('%s locks, extends and unlocks', async (_, Library, acquire, release) => {
    const redis = await rig.connect(driver);
    const locks = new Library([bind(current, redis)], { retryCount: 0 });
    const rivals = new Library([bind(background, redis)], { retryCount: 0 });
    const lock = await storage.run(cancellable(), () => locks[acquire](['door'], 60_000));
    await expect(rivals[acquire](['door'], 60_000)).rejects.toThrow();
    const extended = await lock.extend(600_000);
    expect(await rig.admin.ttl('door')).toBeGreaterThan(60);
    await extended[release]();
    const ended = cancellable();
    ended.cancel();
    await expect(storage.run(ended, () => locks[acquire](['door'], 60_000))).rejects.toThrow();
    expect(await rig.admin.exists('door')).toBe(0);
  });
});
