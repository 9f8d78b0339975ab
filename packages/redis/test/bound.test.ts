import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { background } from '@ctx/core';
import { describe, expect, test } from 'vitest';
import {
  adopt,
  blocked,
  cancellable,
  everyDriver,
  expectWithdrawn,
  failure,
  host,
  useServer,
} from './rig.ts';
import { bind } from '../src/index.ts';

const rig = useServer();
const storage = new AsyncLocalStorage();
const current = () => storage.getStore();
const viaCallback = (start) => new Promise((resolve) => start((...args) => resolve(args)));

describe.each(everyDriver)('$version', (driver) => {
  test('a function is asked for the context at each call, and none cancels nothing', async () => {
    const bound = bind(current, await rig.connect(driver));
    const [mine, theirs] = [cancellable(), cancellable()];
    const pops = [mine, theirs, undefined].map((ctx) =>
      storage.run(ctx, () => bound.blpop('q', 0)),
    );
    await blocked(rig.admin, 3);
    await expectWithdrawn(mine, pops[0]);
    expect(await failure(storage.run(mine, () => bound.incr('n')))).toBe(mine.err);
    await bound.rpush('q', 'job', 'job');
    expect(await Promise.all(pops.slice(1))).toEqual(Array(2).fill(['q', 'job']));
    await expect(storage.run('text', () => bound.get('k'))).rejects.toThrow(
      /must return a context/,
    );
  });

  test('a pipeline, transaction or scan stays with the context that began it', async () => {
    const bound = bind(current, await rig.connect(driver));
    const ended = cancellable();
    const begin = (ctx) =>
      storage.run(ctx, () => [bound.pipeline().incr('n'), bound.multi().incr('n')]);
    const [cut, live] = [begin(ended), begin(cancellable())];
    const scan = storage.run(ended, () => bound.scanStream());
    ended.cancel();
    for (const batch of cut) expect(await failure(batch.exec())).toBe(ended.err);
    expect(await failure(scan.toArray())).toBe(ended.err);
    for (const batch of live) await storage.run(ended, () => batch.exec());
    expect(await rig.admin.get('n')).toBe('2');
  });

  test('the call forms that libraries use', async () => {
    const redis = await rig.connect(driver, { keyPrefix: 'p:' });
    const ctx = cancellable();
    const bound = bind(ctx, redis);
    expect(await bound.multi().incr('n').exec(true)).toEqual([[null, 1]]);
    bound.defineCommand('bump', { numberOfKeys: 1, lua: 'return redis.call("incr", KEYS[1])' });
    expect(await bound.bump(['n'])).toBe(2);
    expect(await redis.bump('n')).toBe(3);
    expect(await bound.send_command('incr', ['n'])).toBe(4);
    expect(
      await bound
        .pipeline()
        .addBatch([['send_command', 'incr', 'n']])
        .exec(),
    ).toEqual([[null, 5]]);
    const { Command } = driver.Redis;
    const get = (done) => new Command('get', ['p:n'], { replyEncoding: 'utf8' }, done);
    expect(await bound.sendCommand(get())).toBe('5');
    expect(await viaCallback((done) => bound.sendCommand(get(done)))).toEqual([null, '5']);
    expect(bound.status).toBe('ready');
    expect(bound.isCluster).toBe(false);
    expect(bound.options).toBe(redis.options);
    await expect(bound.sendCommand(new Command('select', [1]))).rejects.toThrow(
      /shared connection/,
    );
    await expectWithdrawn(ctx, bound.sendCommand(new Command('blpop', ['q', 0])));
  });

  test.each([false, true])(
    'methods of a subclass run bound, autopipelining %s',
    async (enableAutoPipelining) => {
      class Cache extends driver.Redis {
        reads = 0;
        #secret = 1;
        async get(key) {
          this.reads++;
          await Promise.resolve();
          return JSON.parse(await super.get(key));
        }
        strlen(key, done) {
          return super.strlen(key, (error, length) => done(error, -length));
        }
        async take() {
          await this.multi().bump('n').exec();
          await this.bump('n');
          return this.blpop('q', 0);
        }
        ttl(key) {
          return super.ttl(key + this.#secret);
        }
      }
      const scripts = { bump: { numberOfKeys: 1, lua: 'return redis.call("incr", KEYS[1])' } };
      const redis = adopt(
        new Cache({ host, port: rig.server.port, enableAutoPipelining, scripts }),
      );
      await once(redis, 'ready');
      const ctx = cancellable();
      const bound = bind(ctx, redis);
      await bound.set('k', '{"a":1}');
      expect(await bound.get('k')).toEqual({ a: 1 });
      expect(redis.reads).toBe(1);
      expect(await viaCallback((done) => bound.strlen('k', done))).toEqual([null, -7]);
      // As in ioredis, whose pipelines know nothing of the subclass.
      expect(await bound.pipeline().get('k').exec()).toEqual([[null, '{"a":1}']]);
      await expect(bound.ttl('k')).rejects.toThrow(
        /ttl\(\) of this ioredis subclass uses a #private/,
      );
      const taking = bound.take();
      await blocked(rig.admin);
      await expectWithdrawn(ctx, taking);
      expect(await failure(bound.get('k'))).toBe(ctx.err);
      expect(await rig.admin.get('n')).toBe('2');
    },
  );

  test('a wrapper that calls the client itself does not start on an ended context', async () => {
    const redis = await rig.connect(driver);
    redis.incr = redis.incr.bind(redis);
    const ctx = cancellable();
    expect(await bind(ctx, redis).incr('n')).toBe(1);
    ctx.cancel();
    expect(await failure(bind(ctx, redis).incr('n'))).toBe(ctx.err);
    expect(await redis.get('n')).toBe('1');
  });

  test("callbacks run in their caller's async context", async () => {
    const bound = bind(background, await rig.connect(driver));
    const seen = (name, start) =>
      storage.run(name, () => new Promise((resolve) => start(() => resolve(current()))));
    const names = await Promise.all([
      seen('command', (done) => bound.get('k', done)),
      seen('pop', (done) => bound.blpop('q', 0.001, done)),
      seen('entry', (done) => bound.pipeline().get('k', done).exec()),
      seen('exec', (done) => bound.multi().get('k').exec(done)),
    ]);
    expect(names).toEqual(['command', 'pop', 'entry', 'exec']);
  });

  test('ioredis never gets to rewrite ctx.err', async () => {
    const { redis, goDown } = await rig.connectFaulty(driver, { showFriendlyErrorStack: true });
    const ctx = cancellable();
    const bound = bind(ctx, redis);
    const pop = failure(bound.blpop('q', 0));
    await blocked(rig.admin);
    ctx.cancel();
    const { stack } = await pop;
    const second = cancellable();
    await goDown();
    const offline = bind(second, redis);
    const command = new driver.Redis.Command('get', ['k'], { errorStack: new Error() });
    const calls = [
      offline.get('k'),
      offline.multi().incr('n').exec(),
      offline.sendCommand(command),
    ];
    await Promise.all(calls.map((call) => expectWithdrawn(second, call)));
    expect(ctx.err.stack).toBe(stack);
    expect(second.err.stack).toBe(stack);
    for (const { err } of [ctx, second]) {
      expect(['previousErrors', 'command'].filter((key) => key in err)).toEqual([]);
    }
  });
});
