import { connect } from 'node:net';
import { background, withTimeout } from '@ctx/core';
import { startRedis } from '@ctx/servers';
import { eventually } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import {
  blocked,
  calls,
  cancellable,
  drivers,
  everyDriver,
  expectUnknown,
  expectWithdrawn,
  failure,
  host,
  useServer,
} from './rig.ts';
import { bind, configure } from '../src/index.ts';

const rig = useServer();
const push = () => rig.admin.rpush('q', 'job');
const add = () => rig.admin.zadd('q', 1, 'job');
const append = () => rig.admin.xadd('s', '*', 'f', 'job');
const COMMANDS: [string, unknown[], () => Promise<unknown>][] = [
  ['blpop', ['q', 0], push],
  ['brpop', ['other', 'q', 0], push],
  ['brpoplpush', ['q', 'to', 0], push],
  ['blmove', ['q', 'to', 'LEFT', 'RIGHT', 0], push],
  ['blmpop', [0, 1, 'q', 'LEFT'], push],
  ['bzpopmin', ['q', 0], add],
  ['bzpopmax', ['q', 0], add],
  ['bzmpop', [0, 1, 'q', 'MIN'], add],
  ['xread', ['BLOCK', 0, 'STREAMS', 's', '$'], append],
  ['xreadgroup', ['GROUP', 'g', 'c', 'BLOCK', 0, 'STREAMS', 's', '>'], append],
];
const opened = async () => Number(/connections_received:(\d+)/.exec(await rig.admin.info())[1]);
const unblocks = () => calls(rig.admin, 'client|unblock');

/** Starts a BLPOP and waits until the server has blocked it. */
async function startPop(redis) {
  const ctx = cancellable();
  const pop = bind(ctx, redis).blpop('q', 0);
  pop.catch(() => {});
  await blocked(rig.admin);
  return { ctx, pop };
}

