import { background } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cancellable, drivers, expectUnknown, failure, host, useServer } from './rig.ts';
import { bind } from '../src/index.ts';

const rig = useServer();
const scripts = { bump: { numberOfKeys: 1, lua: 'return redis.call("incr", KEYS[1])' } };
const firstError = async (batch) =>
  Promise.reject((await batch.exec()).find(([error]) => error)[0]);

describe.each(drivers)('$version', (driver) => {
  test.each([
    ['command', (client) => client.incr('n')],
    ['script', (client) => client.bump('n')],
    ['pipeline', (client) => firstError(client.pipeline().get('n').incr('n'))],
    ['transaction', (client) => client.multi().incr('n').exec()],
  ])('a %s that ran is unknown when its resend gets an error reply', async (_, write) => {
    const { redis, hold, goDown, comeBack } = await rig.connectFaulty(driver, { scripts });
    onTestFinished(() => rig.admin.config('SET', 'maxmemory', 0));
    hold('client');
    const outcome = expectUnknown(write(bind(background, redis)));
    await eventually(async () => expect(await rig.admin.get('n')).toBe('1'));
    await rig.admin.config('SET', 'maxmemory', 1);
    await goDown();
    await comeBack();
    expect((await outcome).cause.name).toBe('ReplyError');
    // A first attempt that gets an error reply is certain.
    expect((await failure(write(bind(background, redis)))).name).toBe('ReplyError');
  });

  test('a conditional write that ran is unknown when its resend is declined', async () => {
    const { redis, hold, goDown, comeBack } = await rig.connectFaulty(driver);
    const bound = bind(background, redis);
    hold('client');
    const outcomes = [
      bound.set('a', 1, 'NX'),
      bound.setnx('b', 1),
      firstError(bound.multi().set('c', 1, 'NX')),
    ].map(expectUnknown);
    const unconditional = bound.set('d', 1);
    await eventually(async () => expect(await rig.admin.dbsize()).toBe(4));
    await goDown();
    await comeBack();
    await Promise.all(outcomes);
    expect(await unconditional).toBe('OK');
    expect(await bound.set('a', 1, 'NX')).toBeNull();
  });

  test('a resent transaction whose command then fails has an unknown entry', async () => {
    const { redis, hold, goDown, comeBack } = await rig.connectFaulty(driver);
    await redis.set('from', 1);
    hold('client');
    const outcome = bind(background, redis).multi().rename('from', 'to').exec();
    await eventually(async () => expect(await rig.admin.get('to')).toBe('1'));
    await goDown();
    await comeBack();
    expect((await outcome)[0][0].name).toBe('OutcomeUnknownError');
  });

  test.each([
    ['LPOP', (client) => client.lpop('q')],
    ['RPOP by call()', (client) => client.call('RPOP', 'q')],
    ['LMOVE', (client) => client.lmove('q', 'taken', 'LEFT', 'RIGHT')],
    ['LMPOP', (client) => client.lmpop(1, 'q', 'LEFT')],
    ['pop in a script', (client) => client.eval('return redis.call("LPOP", "q")', 0)],
    [
      'pop in a defined command',
      (client) => {
        client.defineCommand('take', {
          numberOfKeys: 1,
          lua: 'return redis.call("lpop", KEYS[1])',
        });
        return client.take('q');
      },
    ],
    [
      'script known only by its digest',
      async (client) =>
        client.evalsha(await rig.admin.script('LOAD', 'return redis.call("lpop", "q")'), 0),
    ],
    ['LRANGE with LTRIM', (client) => client.multi().lrange('q', 0, 0).ltrim('q', 1, -1).exec()],
    ['pop in a pipeline', (client) => client.pipeline().get('k').lpop('q').exec()],
    ['pop in a transaction', (client) => client.multi().blpop('q', 0).exec()],
  ])('%s whose reply is lost is unknown, and not sent again', async (_, pop) => {
    const { redis, hold, goDown, comeBack } = await rig.connectFaulty(driver);
    await redis.rpush('q', 1, 2);
    hold('client');
    const outcome = expectUnknown(pop(bind(cancellable(), redis)));
    const neighbour = bind(background, redis).echo('mine');
    await eventually(async () => expect(await rig.admin.llen('q')).toBe(1));
    await goDown();
    await comeBack();
    expect((await outcome).cause.message).toBe('Connection is closed.');
    expect(await neighbour).toBe('mine');
    expect(await redis.llen('q')).toBe(1);
  });

  test.each([
    ['pop', (client) => client.lpop('q')],
    ['script', (client) => client.eval('return redis.call("lpop", KEYS[1])', 1, 'q')],
  ])('a %s that got an error reply is resent when reconnectOnError says so', async (_, pop) => {
    await rig.admin.rpush('q', 'job');
    const promote = () => rig.admin.replicaof('NO', 'ONE');
    onTestFinished(promote);
    await rig.admin.replicaof(host, 0);
    const redis = await rig.connect(driver, { reconnectOnError: () => (void promote(), 2) });
    expect(await pop(bind(background, redis))).toBe('job');
  });
});
