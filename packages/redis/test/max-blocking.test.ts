import { background } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import {
  blocked,
  calls,
  cancellable,
  drivers,
  expectWithdrawn,
  failure,
  useServer,
} from './rig.ts';
import { bind, configure } from '../src/index.ts';

const rig = useServer();
const fromNow = (bound) => bound.xread('BLOCK', 0, 'STREAMS', 's', '$');
const entry = (id) => [['p:s', [[id, ['f', 'v']]]]];

/** A client whose only blocking connection stays in use. */
async function connectFull(driver, options) {
  const redis = await rig.connect(driver, { keyPrefix: 'p:', ...options });
  configure(redis, { maxBlocking: 1 });
  const bound = bind(cancellable(), redis);
  void failure(bound.blpop('never', 0));
  await blocked(rig.admin);
  return { redis, bound };
}

describe.each(drivers)('$version', (driver) => {
  test.each([false, true])(
    'readers past maxBlocking start from the moment of their call, autopipelining %s',
    async (enableAutoPipelining) => {
      const redis = await rig.connect(driver, { keyPrefix: 'p:', enableAutoPipelining });
      configure(redis, { maxBlocking: 2 });
      const [, reads] = await Promise.all([
        redis.xadd('s', '1-1', 'f', 'v'),
        Promise.all([1, 2, 3, 4, 5].map(() => fromNow(bind(cancellable(), redis)))),
        redis.xadd('s', '2-1', 'f', 'v'),
      ]);
      expect(reads).toEqual(Array(5).fill(entry('2-1')));
    },
  );

  test('a reader whose starting point cannot be fixed is rejected rather than kept waiting', async () => {
    const { bound } = await connectFull(driver, await rig.restricted('-xrevrange'));
    await expect(fromNow(bound)).rejects.toThrow(/maxBlocking \(1\).*would miss entries/);
  });

  test('a reader does not wait for an unbound blocking command, and can be cancelled', async () => {
    const redis = await rig.connect(driver, { keyPrefix: 'p:' });
    void failure(redis.blpop('never', 0));
    const ctx = cancellable();
    const [read, cancelled] = [cancellable(), ctx].map((own) => fromNow(bind(own, redis)));
    await blocked(rig.admin, 3);
    await expectWithdrawn(ctx, cancelled);
    await rig.admin.xadd('p:s', '1-1', 'f', 'v');
    expect(await read).toEqual(entry('1-1'));
  });

  const TIMED: [string, unknown[]][] = [
    ['blpop', ['none', 'list', 0.01]],
    ['blmove', ['list', 'to', 'LEFT', 'RIGHT', 0.01]],
    ['brpoplpush', ['list', 'to', 0.01]],
    ['blmpop', [0.01, 2, 'none', 'list', 'LEFT']],
    ['bzpopmin', ['set', 0.01]],
    ['bzmpop', [0.01, 1, 'set', 'MIN']],
    ['xread', ['COUNT', 1, 'BLOCK', 10, 'STREAMS', 's', 0]],
    ['xreadgroup', ['GROUP', 'g', 'c', 'BLOCK', 10, 'STREAMS', 's', '>']],
  ];

  test('a command that never gets a connection ends at its timeout, with what is there', async () => {
    const { redis, bound } = await connectFull(driver);
    await rig.admin
      .pipeline()
      .xgroup('CREATE', 'p:s', 'g', '$', 'MKSTREAM')
      .rpush('p:to', 1)
      .exec();
    for (const [name, args] of TIMED) expect(await bound[name](...args), name).toBeNull();
    // Only the first pop was sent: the others would have held up those behind them.
    const popped = await Promise.all(TIMED.slice(0, 6).map(([name]) => calls(rig.admin, name)));
    expect(popped).toEqual([1, 0, 0, 0, 0, 0]);
    for (const [name, args] of TIMED) {
      await redis
        .multi()
        .rpush('list', 'job')
        .zadd('set', 1, 'job')
        .xadd('s', '*', 'f', 'job')
        .exec();
      expect(JSON.stringify(await bound[name](...args)), name).toContain('job');
    }
    expect(await bound.wait(1, 1)).toBe(0);
    await blocked(rig.admin);
  });

  test('of many pops whose time is up, one takes the element and no other is sent', async () => {
    const { redis, bound } = await connectFull(driver);
    await redis.rpush('q', 'job');
    const pops = await Promise.all(Array.from({ length: 20 }, () => bound.blpop('q', 0.01)));
    expect(pops.filter(Boolean)).toEqual([['p:q', 'job']]);
    expect(await calls(rig.admin, 'blpop')).toBe(2);
  });

  test("a pop whose time is up does not use the client's own connection", async () => {
    const { redis, bound } = await connectFull(driver);
    await redis.rpush('q', 'job');
    void failure(redis.blpop('never', 0));
    expect(await bound.blpop('q', 0.01)).toEqual(['p:q', 'job']);
  });

  test("a pop whose time is up never joins the client's open MULTI", async () => {
    const { redis, bound } = await connectFull(driver);
    await redis.rpush('q', 'job');
    await redis.multi({ pipeline: false });
    expect(await bound.blpop('q', 0.01)).toEqual(['p:q', 'job']);
    await redis.discard();
  });

  test('with blockingTimeout, a pop made in an outage gives null and is never sent', async () => {
    const { redis, goDown, comeBack } = await rig.connectFaulty(driver, { blockingTimeout: 10 });
    await rig.admin.rpush('q', 'job');
    await goDown();
    const ctx = cancellable();
    await expectWithdrawn(ctx, bind(ctx, redis).blpop('q', 0));
    expect(await bind(background, redis).blpop('q', 0)).toBeNull();
    await comeBack();
    expect(await bind(background, redis).blpop('q', 0)).toEqual(['q', 'job']);
  });

  test('the time spent waiting for a connection is taken off the timeout', async () => {
    const { redis, proxy } = await rig.connectFaulty(driver);
    configure(redis, { maxBlocking: 1 });
    const timeouts = [];
    proxy.rule = (chunk) => {
      const [, timeout] = /blpop\r\n\$6\r\nsecond\r\n\$\d+\r\n(\S+)/.exec(chunk) ?? [];
      if (timeout) timeouts.push(Number(timeout));
      return 'pass';
    };
    const bound = bind(cancellable(), redis);
    void bound.blpop('first', 0.1);
    void failure(bound.blpop('second', 100));
    await eventually(() => expect(timeouts).toHaveLength(1));
    expect(timeouts[0]).toBeLessThan(99.91);
    expect(timeouts[0]).toBeGreaterThan(50);
  });
});
