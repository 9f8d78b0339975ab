import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { Command } from 'ioredis';
import { expect, test } from 'vitest';
import { classifyOrThrow, isWrite } from './classify.ts';

test('XREADGROUP blocks only with BLOCK, whatever its group, consumer and key are called', () => {
  const name = fc.constantFrom('block', 'BLOCK', 'streams', 'group', 'x');
  const property = fc.property(name, name, name, fc.boolean(), (group, consumer, key, blocks) => {
    const option = blocks ? ['Block', 7] : [];
    const args = ['GROUP', group, consumer, 'COUNT', 1, ...option, 'NOACK', 'STREAMS', key, '>'];
    const blocking = classifyOrThrow(new Command('XREADGROUP', args));
    expect(blocking && args[blocking.timeoutAt]).toBe(blocks ? 7 : undefined);
  });
  fc.assert(property, { seed });
});

test('commands that are not known to be read-only count as writes', () => {
  const names = ['GET', 'ping', 'xread', 'set', 'publish', 'eval', 'JSON.GET', 'constructor'];
  expect(names.filter((name) => isWrite({ name }))).toEqual(names.slice(3));
});
