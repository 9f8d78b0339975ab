import { background, done } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import {
  blocked,
  calls,
  cancellable,
  drivers,
  expectUnknown,
  expectWithdrawn,
  failure,
  useServer,
} from './rig.ts';
import { bind, configure, watch } from '../src/index.ts';

const rig = useServer();
const commit = (_, client) => client.multi().set('k', 'mine').exec();

describe.each(drivers)('$version', (driver) => {
  test('concurrent transactions lose no update, with prefix and scripts', async () => {
    const redis = await rig.connect(driver, { keyPrefix: 'p:' });
    redis.defineCommand('read', { numberOfKeys: 1, lua: 'return redis.call("get", KEYS[1])' });
    configure(redis, { maxBlocking: 4 });
    const step = async (_, client) =>
      client
        .multi()
        .set('n', Number(await client.read('n')) + 1)
        .exec();
    const increment = async () => (await watch(background, redis, 'n', step)) ?? increment();
    await Promise.all(Array.from({ length: 20 }, increment));
    expect(await rig.admin.get('p:n')).toBe('20');
    await rig.settlesAt(5);
  });

  test.each([
    ['multi', (client, n) => client.multi().set('n', n).exec()],
    [
      'a pipeline',
      async (client, n) => (await client.pipeline().multi().set('n', n).exec().exec())[2][1],
    ],
  ])('a callback that tries again through %s is watched again', async (_, write) => {
    const redis = await rig.connect(driver, { keyPrefix: 'p:' });
    let tries = 0;
    await watch(background, redis, 'n', async (_, client) => {
      for (let result = null; result === null; ) {
        const n = Number(await client.get('n'));
        if (++tries <= 3) await redis.incr('n');
        result = await write(client, n + 10);
      }
    });
    expect(tries).toBe(4);
    expect(await redis.get('n')).toBe('13');
  });

  test("another caller's EXEC does not clear the watch", async () => {
    const redis = await rig.connect(driver);
    const result = await watch(background, redis, ['k'], async (ctx, client) => {
      await bind(ctx, redis).multi().get('x').exec();
      await redis.set('k', 'theirs');
      return commit(ctx, client);
    });
    expect(result).toBeNull();
  });

  test('after a disconnect the transaction fails instead of running unwatched', async () => {
    const { redis, goDown, comeBack } = await rig.connectFaulty(driver);
    const outcome = watch(background, redis, ['k'], async (ctx, client) => {
      await goDown();
      await comeBack();
      return commit(ctx, client);
    });
    await expect(outcome).rejects.toThrow('Connection is closed.');
    expect(await redis.get('k')).toBeNull();
  });

  test('a cancel frees the connection without waiting for the callback, which can write no more', async () => {
    const redis = await rig.connect(driver);
    configure(redis, { maxBlocking: 1 });
    const ctx = cancellable();
    const entered = Promise.withResolvers();
    const outcome = watch(ctx, redis, ['old'], (_, client) => {
      entered.resolve(client);
      return new Promise(() => {});
    });
    const stale = await entered.promise;
    await expectWithdrawn(ctx, outcome);
    await watch(background, redis, ['k'], async (inner, client) => {
      expect(await failure(stale.set('k', 'stale'))).toBe(ctx.err);
      await redis.set('old', 'changed');
      expect(await commit(inner, client)).toEqual([[null, 'OK']]);
    });
    await rig.settlesAt(2);
  });

  test('an EXEC that was sent is awaited, and never reported as ctx.err', async () => {
    const redis = await rig.connect(driver);
    const commitThen = (next) => {
      const ctx = cancellable();
      return watch(ctx, redis, ['k'], async (inner, client) => {
        const sent = commit(inner, client);
        ctx.cancel();
        return next(await sent, client);
      });
    };
    expect(await commitThen((result) => result)).toEqual([[null, 'OK']]);
    await expectUnknown(commitThen((_, client) => client.get('k')));
  });

  test("the callback's error passes through, and its context and client end with it", async () => {
    const redis = await rig.connect(driver);
    const error = new Error('mine');
    let kept;
    const outcome = watch(background, redis, ['k'], (ctx, client) => {
      kept = { ctx, client };
      throw error;
    });
    expect(await failure(outcome)).toBe(error);
    expect(await failure(kept.client.get('k'))).toBe(await done(kept.ctx));
    await eventually(async () => expect(await calls(rig.admin, 'unwatch')).toBe(1));
  });

  test('blocked consumers do not starve it, and quit() ends it', async () => {
    const redis = await rig.connect(driver);
    configure(redis, { maxBlocking: 1 });
    void failure(bind(background, redis).blpop('q', 0));
    await blocked(rig.admin);
    const outcome = watch(background, redis, ['k'], async (_, client) => {
      expect(await client.pipeline().get('k').wait(0, 0).exec()).toHaveLength(2);
      await redis.quit();
      await new Promise(() => {});
    });
    await expect(outcome).rejects.toThrow('Connection is closed.');
    await rig.settlesAt(0);
  });

  test('bad arguments and an ended context start nothing', async () => {
    const redis = await rig.connect(driver);
    await expect(watch(redis, ['k'], commit)).rejects.toThrow(/context/);
    await expect(watch(background, redis, [], commit)).rejects.toThrow(/keys to watch/);
    await expect(watch(background, redis, ['k'])).rejects.toThrow(/callback/);
    const ctx = cancellable();
    await expectWithdrawn(ctx, watch(ctx, redis, ['k'], commit));
    expect(await calls(rig.admin, 'watch')).toBe(0);
  });
});
