import { background } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { calls, cancellable, drivers, failure, useServer } from '../../test/rig.ts';
import { bind } from '../index.ts';
import { MOST_ABANDONED } from './backlog.ts';

const rig = useServer();
const many = (count, call) => Promise.all(Array.from({ length: count }, () => failure(call())));

describe.each(drivers)('$version', (driver) => {
  test('past the limit of timed-out commands, calls are refused until the server answers', async () => {
    const { redis, hold } = await rig.connectFaulty(driver);
    const bound = bind(background, redis);
    const release = hold('server');
    redis.options.commandTimeout = 1;
    await many(MOST_ABANDONED, () => bound.get('k'));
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
    const reads = many(MOST_ABANDONED + 1, () => bind(ctx, redis).get('k'));
    const before = bind(background, redis).incr('n');
    ctx.cancel();
    await reads;
    const after = bind(background, redis).incr('n');
    release();
    expect([await before, await after]).toEqual([1, 2]);
  });
});
