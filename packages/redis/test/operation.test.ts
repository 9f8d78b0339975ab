import { background, withTimeout } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import {
  calls,
  cancellable,
  drivers,
  expectUnknown,
  expectWithdrawn,
  failure,
  useServer,
} from './rig.ts';
import { bind, configure } from '../src/index.ts';
import { MAX_ABANDONED } from '../src/commands/backlog.ts';

const rig = useServer();
const scripts = { bump: { numberOfKeys: 1, lua: 'return redis.call("incr", KEYS[1])' } };
const applied = (times) =>
  eventually(async () => expect(await rig.admin.get('n')).toBe(`${times}`));
const setups = drivers.flatMap((driver) =>
  [false, true].map((enableAutoPipelining) => ({ ...driver, enableAutoPipelining })),
);

describe.each(setups)('$version, autopipelining $enableAutoPipelining', (driver) => {
  const { enableAutoPipelining } = driver;
  const connect = (options = {}) =>
    rig.connectFaulty(driver, { scripts, enableAutoPipelining, ...options });

  describe.each([
    { kind: 'command', write: (client) => client.incr('n'), result: 1 },
    { kind: 'script', write: (client) => client.bump('n'), result: 1 },
    {
      kind: 'pipeline',
      write: (client) => client.pipeline().get('x').incr('n').exec(),
      result: [
        [null, null],
        [null, 1],
      ],
    },
    {
      kind: 'transaction',
      write: (client) => client.multi().incr('n').exec(),
      result: [[null, 1]],
    },
  ])('a $kind that writes', ({ write, result }) => {
    test.each([0, 50])('never runs when cancelled offline among %i others', async (count) => {
      const { redis, goDown, comeBack } = await connect();
      await goDown();
      const ctx = cancellable();
      const cancelled = write(bind(ctx, redis));
      const texts = Array.from({ length: count }, (_, n) => `${n}`);
      const others = Promise.all(texts.map((text) => bind(background, redis).echo(text)));
      await expectWithdrawn(ctx, cancelled);
      await comeBack();
      expect(await others).toEqual(texts);
      expect(await redis.get('n')).toBeNull();
      expect(await calls(rig.admin, 'multi')).toBe(0);
    });

    test('returns a reply that comes within the grace period', async () => {
      const { redis, hold } = await connect();
      const release = hold('client');
      const ctx = cancellable();
      const outcome = write(bind(ctx, redis));
      await applied(1);
      ctx.cancel();
      setImmediate(release);
      expect(await outcome).toEqual(result);
    });

    test.each([0, '30s'])(
      'is unknown and not resent if its reply is lost, grace %s',
      async (grace) => {
        const { redis, hold, goDown, comeBack } = await connect();
        configure(redis, { grace });
        hold('client');
        const ctx = cancellable();
        const outcome = expectUnknown(write(bind(ctx, redis)));
        await applied(1);
        ctx.cancel();
        await goDown();
        await comeBack();
        expect((await outcome).cause).toBe(ctx.err);
        expect(await redis.get('n')).toBe('1');
      },
    );

    test('survives an outage while its context lives', async () => {
      const { redis, goDown, comeBack } = await connect();
      await goDown();
      const outcome = write(bind(cancellable(), redis));
      await comeBack();
      expect(await outcome).toEqual(result);
    });
  });

  test('written reads reject at once, and their late replies reach nobody else', async () => {
    const { redis, hold } = await connect();
    await redis.mset({ a: 'A', b: 'B' });
    const release = hold('client');
    const ctx = cancellable();
    const reads = [bind(ctx, redis).get('a'), bind(ctx, redis).multi().get('a').exec()];
    const neighbour = bind(background, redis).get('b');
    await Promise.all(reads.map((read) => expectWithdrawn(ctx, read)));
    release();
    expect(await neighbour).toBe('B');
  });

  test('a forgotten script is loaded again, but not after its context ended', async () => {
    const { redis, hold } = await connect();
    const forget = () => rig.admin.script('FLUSH');
    await bind(background, redis).bump('n');
    await forget();
    expect(await bind(background, redis).bump('n')).toBe(2);
    await forget();
    const release = hold('client');
    const ctx = cancellable();
    const alone = failure(bind(ctx, redis).bump('n'));
    const batch = bind(ctx, redis).pipeline().set('k', 1).bump('n').exec();
    ctx.cancel();
    release();
    expect(await alone).toBe(ctx.err);
    expect(await batch).toEqual([[null, 'OK'], [ctx.err]]);
    expect(await redis.get('n')).toBe('2');
  });
});

