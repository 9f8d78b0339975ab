import { background } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { expect, test } from 'vitest';
import { bind } from '../src/index.ts';
import { cancellable, drivers, failure, useServer } from '../test/rig.ts';

const rig = useServer();

test.each(drivers)(
  '$version refuses calls while a server that answers is far behind',
  async (driver) => {
    const { redis } = await rig.connectFaulty(driver);
    redis.stream.pause();
    const ctx = cancellable();
    const reads = Array.from({ length: 101_000 }, () => failure(bind(ctx, redis).get('k')));
    ctx.cancel();
    await Promise.all(reads);
    const refusal = async () => {
      const brief = cancellable();
      const call = failure(bind(brief, redis).get('k'));
      brief.cancel();
      expect((await call).message).toMatch(/not sent/);
    };
    await eventually(refusal, 60_000);
    const owed = redis.commandQueue.length;
    await eventually(() => expect(redis.stream.read(60)).not.toBeNull());
    expect(redis.commandQueue.length).toBeLessThan(owed);
    await refusal();
    redis.stream.resume();
    await redis.ping();
    expect(await bind(background, redis).incr('n')).toBe(1);
  },
);
