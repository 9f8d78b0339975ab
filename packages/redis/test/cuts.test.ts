import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe as listen, unsubscribe } from 'node:diagnostics_channel';
import { inspect } from 'node:util';
import { background } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bind, configure, subscribe, watch } from '../src/index.ts';
import { blocked, cancellable, drivers, useServer } from './rig.ts';

const rig = useServer();
const caller = new AsyncLocalStorage();

/** Starts `call`, cancels it once `isReady`, and gives what was reported by the time it settled. */
async function cut(
  call,
  isReady = (): unknown => undefined,
  afterCancel = (): unknown => undefined,
) {
  const ctx = cancellable();
  const reports = [];
  const record = ({ adapter, operation, phase, outcome, error }) => {
    expect(adapter).toBe('redis');
    expect(error).toBe(ctx.err);
    expect(caller.getStore()).toBe('caller');
    reports.push(`${operation}, ${phase}: ${outcome}`);
  };
  listen('ctx.cut', record);
  onTestFinished(() => unsubscribe('ctx.cut', record));
  const seen = () => [...reports];
  const settled = caller.run('caller', () => call(ctx).then(seen, seen));
  await eventually(isReady);
  ctx.cancel();
  await afterCancel();
  const result = await settled;
  unsubscribe('ctx.cut', record);
  expect(inspect(ctx.err)).not.toContain('secret');
  return result;
}

const applied = async () => expect(await rig.admin.getdel('secret')).toBe('1');

describe.each(drivers)('$version', (driver) => {
  test('calls that were never sent are withdrawn', async () => {
    const { redis, goDown } = await rig.connectFaulty(driver);
    await goDown();
    for (const [name, call] of Object.entries({
      set: (ctx) => bind(ctx, redis).call('SET', 'secret', 1),
      command: (ctx) => bind(ctx, redis).call('secret'),
      pipeline: (ctx) => bind(ctx, redis).pipeline().get('secret').exec(),
      multi: (ctx) => bind(ctx, redis).multi().incr('secret').exec(),
      blpop: (ctx) => bind(ctx, redis).blpop('secret', 0),
      watch: (ctx) => watch(ctx, redis, 'secret', () => {}),
      subscribe: (ctx) => subscribe(ctx, redis, 'secret'),
    })) {
      expect(await cut(call)).toEqual([`${name}, waiting for a connection: withdrawn`]);
    }
  });

  test('a written command finishes, or has an unknown outcome', async () => {
    const { redis, hold, goDown, comeBack } = await rig.connectFaulty(driver);
    const incr = (ctx) => bind(ctx, redis).incr('secret');
    const release = hold('client');
    expect(await cut((ctx) => bind(ctx, redis).get('secret'))).toEqual([
      'get, waiting for the reply: unknown',
    ]);
    expect(await cut(incr, applied, release)).toEqual(['incr, waiting for the reply: finished']);
    hold('client');
    const unknown = ['incr, waiting for the reply: unknown'];
    expect(await cut(incr, applied, () => goDown().then(comeBack))).toEqual(unknown);
    configure(redis, { grace: 0 });
    hold('client');
    expect(await cut(incr, applied)).toEqual(unknown);
  });

  test('a blocked pop is stopped, finishes, or has an unknown outcome', async () => {
    const { redis, hold, proxy } = await rig.connectFaulty(driver);
    const pop = (ctx) => bind(ctx, redis).blpop('secret', 0);
    const isBlocked = () => blocked(rig.admin);
    expect(await cut(pop, isBlocked)).toEqual(['blpop, blocked: stopped']);
    const release = hold('client', /job/);
    const isPopped = () => isBlocked().then(() => rig.admin.rpush('secret', 'job'));
    expect(await cut(pop, isPopped, release)).toEqual(['blpop, blocked: finished']);
    const lose = () => isBlocked().then(() => hold('client'));
    expect(await cut(pop, lose, () => proxy.cutAll())).toEqual(['blpop, blocked: unknown']);
  });

  test('a callback of watch and a subscription are stopped', async () => {
    const redis = await rig.connect(driver);
    let entered = 0;
    const hang = () => new Promise(() => entered++);
    expect(
      await cut(
        (ctx) => watch(ctx, redis, 'secret', hang),
        () => expect(entered).toBe(1),
      ),
    ).toEqual(['watch, running the callback: stopped']);
    const read = async (ctx) => {
      const messages = await subscribe(ctx, redis, 'secret');
      entered++;
      await Array.fromAsync(messages);
    };
    expect(await cut(read, () => expect(entered).toBe(2))).toEqual([
      'subscribe, listening: stopped',
    ]);
  });

  test('calls that end before the context, or begin after it, are not reported', async () => {
    const redis = await rig.connect(driver);
    const ctx = cancellable();
    const all = () =>
      Promise.allSettled([
        bind(ctx, redis).lpop('q'),
        bind(ctx, redis).blpop('q', 0.001),
        bind(ctx, redis).multi().get('k').exec(),
        watch(ctx, redis, 'k', () => {}),
      ]);
    await all();
    ctx.cancel();
    await all();
    await bind(background, redis).ping();
    expect(ctx.err.cut).toBeUndefined();
  });
});
