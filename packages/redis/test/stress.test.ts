import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises';
import { background, withCancel, withTimeout } from '@ctx/core';
import { eventually, heapUsed, seededRandom, stressSize } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { bind, configure, subscribe, watch } from '../src/index.ts';
import { cancellable, drivers, useServer } from './rig.ts';

const rig = useServer();
const times = (count, task) => Promise.all(Array.from({ length: count }, (_, n) => task(n)));
const note = (figures) => process.env.STRESS && console.log(JSON.stringify(figures));

describe.each(drivers)('$version', (driver) => {
  test.each(['allowed', 'denied'])(
    'cancelled consumers lose and repeat no job, UNBLOCK %s',
    async (unblock) => {
      const total = stressSize(600, 20_000);
      const random = seededRandom();
      const redis = await rig.connect(driver, unblock === 'denied' ? await rig.restricted() : {});
      configure(redis, { maxBlocking: 12 });
      await rig.admin.xgroup('CREATE', 's', 'g', '$', 'MKSTREAM');
      const takes = [
        async (bound) => (await bound.blpop('q', 0))[1],
        (bound) => bound.blmove('q', 'taken', 'LEFT', 'RIGHT', 0),
        async (bound) =>
          (
            await bound.xreadgroup('GROUP', 'g', 'c', 'COUNT', 1, 'BLOCK', 0, 'STREAMS', 's', '>')
          )[0][1][0][1][1],
      ];
      const received = [];
      const figures = { cancelled: 0, returnedAfterCancel: 0 };
      const running = cancellable();
      const consumers = times(15, async (n) => {
        while (!running.err) {
          using ctx = withTimeout(running, random() * 6);
          try {
            received.push(Number(await takes[n % 3](bind(ctx, redis))));
            if (ctx.err) figures.returnedAfterCancel++;
          } catch (error) {
            if (error !== ctx.err) throw error;
            figures.cancelled++;
            await turn();
          }
        }
      });
      for (let job = 0; job < total; job++) {
        await (job % 3 ? rig.admin.rpush('q', job) : rig.admin.xadd('s', '*', 'job', job));
        // Consumers must often find nothing, or no cancel would meet a blocked command.
        if (random() < 0.3) await sleep(random() * 3);
      }
      await eventually(async () => {
        expect(await rig.admin.llen('q')).toBe(0);
        expect((await rig.admin.xpending('s', 'g'))[0]).toBe(Math.ceil(total / 3));
      });
      running.cancel();
      await consumers;
      const distinct = new Set(received).size;
      const result = { lost: total - distinct, duplicated: received.length - distinct };
      note({ total, ...result, ...figures });
      expect(result).toEqual({ lost: 0, duplicated: 0 });
      expect(figures.cancelled).toBeGreaterThan(0);
      await redis.quit();
      await rig.settlesAt(0);
    },
  );

  test.each([false, true])(
    'across cuts, no ghost write and no wrong reply, autopipelining %s',
    async (enableAutoPipelining) => {
      const total = stressSize(2000, 50_000);
      const random = seededRandom();
      const scripts = {
        mark: { numberOfKeys: 0, lua: 'redis.call("sadd", "applied", ARGV[1]) return ARGV[1]' },
      };
      const { redis, proxy, comeBack } = await rig.connectFaulty(driver, {
        enableAutoPipelining,
        scripts,
      });
      configure(redis, { grace: 5 });
      const last = (entries) => {
        for (const [error] of entries) if (error) throw error;
        return entries.at(-1)[1];
      };
      const writes = [
        async (bound, id) => (await bound.sadd('applied', id), id),
        (bound, id) => bound.mark(id),
        async (bound, id) => last(await bound.pipeline().sadd('applied', id).echo(id).exec()),
        async (bound, id) => last(await bound.multi().sadd('applied', id).echo(id).exec()),
      ];
      const figures = { cuts: 0, wrongReplies: 0, unknown: 0, other: 0 };
      proxy.rule = () => {
        const dice = random();
        if (dice > 0.03) return dice < 0.2 ? random() * 8 : 'pass';
        figures.cuts++;
        return 'cut';
      };
      const confirmed = [];
      const withdrawn = [];
      let issued = 0;
      // Cuts fall on chunks, and how many of those there are depends on the machine's load.
      const isEnough = () => Math.min(figures.cuts, confirmed.length, withdrawn.length) >= 10;
      await times(40, async () => {
        while (issued < total || !isEnough()) {
          const id = `${issued++}`;
          if (random() < 0.005) await rig.admin.script('FLUSH');
          using ctx = withTimeout(background, 0.5 + random() * 15);
          const read = bind(ctx, redis)
            .echo(`read ${id}`)
            .catch(() => `read ${id}`);
          try {
            if ((await writes[id % 4](bind(ctx, redis), id)) !== id) figures.wrongReplies++;
            confirmed.push(id);
          } catch (error) {
            if (error === ctx.err) withdrawn.push(id);
            else figures[error.name === 'OutcomeUnknownError' ? 'unknown' : 'other']++;
          }
          if ((await read) !== `read ${id}`) figures.wrongReplies++;
        }
      });
      await comeBack();
      await redis.quit();
      await rig.settlesAt(0);
      const applied = new Set(await rig.admin.smembers('applied'));
      const ghosts = withdrawn.filter((id) => applied.has(id)).length;
      const missing = confirmed.filter((id) => !applied.has(id)).length;
      note({
        total,
        ghosts,
        missing,
        confirmed: confirmed.length,
        withdrawn: withdrawn.length,
        ...figures,
      });
      expect({ ghosts, missing, wrong: figures.wrongReplies }).toEqual({
        ghosts: 0,
        missing: 0,
        wrong: 0,
      });
    },
  );

  test.each(['down', 'hung'])(
    'cancelled commands hold bounded memory while the server is %s',
    async (outage) => {
      const total = stressSize(20_000, 100_000);
      const { redis, goDown, hold, comeBack } = await rig.connectFaulty(driver);
      configure(redis, { grace: 0 });
      const release = outage === 'hung' ? hold('server') : await goDown();
      const calls = [
        (bound, value) => bound.set('k', value),
        (bound, value) => bound.get(value),
        (bound, value) => bound.multi().set('k', value).exec(),
        (bound, value) => bound.blpop(value, 0),
      ];
      const flood = async (count) => {
        const ctx = withCancel(background);
        const outcomes = times(count, (n) =>
          calls[n % 4](bind(ctx, redis), Buffer.alloc(500, `${n}`).toString()).catch(() => {}),
        );
        await turn();
        ctx.cancel();
        await outcomes;
      };
      const before = await heapUsed();
      await flood(total / 2);
      const halfway = await heapUsed();
      for (let round = 0; round < 10; round++) await flood(total / 20);
      // The last round can stay reachable for a moment after its callers have been answered.
      const after = await eventually(async () => {
        const used = await heapUsed();
        expect(used - halfway).toBeLessThan(2e6);
        return used;
      });
      note({ total, heldMB: (after - before) / 1e6, secondHalfMB: (after - halfway) / 1e6 });
      expect(after - before).toBeLessThan(25e6);
      release?.();
      await comeBack();
      expect(await bind(background, redis).echo('mine')).toBe('mine');
    },
  );

  test('whenever the client is closed, CLIENT LIST returns to its baseline', async () => {
    const random = seededRandom();
    const jobs = [
      (ctx, redis) => bind(ctx, redis).blpop('q', 0),
      (ctx, redis) => bind(ctx, redis).xread('BLOCK', 0, 'STREAMS', 's', '$'),
      (ctx, redis) => watch(ctx, redis, 'k', () => new Promise(() => {})),
      async (ctx, redis) => Array.fromAsync(await subscribe(ctx, redis, `c${random()}`)),
    ];
    for (let round = 0; round < stressSize(10, 300); round++) {
      const redis = await rig.connect(driver);
      const outcomes = times(16, async (n) => {
        using ctx = withTimeout(background, random() < 0.5 ? random() * 20 : '1h');
        const error = await jobs[n % 4](ctx, redis).catch((reason) => reason);
        return error === ctx.err || error.message === 'Connection is closed.' ? [] : [error];
      });
      if (round > 0) await sleep(random() * 20);
      await (round % 2 ? redis.quit() : redis.disconnect());
      expect((await outcomes).flat()).toEqual([]);
      await rig.settlesAt(0);
    }
  });
});
