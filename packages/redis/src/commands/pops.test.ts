import { Command, Redis } from 'ioredis';
import { expect, test } from 'vitest';
import { mayPop } from './pops.ts';

const scripts = {
  take: { lua: 'return redis.call("lpop", KEYS[1])' },
  bump: { lua: 'return redis.call("incr", KEYS[1])' },
};
const client = new Redis({ path: '/no/such/socket', lazyConnect: true, scripts });
const judge = (...calls) =>
  mayPop(
    client,
    calls.map(([name, ...args]) => new Command(name, args)),
  );

test('pops are the commands that hand over what they remove', () => {
  const popping = 'lpop RPOP spop zpopmin bzpopmax lmpop bzmpop rpoplpush blmove getdel xreadgroup';
  const others = 'get lpush xread lpos smove move getex incr del ltrim';
  const names = `${popping} ${others}`.split(' ');
  expect(names.filter((name) => judge([name, 'k']))).toEqual(popping.split(' '));
});

test.each([
  ['lrange q, ltrim q', true],
  ['zrangebyscore q, zremrangebyscore q', true],
  ['get k, del other k', true],
  ['get k, del other', false],
  ['zremrangebyscore q, zcard q', false],
  ['get k, set k', false],
])('%s pops: %s', (calls, expected) => {
  expect(judge(...calls.split(', ').map((call) => call.split(' ')))).toBe(expected);
});

test.each([
  ['eval', "local call = redis.call return call('RPOPLPUSH', 'a', 'b')", true],
  ['EVAL', 'local due = redis.call("zrange", "q", 0, 0) redis.call("zrem", "q", due[1])', true],
  ['eval', 'return redis.pcall(ARGV[1], KEYS[1])', true],
  ['eval', 'return redis.call("l" .. ARGV[1], KEYS[1])', true],
  ['eval', 'redis.call( "incr", "pop") return redis.call("time")', false],
  ['evalsha', client.scriptsSet.take.sha, true],
  ['evalsha', client.scriptsSet.bump.sha, false],
  ['evalsha', 'unknown', true],
  ['fcall', 'unknown', true],
  ['evalsha_ro', 'unknown', false],
  ['fcall_ro', 'unknown', false],
])('%s %s pops: %s', (name, script, expected) => {
  expect(judge([name, script, 0])).toBe(expected);
});
