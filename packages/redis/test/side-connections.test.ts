import { connect } from 'node:net';
import { background } from '@ctx/core';
import { startRedis } from '@ctx/servers';
import { eventually } from '@ctx/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import {
  blocked,
  calls,
  cancellable,
  connections,
  drivers,
  expectUnknown,
  expectWithdrawn,
  failure,
  host,
  inspector,
  useServer,
} from './rig.ts';
import { bind, configure, subscribe, watch } from '../src/index.ts';

const rig = useServer();
const commit = (_, client) => client.multi().incr('n').exec();
const next = async (messages) => (await messages[Symbol.asyncIterator]().next()).value.message;
const spare = { server: undefined, admin: undefined };

beforeAll(async () => {
  spare.server = await startRedis();
  spare.admin = inspector(spare.server.port);
});
afterAll(async () => {
  spare.admin?.disconnect();
  await spare.server?.stop();
});

/** A client of an address that `move` points at the spare server, as a managed failover does. */
async function connectMovable(driver, options) {
  let { port } = rig.server;
  class Address extends driver.AbstractConnector {
    constructor() {
      super(0);
    }
    async connect() {
      return (this.stream = connect(port, host));
    }
  }
  await spare.admin.flushall();
  onTestFinished(() => rig.admin.replicaof('NO', 'ONE'));
  return {
    redis: await rig.connect(driver, { Connector: Address, ...options }),
    move: () => (port = spare.server.port),
    demote: () => rig.admin.replicaof(host, 0),
  };
}

/** The connections that are open now stay open, and carry nothing more. */
function silence(proxy) {
  const open = new Set(proxy.links);
  proxy.rule = (_, __, link) => (open.has(link) ? 'swallow' : 'pass');
}

const addUser = (...rules) => rig.admin.acl('SETUSER', 'app', 'reset', 'on', '>pw', ...rules);

