import { heapUsed } from '@ctx/testing';
import { expect, test } from 'vitest';
import * as core from '../src/index.ts';

const key = core.createKey('id');
const { signal } = new AbortController();
const noop = () => {};

test.each([
  ['forgotten', (parent) => core.withCancel(parent).err],
  ['forgotten, with a timeout', (parent) => core.withTimeout(parent, '1m').err],
  ['forgotten, on a signal', (parent) => core.withSignal(parent, signal).err],
  ['watched for a while', (parent) => core.onDone(core.withTimeout(parent, '1m'), noop)()],
  ['holding a value, with the signal read', (parent) => core.withValue(parent, key, 1).signal],
  ['watched under background', () => core.onDone(core.withCancel(core.background), noop)],
])('a million contexts, %s, keep under 1 MB', async (_, make) => {
  using parent = core.withTimeout(core.background, '1h');
  core.onDone(parent, noop);
  const before = await heapUsed();
  for (let count = 0; count < 1_000_000; count++) make(parent);
  expect((await heapUsed()) - before).toBeLessThan(1_000_000);
  expect(parent.err).toBeUndefined();
});
