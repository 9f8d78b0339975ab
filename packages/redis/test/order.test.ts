import { background } from '@ctx/core';
import { describe, expect, test } from 'vitest';
import { bind, watch } from '../src/index.ts';
import { drivers, everyDriver, useServer } from './rig.ts';

const rig = useServer();
const withAndWithout = (list) =>
  list.flatMap((driver) =>
    [false, true].map((enableAutoPipelining) => ({ ...driver, enableAutoPipelining })),
  );

describe.each(withAndWithout(everyDriver))(
  '$version, autopipelining $enableAutoPipelining',
  (driver) => {
    const { enableAutoPipelining } = driver;

    test('bound and unbound calls reach the server in the order made', async () => {
      const redis = await rig.connect(driver, { enableAutoPipelining });
      const bound = bind(background, redis);
      await Promise.all([
        redis.rpush('l', 1),
        bound.rpush('l', 2),
        redis.rpush('l', 3),
        bound.pipeline().rpush('l', 4).exec(),
        redis.rpush('l', 5),
        bound.multi().rpush('l', 6).exec(),
        bound.rpush('l', 7),
        redis.pipeline().rpush('l', 8).exec(),
      ]);
      expect((await rig.admin.lrange('l', 0, -1)).join('')).toBe('12345678');
    });
  },
);

describe.each(withAndWithout(drivers))(
  '$version, autopipelining $enableAutoPipelining',
  (driver) => {
    const { enableAutoPipelining } = driver;

    test.each([['quit'], ['select', 1]])(
      '%s comes after 5,000 bound calls',
      async (name, ...args) => {
        const redis = await rig.connect(driver, { enableAutoPipelining });
        const calls = Array.from({ length: 5000 }, () => bind(background, redis).incr('n'));
        await Promise.all([...calls, redis[name](...args)]);
        expect(await rig.admin.get('n')).toBe('5000');
      },
    );

    test('a pop and a watch come after earlier calls, in the database of their own call', async () => {
      const { redis, proxy } = await rig.connectFaulty(driver, { enableAutoPipelining });
      const bound = bind(background, redis);
      await redis.rpush('q', 'first', 'stale');
      await Promise.all([bound.blpop('q', 0), watch(background, redis, 'k', () => {})]);
      proxy.rule = (_, to, link) => (to === 'server' && link.id === 0 ? 20 : 'pass');
      const [, , , popped, read] = await Promise.all([
        bound.del('q'),
        redis.rpush('q', 'fresh'),
        redis.set('k', 'new'),
        bound.blpop('q', 0),
        watch(background, redis, 'k', (_, client) => client.get('k')),
        redis.select(1),
      ]);
      expect(popped).toEqual(['q', 'fresh']);
      expect(read).toBe('new');
    });

    test('a pop waits for what comes before an unbound blocking command, but not for that', async () => {
      const { redis, proxy } = await rig.connectFaulty(driver, { enableAutoPipelining });
      await redis.rpush('q', 'stale');
      proxy.rule = (_, to, link) => (to === 'server' && link.id === 0 ? 20 : 'pass');
      const earlier = redis.pipeline().del('q').rpush('q', 'fresh').exec();
      const forever = redis.call('blpop', 'never', 0);
      expect(await bind(background, redis).blpop('q', 0)).toEqual(['q', 'fresh']);
      await rig.admin.rpush('never', 'at last');
      await Promise.all([earlier, forever]);
    });
  },
);
