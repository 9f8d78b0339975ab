import { background } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { MAX_ABANDONED } from '../src/commands/backlog.ts';
import { bind } from '../src/index.ts';
import { calls, cancellable, drivers, expectWithdrawn, failure, useServer } from '../test/rig.ts';

const rig = useServer();
const many = (count, call) => Promise.all(Array.from({ length: count }, () => failure(call())));

describe.each(drivers)('$version', (driver) => {
  test('past the limit of timed-out commands, calls are rejected until the server replies', async () => {
    const { redis, hold } = await rig.connectFaulty(driver);
    const bound = bind(background, redis);
    const release = hold('server');
    redis.options.commandTimeout = 1;
    await many(MAX_ABANDONED, () => bound.get('k'));
    await eventually(() =>
      expect(bound.get('other')).rejects.toThrow(/has not answered \d+ commands/),
    );
    for (const error of await many(2000, () => bound.incr('n'))) {
      expect(error.message).toMatch(/so this one was not sent/);
    }
    await expect(bound.blpop('q', 0)).rejects.toThrow(/not sent/);
    redis.options.commandTimeout = undefined;
    release();
    await redis.ping();
    expect(await bound.get('n')).toBeNull();
    expect(await calls(rig.admin, 'incr')).toBe(0);
  });

  test('calls whose callers still wait do not count, and a burst of cancels hits no other', async () => {
    const { redis, hold } = await rig.connectFaulty(driver);
    const release = hold('client');
    const ctx = cancellable();
    const reads = many(MAX_ABANDONED + 1, () => bind(ctx, redis).get('k'));
    const before = bind(background, redis).incr('n');
    ctx.cancel();
    await reads;
    // A distant server is as silent as this for one round trip.
    await eventually(() => expect(redis.commandQueue.peekFront().command.name).toBe('ping'));
    const after = bind(background, redis).incr('n');
    release();
    expect(await before).toBe(1);
    expect(await after).toBe(2);
  });

  test('after one burst of cancels, one more that gives up has calls rejected until a reconnect', async () => {
    const { redis, hold, goDown, comeBack } = await rig.connectFaulty(driver);
    hold('client');
    const ctx = cancellable();
    const reads = many(MAX_ABANDONED, () => bind(ctx, redis).get('k'));
    ctx.cancel();
    await reads;
    await eventually(() => expect(redis.commandQueue.peekFront().command.name).toBe('ping'));
    const later = cancellable();
    await expectWithdrawn(later, bind(later, redis).get('k'));
    await expect(bind(background, redis).incr('n')).rejects.toThrow(/not sent/);
    await goDown();
    await comeBack();
    expect(await bind(background, redis).incr('n')).toBe(1);
  });
});
