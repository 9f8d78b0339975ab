// Run plain by test/stress.test.ts, and under a tracer by compat/opentelemetry.test.ts, whose
// `around` gives each call a span.
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises';
import { background, withTimeout } from '@ctx/core';
import { eventually, seededRandom, stressSize } from '@ctx/testing';
import { expect } from 'vitest';
import { bind, configure } from '../src/index.ts';
import { cancellable } from './rig.ts';

export const times = (count, task) => Promise.all(Array.from({ length: count }, (_, n) => task(n)));
export const note = (figures) => process.env.STRESS && console.log(JSON.stringify(figures));
const untraced = (_, call) => call();

/** Consumers with deadlines of a few milliseconds must lose and repeat no job. */
export async function consumeJobs(rig, driver, { unblock, around = untraced }) {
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
        received.push(Number(await around('take', () => takes[n % 3](bind(ctx, redis)))));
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
}

/** On a connection that is cut and delayed, each answer must be true, and the caller's own. */
export async function writeAcrossCuts(rig, driver, { enableAutoPipelining, around = untraced }) {
  const total = stressSize(2000, 130_000);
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
      const read = around(`read ${id}`, () => bind(ctx, redis).echo(`read ${id}`)).catch(
        () => `read ${id}`,
      );
      try {
        if ((await around(id, () => writes[id % 4](bind(ctx, redis), id))) !== id)
          figures.wrongReplies++;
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
    operations: issued * 2,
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
}
