import { setImmediate as turn } from 'node:timers/promises';
import { background } from '@ctx/core';
import { eventually, seed, stressSize } from '@ctx/testing';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bind } from '../src/index.ts';
import { cancellable, drivers, useServer } from './rig.ts';

const rig = useServer();
const scripts = {
  append1: { numberOfKeys: 1, lua: 'return redis.call("rpush", KEYS[1], ARGV[1])' },
};

// Few keys and several types, so that commands depend on each other and often fail.
const key = fc.constantFrom('a', 'b', 'c');
const value = fc.oneof(fc.nat(99), fc.constantFrom('', 'é', Buffer.from([0, 255])));
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const command = fc.oneof(
  ...['get', 'getBuffer', 'incr', 'del', 'lpop', 'hgetall'].map((name) => call(name, key)),
  ...['set', 'rpush', 'append1', 'append1Buffer'].map((name) => call(name, key, value)),
  call('hset', key, fc.record({ f: value }, { noNullPrototype: true })),
  call('mget', fc.array(key, { maxLength: 2 })),
  call('call', fc.constantFrom('LLEN', 'strlen', 'nonsense'), key),
  call('eval', fc.constant('return {KEYS[1], redis.call("get", KEYS[1])}'), fc.constant(1), key),
);
const step = fc.record({
  form: fc.constantFrom('command', 'command', 'command', 'pipeline', 'multi', 'nested', 'select'),
  commands: fc.array(command, { minLength: 1, maxLength: 4 }),
  isBound: fc.boolean(),
  hasCallbacks: fc.boolean(),
  next: fc.constantFrom('at once', 'at once', 'at once', 'next turn', 'when answered'),
});

const plain = (value) => {
  if (value instanceof Error) return [value.name, value.message, plain(value.previousErrors)];
  return Array.isArray(value) ? value.map(plain) : value;
};

function make({ form, commands, hasCallbacks }, client, heard) {
  const callback = (id) => (hasCallbacks ? [(...args) => (heard[id] = plain(args))] : []);
  if (form === 'command') return client[commands[0][0]](...commands[0].slice(1), ...callback(0));
  const batch = form === 'multi' ? client.multi() : client.pipeline();
  if (form === 'nested') batch.multi();
  for (const [at, [name, ...args]] of commands.entries()) batch[name](...args, ...callback(at));
  if (form === 'nested') batch.exec();
  return batch.exec(...callback('exec'));
}

/** Plays `steps` and gives each one's outcome, and what its callbacks heard. */
async function play(steps, redis, bound, isAutomatic) {
  const outcomes = [];
  let db = 0;
  for (const step of steps) {
    // ioredis 5.0 garbles an autopipelined call().
    const isBound = step.isBound || (isAutomatic && step.commands[0][0] === 'call');
    const client = isBound ? bound : redis;
    // ioredis's own automatic pipelines are overtaken by its other calls, so let them go first.
    const overtakes = step.form === 'select' || (!isBound && step.form !== 'command');
    if (isAutomatic && overtakes) await Promise.all(outcomes);
    const heard = {};
    const made = step.form === 'select' ? redis.select((db = 1 - db)) : make(step, client, heard);
    outcomes.push(
      made.then(
        (result) => [plain(result), heard],
        (error) => [{ error: plain(error) }, heard],
      ),
    );
    if (step.next === 'next turn') await turn();
    if (step.next === 'when answered') await outcomes.at(-1);
  }
  const all = await Promise.all(outcomes);
  await redis.select(0);
  return all;
}

describe.each(drivers)('$version', (driver) => {
  test.each([{}, { enableAutoPipelining: true }, { keyPrefix: 'p:', stringNumbers: true }])(
    'a mix of bound and unbound calls runs as on plain ioredis, with %o',
    async (options) => {
      const bare = await rig.connect(driver, { ...options, scripts, enableAutoPipelining: false });
      const redis = await rig.connect(driver, { ...options, scripts });
      // Or the first run would load it for the second.
      await rig.admin.script('LOAD', scripts.append1.lua);
      const monitor = await rig.admin.monitor();
      onTestFinished(() => monitor.disconnect());
      let log = [];
      monitor.on('monitor', (_, args, __, db) => log.push([db, ...args].join(' ')));
      const record = async (run) => {
        const outcomes = await run();
        await rig.admin.flushall();
        await eventually(() => expect(log.at(-1)).toBe('0 flushall'));
        const seen = log;
        log = [];
        return { outcomes, seen };
      };
      const bound = [bind(cancellable(), redis), bind(() => background, redis)];
      const property = fc.asyncProperty(
        fc.array(step, { minLength: 5, maxLength: 30, size: 'max' }),
        fc.nat(1),
        async (steps, form) => {
          const { enableAutoPipelining } = options;
          const expected = await record(() => play(steps, bare, bare, enableAutoPipelining));
          const actual = await record(() => play(steps, redis, bound[form], enableAutoPipelining));
          expect(actual).toEqual(expected);
        },
      );
      await fc.assert(property, { seed, numRuns: stressSize(15, 1000), endOnFailure: true });
    },
  );
});
