import { background } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { blocked, cancellable, drivers, expectWithdrawn, useServer } from './rig.ts';
import { bind, configure, subscribe, watch } from '../src/index.ts';

const rig = useServer();

describe.each(drivers)('$version', (driver) => {
  test.each([
    ['CLIENT', /\nclient\r/i],
    ['CLIENT UNBLOCK', /\nunblock\r/i],
  ])('behind a proxy that hangs up on %s, all works and the client stays open', async (_, word) => {
    const { redis, proxy } = await rig.connectFaulty(driver, { disableClientInfo: true });
    proxy.rule = (chunk, to) => (to === 'server' && word.test(chunk) ? 'cut' : 'pass');
    const { stream } = redis;
    const bound = bind(background, redis);
    const [, popped] = await Promise.all([redis.rpush('q', 'job'), bound.blpop('q', 0)]);
    expect(popped).toEqual(['q', 'job']);
    const ctx = cancellable();
    const pop = bind(ctx, redis).blpop('q', 0);
    await blocked(rig.admin);
    await expectWithdrawn(ctx, pop);
    expect(await watch(background, redis, 'n', (_, client) => client.incr('n'))).toBe(1);
    await subscribe(cancellable(), redis, 'a');
    expect(await redis.publish('a', 'hello')).toBe(1);
    expect(redis.stream).toBe(stream);
  });

  test('on a full server, the connections that a burst has opened are given back', async () => {
    const redis = await rig.connect(driver);
    await rig.admin.config('SET', 'maxclients', 12);
    onTestFinished(() => rig.admin.config('SET', 'maxclients', 1000));
    // The usual wait of some seconds never ends here.
    const { setTimeout: later } = globalThis;
    const timers = vi.spyOn(globalThis, 'setTimeout');
    timers.mockImplementation((run, ms, ...args) =>
      later(run, ms > 4000 ? 3_600_000 : ms, ...args),
    );
    onTestFinished(() => timers.mockRestore());
    // The second round of refusals shows that the first has reached the client.
    const refusing = eventually(async () =>
      expect(await rig.admin.info()).toMatch(/rejected_connections:([2-9]\d|\d{3})/),
    );
    await Promise.all(
      Array.from({ length: 20 }, () => watch(background, redis, 'k', () => refusing)),
    );
    await eventually(async () => {
      await watch(background, redis, 'k', () => {});
      // The inspector's, the client's own, two that are kept and at most two that take the calls.
      expect(await rig.admin.info('clients')).toMatch(/connected_clients:[3-6]\r/);
    });
  });

  test('the time it takes to reopen the unblocking connection is not held against a pop', async () => {
    const { redis, proxy } = await rig.connectFaulty(driver);
    configure(redis, { grace: 100 });
    const ctx = cancellable();
    const pop = bind(ctx, redis).blpop('q', 0);
    await blocked(rig.admin);
    const [, , control] = proxy.links;
    control.cut();
    await rig.settlesAt(2);
    proxy.rule = (chunk) => (chunk.includes('list') ? 150 : 'pass');
    await expectWithdrawn(ctx, pop);
    await blocked(rig.admin, 0);
  });
});
