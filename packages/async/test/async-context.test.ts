import { AsyncLocalStorage } from 'node:async_hooks';
import { background, withCancel } from '@ctx/core';
import { expect, test } from 'vitest';
import { first, group, map, sleep } from '../src/index.ts';
import { collect } from './tasks.ts';

const storage = new AsyncLocalStorage<string>();

test("a group's queued task runs in the async context that added it", async () => {
  const tasks = group(background, { limit: 1 });
  const seen: unknown[] = [];
  for (const name of ['a', 'b', 'c']) {
    storage.run(name, () => tasks.go(() => seen.push(storage.getStore())));
  }
  tasks.go(() => seen.push(storage.getStore()));
  await tasks.wait();
  expect(seen).toEqual(['a', 'b', 'c', undefined]);
});

test("map's source and work run in the async context that made it", async () => {
  function* source() {
    for (let item = 0; item < 2; item++) yield storage.getStore();
  }
  const results = storage.run('maker', () =>
    map(background, source, (_, item) => [item, storage.getStore()]),
  );
  const seen = await storage.run('reader', () => collect(results));
  expect(seen.flat()).toEqual(Array(4).fill('maker'));
});

test("first's hedge and discard run in its caller's async context, whoever cancels", async () => {
  const ctx = withCancel(background);
  const seen: unknown[] = [];
  const slow = () => sleep(ctx, '1h').catch(() => 'late');
  const hedged = () => seen.push(storage.getStore());
  const discard = () => seen.push(storage.getStore());
  await storage.run('caller', () => first(background, [slow, hedged], { hedge: 1, discard }));
  storage.run('other', ctx.cancel);
  await expect.poll(() => seen).toEqual(['caller', 'caller']);
});
