import { background, withTimeout } from '@ctx/core';
import { expect, test } from 'vitest';
import { collect, outcome, useFakeClock } from '../test/tasks.ts';
import { sleep } from './sleep.ts';
import { ticker } from './ticker.ts';

useFakeClock();

test('ticks stay on their grid, and those missed by a slow loop are dropped', async () => {
  const seen: number[] = [];
  const loop = async () => {
    for await (const time of ticker(background, 100)) {
      if (seen.push(time) === 5) break;
      await sleep(background, seen.length === 2 ? 350 : 30);
    }
  };
  await outcome(loop());
  expect(seen).toEqual([100, 200, 600, 700, 800]);
});

test('a fractional period does not drift, and the loop ends with ctx.err', async () => {
  const ctx = withTimeout(background, 1001);
  const seen: number[] = [];
  expect((await outcome(collect(ticker(ctx, 2.5), seen))).error).toBe(ctx.err);
  expect(seen).toHaveLength(400);
  expect(seen.at(-1)).toBe(1000);
});

test('closing a ticker ends the wait for its next tick', async () => {
  const ticks = ticker(background, '1h');
  const next = ticks.next();
  await ticks.return?.();
  expect(await next).toEqual({ done: true });
});
