import { once } from 'node:events';
import { background } from '@ctx/core';
import { startRedis } from '@ctx/servers';
import { eventually } from '@ctx/testing';
import { expect, onTestFinished, test } from 'vitest';
import { bind, subscribe, watch } from '../src/index.ts';
import {
  adopt,
  blocked,
  cancellable,
  connections,
  drivers,
  expectUnknown,
  expectWithdrawn,
  host,
  inspector,
} from '../test/rig.ts';

async function start(config, sentinel = false) {
  const server = await startRedis({ config, sentinel });
  const admin = inspector(server.port);
  onTestFinished(async () => {
    admin.disconnect();
    await server.stop();
  });
  return { ...server, admin };
}

const cases = drivers.flatMap((driver) =>
  ['dies', 'lives on'].map((fate) => ({ ...driver, fate })),
);

test.each(cases)(
  '$version follows a failover in which the master $fate',
  async ({ Redis, fate }) => {
    const master = await start(['repl-diskless-sync-delay 0']);
    const replica = await start([`replicaof ${host} ${master.port}`]);
    await eventually(async () => expect(await replica.admin.info()).toMatch(/link_status:up/));
    const sentinel = await start([`sentinel monitor main ${host} ${master.port} 1`], true);
    const sentinels = [{ host, port: sentinel.port }];
    const redis = adopt(
      new Redis({
        name: 'main',
        sentinels,
        // If its detector fires while it is reconnecting, ioredis closes the client for good.
        failoverDetector: fate === 'lives on',
        maxRetriesPerRequest: null,
        connectionName: 'app',
      }),
    );
    await once(redis, fate === 'dies' ? 'ready' : 'failoverSubscribed');
    const messages = await subscribe(background, redis, 'news');
    const cutOff = expectUnknown(bind(background, redis).blpop('q', 0));
    await blocked(master.admin);

    await eventually(async () => {
      const [seen] = await sentinel.admin.call('SENTINEL', 'REPLICAS', 'main');
      expect(seen.join(' ')).toMatch(/flags slave .*master-link-status ok/);
    });
    if (fate === 'dies') {
      const noticed = new Promise((resolve) => redis.once('close', resolve));
      await master.stop();
      await noticed;
      const ctx = cancellable();
      await expectWithdrawn(ctx, bind(ctx, redis).set('ghost', 1));
    }
    await eventually(() => sentinel.admin.call('SENTINEL', 'FAILOVER', 'main'));
    await eventually(() => {
      expect(redis.status).toBe('ready');
      expect(redis.stream.remotePort).toBe(replica.port);
    }, 45_000);
    await cutOff;

    const ctx = cancellable();
    const pop = bind(ctx, redis).blpop('q', 0);
    await blocked(replica.admin);
    await expectWithdrawn(ctx, pop);
    await watch(background, redis, 'q', (_, client) => client.multi().rpush('q', 'job').exec());
    expect(await bind(background, redis).blpop('q', 0)).toEqual(['q', 'job']);
    expect(await replica.admin.get('ghost')).toBeNull();
    await eventually(async () => expect(await replica.admin.publish('news', 'hello')).toBe(1));
    expect((await messages[Symbol.asyncIterator]().next()).value.message).toBe('hello');
    await redis.quit();
    await eventually(async () =>
      expect((await connections(replica.admin)).join()).not.toContain('name=app'),
    );
  },
);
