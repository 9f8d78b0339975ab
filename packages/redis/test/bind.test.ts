import { inspect } from 'node:util';
import { background, withTimeout } from '@ctx/core';
import { describe, expect, test } from 'vitest';
import {
  adopt,
  calls,
  cancellable,
  everyDriver,
  expectWithdrawn,
  failure,
  host,
  useServer,
} from './rig.ts';
import { bind } from '../src/index.ts';

const rig = useServer();

describe.each(everyDriver)('$version', (driver) => {
  test.each([
    {},
    { enableAutoPipelining: true },
    { keyPrefix: 'app:' },
    { stringNumbers: true, showFriendlyErrorStack: true },
    { replyMapping: 'resp3' },
    { protocol: 2 },
  ])('results and keys are those of the bare client with %o', async (options) => {
    const scripts = { pair: { numberOfKeys: 1, lua: 'return {KEYS[1], ARGV[1]}' } };
    const redis = await rig.connect(driver, { ...options, scripts });
    // ioredis 5 itself crashes on an autopipelined callBuffer.
    const bare = await rig.connect(driver, { ...options, scripts, enableAutoPipelining: false });
    const tour = async (client) => {
      await rig.admin.flushall();
      return [
        await client.set('bytes', Buffer.from([0, 255]), 'EX', 100),
        await client.getBuffer('bytes'),
        await client.mset({ a: 1, b: 2 }),
        await client.mget(['a', 'b', 'c']),
        await client.hset('hash', new Map([['f', 'v']])),
        await client.hgetall('hash'),
        await client.hgetallBuffer('hash'),
        await client.call('INCR', 'a'),
        await client.callBuffer('get', ['a']),
        await client.pair('k', 'v'),
        await client.pairBuffer('k', 'v'),
        await client.zadd('scores', 1.5, 'x', 2, 'y'),
        await client.zrange('scores', 0, '-1', 'WITHSCORES'),
        await client.bzpopmin('scores', 1),
        await client.rpush('list', 1, 2, 3, 4),
        await client.blpopBuffer('list', 1),
        await client.call('BLPOP', 'list', 1),
        await client.blmove('list', 'other', 'LEFT', 'RIGHT', 1),
        await client.xadd('stream', '1-1', 'f', 'v'),
        await client.xread('BLOCK', 1, 'STREAMS', 'stream', 0),
        await client.pipeline().get('a').lpop('a').pair('k', 'v').hgetall('hash').exec(),
        await client.pipeline([['incr', 'a']]).exec(),
        await client.pipeline().get('a').multi().incr('a').hgetall('hash').exec().get('a').exec(),
        await client.pipeline().exec(),
        await client.multi().incr('a').getBuffer('a').hgetall('hash').pair('k', 'v').exec(),
        await client.multi([['get', 'a']]).exec(),
        client.multi().get('a').length,
        (await failure(client.multi().call('nonsense').exec())).previousErrors.length,
        (await failure(client.lpop('a'))).message,
        await client.hscanStream('hash').toArray(),
        (await rig.admin.keys('*')).sort(),
      ];
    };
    expect(await tour(bind(cancellable(), redis))).toEqual(await tour(bare));
  });

  test('callbacks get the result or the error', async () => {
    const redis = await rig.connect(driver);
    const ctx = cancellable();
    const viaCallback = (start) => new Promise((resolve) => start((...args) => resolve(args)));
    const bound = bind(ctx, redis);
    expect(await viaCallback((done) => bound.incr('n', done))).toEqual([null, 1]);
    expect(await viaCallback((done) => bound.pipeline().incr('n', done).exec())).toEqual([null, 2]);
    expect(await viaCallback((done) => bound.multi().incr('n').exec(done))).toEqual([
      null,
      [[null, 3]],
    ]);
    ctx.cancel();
    expect(await viaCallback((done) => bound.incr('n', done))).toEqual([ctx.err]);
    expect(await viaCallback((done) => bound.multi().incr('n', done).exec())).toEqual([ctx.err]);
  });

  test.each(['pipeline', 'multi'])(
    "a %s's callbacks run before its exec() settles",
    async (kind) => {
      const redis = await rig.connect(driver);
      const order = async (client) => {
        const seen = [];
        const note = (name) => () => seen.push(name);
        await client[kind]().get('k', note('a')).get('k', note('b')).exec(note('exec'));
        await client[kind]()
          .call('nonsense', note('refused'))
          .exec()
          .catch(() => {});
        return [...seen];
      };
      expect(await order(bind(background, redis))).toEqual(['a', 'b', 'exec', 'refused']);
      expect(await order(redis)).toEqual(['a', 'b', 'exec', 'refused']);
    },
  );

  test("showFriendlyErrorStack leads to the caller's line", async () => {
    const bound = bind(background, await rig.connect(driver, { showFriendlyErrorStack: true }));
    const [[queued]] = await bound.pipeline().set('k').exec();
    for (const { stack } of [await failure(bound.set('k')), queued]) {
      expect(stack.split('\n')[1]).toContain('bind.test.ts');
    }
    expect(bound.pipeline().options.showFriendlyErrorStack).toBe(true);
  });

  test('an ended context starts nothing, not even a lazy connection', async () => {
    const redis = await rig.connect(driver, { lazyConnect: true });
    const ctx = withTimeout(background, 0);
    const bound = bind(ctx, redis);
    for (const call of [bound.set('k', 1), bound.blpop('q', 0), bound.multi().incr('n').exec()]) {
      expect(await failure(call)).toBe(ctx.err);
    }
    expect(redis.status).toBe('wait');
    expect(await bind(background, redis).blpop('q', 0.01)).toBeNull();
  });

  test('commands that change the connection are rejected with advice, and never sent', async () => {
    const redis = await rig.connect(driver);
    const bound = bind(background, redis);
    for (const [call, pointer] of [
      [() => bound.subscribe('c'), /use subscribe\(ctx/],
      [() => bound.psubscribe('c*'), /use psubscribe\(ctx/],
      [() => bound.watch('k'), /use watch\(ctx/],
      [() => bound.call('WATCH', 'k'), /use watch\(ctx/],
      [() => bound.pipeline().set('k', 1).watch('k').exec(), /use watch\(ctx/],
      [() => bound.select(1), /duplicate\(\{ db \}\)/],
      [() => bound.multi([['select', 1]]).exec(), /duplicate\(\{ db \}\)/],
      [() => bound.monitor(), /redis\.monitor\(\)/],
      [() => bound.call('monitor'), /redis\.monitor\(\)/],
      [() => bound.multi({ pipeline: false }), /multi\(\), chain/],
      [() => bound.pipeline().call('MULTI').exec(), /multi\(\), chain/],
      [() => bound.exec(), /multi\(\), chain/],
      [() => bound.multi().multi().exec(), /nested/],
      [() => bound.client('REPLY', 'OFF'), /CLIENT REPLY would change/],
      [() => bound.quit(), /client itself/],
      [() => bound.pipeline().set('k', 1).blpop('q', 0).exec(), /outside the pipeline/],
    ]) {
      const error = await failure(call());
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(pointer);
    }
    expect(await bound.dbsize()).toBe(0);
    expect(await calls(rig.admin, 'watch')).toBe(0);
  });

  test('a wrong context or client is a TypeError that says what to pass', async () => {
    const redis = await rig.connect(driver);
    expect(() => bind(redis)).toThrow(/a context as the first argument/);
    expect(() => bind(AbortSignal.abort(), redis)).toThrow(TypeError);
    expect(() => bind(background)).toThrow(/ioredis client/);
    expect(() => bind(background, bind(background, redis))).toThrow(/ioredis client/);
  });

  test('clients that only look like ioredis get a TypeError that names them', () => {
    const method = () => {};
    expect(() => bind(background, { sendCommand: method, duplicate: method })).toThrow(
      /node-redis/,
    );
    expect(() => bind(background, { defineCommand: method, duplicate: method })).toThrow(
      /ioredis-mock/,
    );
  });

  test('a bound client cannot be taken for connection options, but can be logged', async () => {
    const bound = bind(background, await rig.connect(driver));
    for (const read of [
      () => ({ ...bound }),
      () => Object.assign({}, bound),
      () => bound.host,
      () => adopt(new driver.Redis(bound, rig.server.port, host)),
    ]) {
      expect(read).toThrow(/read as connection options.*the ioredis client itself/);
    }
    expect(JSON.stringify(bound)).toBe('{}');
    expect(Object.entries(bound)).toEqual([]);
  });

  test('a bound client can be awaited and printed, and offers nothing but commands', async () => {
    const bound = bind(background, await rig.connect(driver));
    expect(await Promise.resolve(bound)).toBe(bound);
    expect(inspect(bound)).toBe('Bound {}');
    expect(bound.disconnect).toBeUndefined();
    expect(bound.on).toBeUndefined();
    expect(bound.nonsense).toBeUndefined();
  });

  test('a scan stream fails with the context', async () => {
    const redis = await rig.connect(driver);
    await redis.mset(Array.from({ length: 400 }, (_, n) => n));
    const ctx = cancellable();
    await expectWithdrawn(ctx, bind(ctx, redis).scanStream({ count: 1 }).toArray());
  });

  test('with autopipelining, commands of one turn share a packet and keep their order', async () => {
    const { redis, proxy } = await rig.connectFaulty(driver, { enableAutoPipelining: true });
    let packets = 0;
    proxy.rule = (_, to) => {
      if (to === 'server') packets++;
      return 'pass';
    };
    const bound = bind(background, redis);
    expect(await Promise.all([bound.incr('n'), bound.incr('n'), bound.incr('n')])).toEqual([
      1, 2, 3,
    ]);
    expect(packets).toBe(1);
    expect(await Promise.all([redis.incr('n'), bound.incr('n')])).toEqual([4, 5]);
    expect(await Promise.all([bound.incr('n'), redis.incr('n')])).toEqual([6, 7]);
  });
});