describe.each(drivers)('$version', (driver) => {
  test('a deadline that no timer has noticed yet still withdraws a queued write', async () => {
    const { redis, goDown, comeBack } = await rig.connectFaulty(driver);
    await goDown();
    let err;
    const ctx = {
      deadline: undefined,
      get err() {
        return err;
      },
      signal: new AbortController().signal,
      value() {},
    };
    const outcome = failure(bind(ctx, redis).multi().incr('n').exec());
    ({ err } = withTimeout(background, 0));
    await comeBack();
    expect(await outcome).toBe(err);
    expect(await redis.get('n')).toBeNull();
  });

  test("a script's second attempt whose reply is lost is unknown, not withdrawn", async () => {
    const { redis, hold, goDown, comeBack } = await rig.connectFaulty(driver, { scripts });
    await redis.bump('other');
    await rig.admin.script('FLUSH');
    hold('client', /^:1\r\n$/);
    const ctx = cancellable();
    const batch = bind(ctx, redis).pipeline().get('k').bump('n').exec();
    await applied(1);
    ctx.cancel();
    await goDown();
    await comeBack();
    expect((await batch)[1][0]).toMatchObject({ name: 'OutcomeUnknownError', cause: ctx.err });
    expect(await redis.get('n')).toBe('1');
  });

  test('a write that commandTimeout rejected offline never runs', async () => {
    const { redis, goDown, comeBack } = await rig.connectFaulty(driver);
    await goDown();
    redis.options.commandTimeout = 1;
    const outcome = failure(bind(background, redis).incr('n'));
    redis.options.commandTimeout = undefined;
    expect((await outcome).message).toBe('Command timed out');
    await comeBack();
    expect(await redis.get('n')).toBeNull();
  });

  test('a lost connection makes written writes unknown, with its error as the cause', async () => {
    const { redis, hold, goDown } = await rig.connectFaulty(driver, { retryStrategy: null });
    hold('client');
    const bound = bind(background, redis);
    const write = expectUnknown(bound.incr('n'));
    const read = failure(bound.get('n'));
    const batch = bound.pipeline().get('n').set('k', 1).exec();
    await applied(1);
    await goDown();
    expect((await write).cause.message).toBe('Connection is closed.');
    expect((await read).message).toBe('Connection is closed.');
    expect((await batch).map(([error]) => error.name)).toEqual(['Error', 'OutcomeUnknownError']);
  });

  test('without an offline queue, commands fail as the client says', async () => {
    const { redis, goDown } = await rig.connectFaulty(driver, { enableOfflineQueue: false });
    await goDown();
    await expect(bind(background, redis).incr('n')).rejects.toThrow(/enableOfflineQueue/);
    await expect(bind(background, redis).blpop('q', 0)).rejects.toThrow(/enableOfflineQueue/);
  });

  test('withdrawn commands do not make quit() wait for the server', async () => {
    const { redis, goDown } = await rig.connectFaulty(driver);
    await goDown();
    const ctx = cancellable();
    await expectWithdrawn(ctx, bind(ctx, redis).set('k', 1));
    expect(await redis.quit()).toBe('OK');
  });

  test('however many commands await replies, none is rejected and all keep their order', async () => {
    const { redis, hold } = await rig.connectFaulty(driver);
    const release = hold('client');
    const live = Array.from({ length: MAX_ABANDONED + 10 }, () =>
      bind(background, redis).incr('n'),
    );
    release();
    expect(await Promise.all(live)).toEqual(live.map((_, n) => n + 1));
    expect(await redis.get('n')).toBe(`${live.length}`);
  });

  test('commands that ioredis drops on a reconnect do not count against the limit', async () => {
    const options = { autoResendUnfulfilledCommands: false };
    const { redis, hold, goDown, comeBack } = await rig.connectFaulty(driver, options);
    hold('client');
    const ctx = cancellable();
    const reads = Array.from({ length: MAX_ABANDONED }, () => bind(ctx, redis).get('k'));
    await expectWithdrawn(ctx, Promise.all(reads));
    await goDown();
    await comeBack();
    expect(await bind(background, redis).incr('n')).toBe(1);
  });
});