describe.each(drivers)('$version', (driver) => {
  describe.each([1, 2])('when reconnectOnError returns %i for READONLY', (answer) => {
    const reconnectOnError = (error) => error.message.startsWith('READONLY') && answer;

    test('a blocked pop moves to the new primary', async () => {
      const { redis, move, demote } = await connectMovable(driver, { reconnectOnError });
      const pop = bind(cancellable(), redis).blpop('q', 0);
      await blocked(rig.admin);
      move();
      await demote();
      await spare.admin.rpush('q', 'job');
      expect(await pop).toEqual(['q', 'job']);
    });

    test.each([
      ['watch', (redis) => watch(background, redis, 'n', commit), [[null, 1]]],
      ['pop', (redis) => bind(background, redis).blpop('q', 0.001), null],
    ])('a %s on an idle connection follows, and so does the client', async (_, run, result) => {
      const { redis, move, demote } = await connectMovable(driver, { reconnectOnError });
      configure(redis, { maxBlocking: 1 });
      await run(redis);
      move();
      await demote();
      if (answer === 1) expect((await failure(run(redis))).name).toBe('ReplyError');
      expect(await run(redis)).toEqual(result);
      await redis.set('k', 1);
      expect(await spare.admin.get('k')).toBe('1');
    });
  });

  test('a subscription follows its client to another server, and tells of the gap', async () => {
    const { redis, move } = await connectMovable(driver);
    const messages = await subscribe(cancellable(), redis, 'a', 'b');
    const gap = new Promise((resolve) => messages.onGap(resolve));
    move();
    redis.disconnect(true);
    await gap;
    expect(await spare.admin.publish('b', 'moved')).toBe(1);
    expect(await next(messages)).toBe('moved');
  });

  test('when only the client reconnects, a subscription has no gap and a pop goes on', async () => {
    const redis = await rig.connect(driver);
    const messages = await subscribe(cancellable(), redis, 'a');
    let gaps = 0;
    messages.onGap(() => gaps++);
    const pop = bind(cancellable(), redis).blpop('q', 0);
    await blocked(rig.admin);
    redis.disconnect(true);
    await eventually(async () => expect(await calls(rig.admin, 'blpop')).toBe(2));
    await redis.multi().publish('a', 'still').rpush('q', 'job').exec();
    expect(await next(messages)).toBe('still');
    expect(await pop).toEqual(['q', 'job']);
    expect(gaps).toBe(0);
    expect(await calls(rig.admin, 'subscribe')).toBe(1);
  });

  test('half-open connections are found once the client has reconnected', async () => {
    const { redis, proxy } = await rig.connectFaulty(driver);
    const messages = await subscribe(cancellable(), redis, 'a');
    const gap = new Promise((resolve) => messages.onGap(resolve));
    const pop = expectUnknown(bind(background, redis).blpop('q', 0));
    await blocked(rig.admin);
    silence(proxy);
    redis.stream.destroy();
    await Promise.all([gap, pop]);
    await redis.publish('a', 'back');
    expect(await next(messages)).toBe('back');
  });

  test("half-open connections are found by the client's timeouts", async () => {
    const start = async (option) => {
      const { redis, proxy } = await rig.connectFaulty(driver);
      const bound = bind(background, redis);
      await Promise.all([1, 2, 3].map(() => bound.blpop('q', 0.001)));
      // A side connection falls silent at its first "nothing yet" or PONG.
      const silent = new Set();
      proxy.rule = (chunk, _, link) => {
        if (link.id > 0 && /^(\*-1|_|\+PONG|\*2\r\n\$4\r\npong)\r\n/.test(chunk)) silent.add(link);
        return silent.has(link) ? 'swallow' : 'pass';
      };
      redis.options[option] = 1000;
      const read = failure(bound.xread('BLOCK', 0, 'STREAMS', 's', '$'));
      const pops = [0, 1].map((timeout) => expectUnknown(bound.blpop('q', timeout)));
      const messages = await subscribe(cancellable(), redis, 'a');
      return { read, pops, gap: new Promise((resolve) => messages.onGap(resolve)) };
    };
    const runs = await Promise.all(['socketTimeout', 'commandTimeout'].map(start));
    for (const { read, pops, gap } of runs) {
      for (const pop of pops) expect((await pop).cause.message).toMatch(/timed out/);
      expect(await read).toMatchObject({
        name: 'Error',
        message: expect.stringMatching(/timed out/),
      });
      await gap;
    }
  });

  test("a transaction has the client's commandTimeout", async () => {
    const { redis, proxy } = await rig.connectFaulty(driver);
    redis.options.commandTimeout = 500;
    const outcome = watch(background, redis, 'k', (_, client) => (silence(proxy), client.get('k')));
    await expect(outcome).rejects.toThrow('Command timed out');
  });

  test('a disconnect under a read is a plain connection error', async () => {
    const { redis, proxy } = await rig.connectFaulty(driver);
    const read = failure(bind(background, redis).xread('BLOCK', 0, 'STREAMS', 's', '$'));
    await blocked(rig.admin);
    proxy.cutAll();
    expect(await read).toMatchObject({ name: 'Error', message: 'Connection is closed.' });
  });

  test.each([['+@all'], ['+blpop', '+ping']])(
    'after auth() as a user with %s, a pop runs as that user',
    async (...rights) => {
      await addUser('~mine', ...rights);
      const redis = await rig.connect(driver);
      const bound = bind(background, redis);
      await bound.blpop('theirs', 0.001);
      await rig.admin.pipeline().rpush('mine', 'job').rpush('theirs', 'job').exec();
      await redis.auth('app', 'pw');
      await expect(bound.blpop('theirs', 0)).rejects.toThrow(/NOPERM/);
      expect(await bound.blpop('mine', 0)).toEqual(['mine', 'job']);
      const ctx = cancellable();
      const pop = bind(ctx, redis).blpop('mine', 0);
      await blocked(rig.admin);
      expect(await redis.ping()).toBe('PONG');
      await expectWithdrawn(ctx, pop);
    },
  );

  test('auth() is noticed though the first user may not ask who it is', async () => {
    const redis = await rig.connect(driver, await rig.restricted('-client|info'));
    const bound = bind(background, redis);
    await bound.blpop('theirs', 0.001);
    await rig.admin.acl('SETUSER', 'second', 'reset', 'on', '>pw', '~mine', '+@all');
    await rig.admin.rpush('theirs', 'job');
    await redis.auth('second', 'pw');
    await expect(bound.blpop('theirs', 0)).rejects.toThrow(/NOPERM/);
  });

  test('after auth(), watch and subscribe are rejected until the options name that user', async () => {
    await addUser('~*', '&*', '+@all');
    const redis = await rig.connect(driver);
    await subscribe(cancellable(), redis, 'a');
    await redis.auth('app', 'pw');
    const whoami = () => watch(background, redis, 'k', (_, client) => client.acl('WHOAMI'));
    await expect(whoami()).rejects.toThrow(/also set redis.options.username/);
    await expect(subscribe(background, redis, 'b')).rejects.toThrow(
      /also set redis.options.username/,
    );
    Object.assign(redis.options, { username: 'app', password: 'pw' });
    expect(await whoami()).toBe('app');
    await subscribe(cancellable(), redis, 'b');
    const subscribers = (await connections(rig.admin)).filter((line) => /\bsub=[1-9]/.test(line));
    expect(subscribers).toEqual([expect.stringContaining('user=app')]);
  });

  test('after auth(), XREAD from $ waits for a new entry, under the prefix', async () => {
    await addUser('~*', '+@all');
    const redis = await rig.connect(driver, { keyPrefix: 'p:' });
    await redis.auth('app', 'pw');
    await redis.xadd('s', '1-1', 'f', 'old');
    const read = bind(cancellable(), redis).xread('BLOCK', 0, 'STREAMS', 's', '$');
    await blocked(rig.admin);
    await redis.xadd('s', '2-1', 'f', 'new');
    expect(await read).toEqual([['p:s', [['2-1', ['f', 'new']]]]]);
  });

  test('a pop works when the password in the options has been revoked', async () => {
    const redis = await rig.connect(driver, await rig.restricted());
    await rig.admin.pipeline().acl('SETUSER', 'app', '<pw', '>new').rpush('q', 'job').exec();
    expect(await bind(background, redis).blpop('q', 0)).toEqual(['q', 'job']);
  });

  test('no call needs a right that its own command does not', async () => {
    const commands = 'blpop xread wait set watch multi exec incr subscribe'.split(' ');
    await addUser('~*', '&news', ...commands.map((name) => `+${name}`));
    const login = { username: 'app', password: 'pw', enableReadyCheck: false };
    const redis = await rig.connect(driver, { ...login, reconnectOnError: () => false });
    const bound = bind(background, redis);
    expect(await Promise.all([bound.set('k', 1), bound.wait(0, 0)])).toEqual(['OK', 0]);
    expect(await bound.wait(1, 10)).toBe(0);
    expect(await watch(background, redis, 'n', commit)).toEqual([[null, 1]]);
    const read = bound.xread('BLOCK', 0, 'STREAMS', 's', '$');
    await blocked(rig.admin);
    await rig.admin.xadd('s', '1-1', 'f', 'v');
    expect(await read).toEqual([['s', [['1-1', ['f', 'v']]]]]);
    const messages = await subscribe(cancellable(), redis, 'news');
    await rig.admin.publish('news', 'hello');
    expect(await next(messages)).toBe('hello');
    for (const start of [(client) => client.blpop('q', 0), (client) => client.wait(1, 0)]) {
      const ctx = cancellable();
      const call = start(bind(ctx, redis));
      await blocked(rig.admin);
      await expectWithdrawn(ctx, call);
      await blocked(rig.admin, 0);
    }
  });

  test('WAIT covers earlier writes for a user without channels', async () => {
    await using replica = await startRedis({ config: [`replicaof ${host} ${rig.server.port}`] });
    await addUser('~*', '+@all');
    const bound = bind(background, await rig.connect(driver, { username: 'app', password: 'pw' }));
    await eventually(async () => expect(await rig.admin.info()).toMatch(/state=online/));
    await bound.set('k', 1);
    expect(await bound.wait(1, 0)).toBe(1);
    process.kill(replica.pid, 'SIGSTOP');
    try {
      await bound.set('k', 2);
      expect(await bound.wait(1, 20)).toBe(0);
    } finally {
      process.kill(replica.pid, 'SIGCONT');
    }
  });

  test('a connection rejected for maxclients says so', async () => {
    const redis = await rig.connect(driver);
    await rig.admin.config('SET', 'maxclients', 2);
    onTestFinished(() => rig.admin.config('SET', 'maxclients', 1000));
    const errors = await Promise.all(
      [
        bind(background, redis).blpop('q', 0),
        watch(background, redis, 'n', commit),
        subscribe(background, redis, 'a'),
      ].map(failure),
    );
    for (const { message } of errors)
      expect(message).toMatch(/max number of clients reached.*maxclients/);
  });
});