describe.each(drivers)('$version', (driver) => {
  describe.each(['allowed', 'denied'])('where UNBLOCK is %s', (unblock) => {
    const login = async () => (unblock === 'denied' ? rig.restricted() : {});

    test.each(COMMANDS)(
      '%s is cancelled on the server, and then takes nothing',
      async (name, args, feed) => {
        const redis = await rig.connect(driver, await login());
        await rig.admin.xgroup('CREATE', 's', 'g', '$', 'MKSTREAM');
        const ctx = cancellable();
        const cancelled = bind(ctx, redis)[name](...args);
        await blocked(rig.admin);
        expect(await redis.ping()).toBe('PONG');
        await expectWithdrawn(ctx, cancelled);
        await blocked(rig.admin, 0);
        const next = bind(cancellable(), redis)[name](...args);
        await blocked(rig.admin);
        await feed();
        expect(JSON.stringify(await next)).toContain('job');
      },
    );

    test('a job that was popped as the context ended is returned', async () => {
      const { redis, hold } = await rig.connectFaulty(driver, await login());
      const { ctx, pop } = await startPop(redis);
      const release = hold('client', /job/);
      await push();
      await eventually(async () => expect(await rig.admin.llen('q')).toBe(0));
      ctx.cancel();
      setImmediate(release);
      expect(await pop).toEqual(['q', 'job']);
    });

    test("the command's own timeout and the server's errors are kept", async () => {
      const bound = bind(background, await rig.connect(driver, await login()));
      const start = performance.now();
      expect(await bound.blpop('q', 0.12)).toBeNull();
      expect(performance.now() - start).toBeGreaterThan(115);
      await expect(bound.blpop('q', -1)).rejects.toThrow(/negative/);
      await expect(bound.blpop('q', 'soon')).rejects.toThrow(/timeout/);
      await bound.set('q', 1);
      await expect(bound.blpop('q', 0)).rejects.toThrow(/WRONGTYPE/);
    });

    test('a silent server makes a pop unknown after the grace period', async () => {
      const { redis, proxy } = await rig.connectFaulty(driver, await login());
      configure(redis, { grace: 10 });
      const { ctx, pop } = await startPop(redis);
      proxy.rule = (chunk, to) => (to === 'client' && chunk.length ? 'swallow' : 'pass');
      await eventually(() => unblock === 'allowed' || blocked(rig.admin, 0));
      ctx.cancel();
      expect((await expectUnknown(pop)).cause).toBe(ctx.err);
    });

    test('quit() ends blocked commands and closes every connection', async () => {
      const redis = await rig.connect(driver, await login());
      configure(redis, { maxBlocking: 1 });
      const { pop } = await startPop(redis);
      const waiting = failure(bind(background, redis).blpop('q', 0));
      await redis.quit();
      for (const error of [await failure(pop), await waiting]) {
        expect(error.message).toBe('Connection is closed.');
      }
      await rig.settlesAt(0);
      await expect(bind(background, redis).blpop('q', 0)).rejects.toThrow('Connection is closed.');
      await redis.connect();
      await push();
      expect(await bind(background, redis).blpop('q', 0)).toEqual(['q', 'job']);
    });

    test('WAIT covers earlier writes without holding up the client', async () => {
      await using replica = await startRedis({ config: [`replicaof ${host} ${rig.server.port}`] });
      const redis = await rig.connect(driver, await login());
      const bound = bind(background, redis);
      await eventually(async () => expect(await rig.admin.info()).toMatch(/state=online/));
      await bound.set('k', 1);
      expect(await bound.wait(1, 0)).toBe(1);
      process.kill(replica.pid, 'SIGSTOP');
      try {
        await bound.set('k', 2);
        expect(await bound.wait(1, 20)).toBe(0);
        const ctx = cancellable();
        const waiting = bind(ctx, redis).wait(1, 0);
        await blocked(rig.admin);
        expect(await redis.get('k')).toBe('2');
        await expectWithdrawn(ctx, waiting);
        await blocked(rig.admin, 0);
      } finally {
        process.kill(replica.pid, 'SIGCONT');
      }
    });
  });

  test('in slices, XREAD $ misses no entry added between two of them', async () => {
    const { redis, hold } = await rig.connectFaulty(driver, {
      ...(await rig.restricted()),
      keyPrefix: 'p:',
    });
    await rig.admin.xadd('p:s', '1-1', 'f', 'old');
    const read = bind(cancellable(), redis).xread('BLOCK', 0, 'STREAMS', 's', 'empty', '$', '$');
    await blocked(rig.admin);
    const release = hold('server');
    await blocked(rig.admin, 0);
    await rig.admin.xadd('p:s', '2-1', 'f', 'new');
    release();
    expect(await read).toEqual([['p:s', [['2-1', ['f', 'new']]]]]);
  });

  test('a user without any CLIENT command can still cancel', async () => {
    const { ctx, pop } = await startPop(await rig.connect(driver, await rig.restricted('-client')));
    await expectWithdrawn(ctx, pop);
  });

  test.each([{}, { replyMapping: 'resp3' }])(
    'cancelled commands reuse their connection with %o',
    async (options) => {
      const redis = await rig.connect(driver, options);
      await rig.admin.xgroup('CREATE', 's', 'g', '$', 'MKSTREAM');
      configure(redis, { maxBlocking: 1 });
      const before = await opened();
      for (const [name, args] of COMMANDS) {
        const ctx = cancellable();
        const call = bind(ctx, redis)[name](...args);
        await blocked(rig.admin);
        await expectWithdrawn(ctx, call);
        await blocked(rig.admin, 0);
      }
      // Two, unless a stalled machine made a connection look paused.
      expect((await opened()) - before).toBeLessThan(COMMANDS.length);
    },
  );

  test('a cancel during CLIENT PAUSE WRITE neither crashes the server nor pops later', async () => {
    const redis = await rig.connect(driver);
    await push();
    await rig.admin.client('PAUSE', 60_000, 'WRITE');
    const { ctx, pop } = await startPop(redis);
    const paused = redis.set('k', 1);
    await expectWithdrawn(ctx, pop);
    await rig.admin.client('UNPAUSE');
    await paused;
    expect(await rig.admin.llen('q')).toBe(1);
    expect(await bind(background, redis).blpop('q', 0)).toEqual(['q', 'job']);
  });

  test('a paused pop that runs after it was unblocked returns its job', async () => {
    const { redis, hold } = await rig.connectFaulty(driver);
    await push();
    await rig.admin.client('PAUSE', 60_000, 'WRITE');
    const { ctx, pop } = await startPop(redis);
    const before = await unblocks();
    const release = hold('client', /UNBLOCKED/);
    ctx.cancel();
    await eventually(async () => expect(await unblocks()).toBeGreaterThan(before));
    await rig.admin.client('UNPAUSE');
    release();
    // Whether the server runs it depends on its version. The job must be in exactly one place.
    const got = await pop.then(
      ([, job]) => [job],
      () => [],
    );
    expect([...got, ...(await rig.admin.lrange('q', 0, -1))]).toEqual(['job']);
  });

  test('an UNBLOCK that overtakes its command is repeated', async () => {
    const { redis, proxy } = await rig.connectFaulty(driver);
    const ctx = cancellable();
    proxy.rule = async (chunk) => {
      if (!chunk.includes('blpop')) return 'pass';
      const before = await unblocks();
      ctx.cancel();
      await eventually(async () => expect(await unblocks()).toBeGreaterThan(before + 1));
      return 'pass';
    };
    expect(await failure(bind(ctx, redis).blpop('q', 0))).toBe(ctx.err);
    await blocked(rig.admin, 0);
  });

  test("a late UNBLOCK does not hit the connection's next command", async () => {
    const { redis, hold } = await rig.connectFaulty(driver);
    configure(redis, { maxBlocking: 1 });
    const { ctx, pop } = await startPop(redis);
    const release = hold('server', /unblock/);
    ctx.cancel();
    await push();
    expect(await pop).toEqual(['q', 'job']);
    const next = bind(background, redis).blpop('q', 0);
    await redis.ping();
    expect(await calls(rig.admin, 'blpop')).toBe(1);
    release();
    await blocked(rig.admin);
    await push();
    expect(await next).toEqual(['q', 'job']);
  });

  test('a lost connection is not reopened: the pop is unknown, and the next one cancellable', async () => {
    const { redis, proxy } = await rig.connectFaulty(driver);
    const first = await startPop(redis);
    proxy.cutAll();
    expect((await expectUnknown(first.pop)).cause.message).toBe('Connection is closed.');
    await blocked(rig.admin, 0);
    const { ctx, pop } = await startPop(redis);
    await expectWithdrawn(ctx, pop);
    expect(await calls(rig.admin, 'blpop')).toBe(2);
  });

  test('a pop can be cancelled after the server closed the idle connections', async () => {
    const { redis, proxy } = await rig.connectFaulty(driver);
    const { ctx, pop } = await startPop(redis);
    const [own, , control] = proxy.links;
    own.cut();
    control.cut();
    await expectWithdrawn(ctx, pop);
  });

  test('UNBLOCK is never sent to another server behind the same address', async () => {
    await using other = await startRedis();
    const ports = [rig.server.port, rig.server.port, other.port];
    class Balancer extends driver.AbstractConnector {
      constructor() {
        super(0);
      }
      async connect() {
        this.stream = connect(ports.shift(), host);
        return this.stream;
      }
    }
    const { ctx, pop } = await startPop(await rig.connect(driver, { Connector: Balancer }));
    await expectWithdrawn(ctx, pop);
    expect(ports).toEqual([]);
    expect(await calls(await rig.connect(driver, { port: other.port }), 'client|unblock')).toBe(0);
  });

  test('maxBlocking bounds the connections, and waiting for one is cancellable', async () => {
    const redis = await rig.connect(driver);
    configure(redis, { maxBlocking: 2 });
    const ctx = cancellable();
    const pops = [1, 2, 3].map(() => bind(background, redis).blpop('q', 0));
    const fourth = bind(ctx, redis).blpop('q', 0);
    await blocked(rig.admin, 2);
    await expectWithdrawn(ctx, fourth);
    await rig.admin.rpush('q', 1, 2, 3, 4);
    expect((await Promise.all(pops))[2]).toEqual(['q', '3']);
    expect(await rig.admin.llen('q')).toBe(1);
    // The client's own, two that block and one that unblocks.
    await rig.settlesAt(4);
  });

  test('a cancel does not wait for a connection that hangs or a server that is down', async () => {
    const { redis, hold, goDown, proxy } = await rig.connectFaulty(driver);
    hold('client');
    const ctx = cancellable();
    const connecting = bind(ctx, redis).blpop('q', 0);
    await eventually(() => expect(proxy.accepted).toBe(2));
    await expectWithdrawn(ctx, connecting);
    await goDown();
    const brief = withTimeout(background, 5);
    expect(await failure(bind(brief, redis).blpop('q', 0))).toBe(brief.err);
    expect(await calls(rig.admin, 'blpop')).toBe(0);
  });

  test("blocking follows the client's prefix and database, but not its timeouts", async () => {
    const redis = await rig.connect(driver, { keyPrefix: 'p:', db: 1 });
    await redis.select(2);
    Object.assign(redis.options, { commandTimeout: 1, blockingTimeout: 1, socketTimeout: 1 });
    const { pop } = await startPop(redis);
    expect(await bind(background, redis).blpop('other', 0.05)).toBeNull();
    await rig.admin.pipeline().select(2).rpush('p:q', 'job').select(0).exec();
    expect(await pop).toEqual(['p:q', 'job']);
  });

  test('blockingTimeout does not end a BLPOP 0 on a healthy server', async () => {
    const redis = await rig.connect(driver, { blockingTimeout: 10 });
    const { pop } = await startPop(redis);
    // The first slice has ended, long after blockingTimeout, and the second has been sent.
    await eventually(async () => expect(await calls(rig.admin, 'blpop')).toBeGreaterThan(1));
    await push();
    expect(await pop).toEqual(['q', 'job']);
  });

  test('XREAD without BLOCK and anything inside MULTI stay on the shared connection', async () => {
    const bound = bind(background, await rig.connect(driver));
    expect(await bound.xread('STREAMS', 'block', 0)).toBeNull();
    expect(await bound.multi().blpop('q', 0).exec()).toEqual([[null, null]]);
    await rig.settlesAt(1);
  });
});

// ioredis 5.0 has no blockingTimeout.
test.each(everyDriver.filter(({ module }) => module !== 'ioredis5-oldest'))(
  'plain $version gives null at blockingTimeout, but leaves its BLPOP 0 blocked on the server',
  async (driver) => {
    const redis = await rig.connect(driver, { blockingTimeout: 10 });
    expect(await redis.blpop('q', 0)).toBeNull();
    await blocked(rig.admin);
    await push();
    expect(await rig.admin.llen('q')).toBe(0);
  },
);
