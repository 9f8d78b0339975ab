import { background, OutcomeUnknownError, withTimeout } from '@ctx/core';
import { expect, test } from 'vitest';
import { after, outcome, unknownWrite, useFakeClock } from '../test/tasks.ts';
import { group } from './group.ts';

useFakeClock();
const boom = new Error('boom');

test('wait covers tasks added by tasks, even at a limit of one', async () => {
  const { go, wait, ctx } = group(background, { limit: 1 });
  go(async (own) => {
    await after(10, 0)(own);
    go(after(10, 0));
  });
  expect(await outcome(wait())).toEqual({ at: 20 });
  expect(ctx.err?.cause).toMatchObject({ message: 'the group has finished' });
  expect(() => go(() => {})).toThrow('this group has finished');
});

test('an empty group resolves', async () => {
  await expect(group(background).wait()).resolves.toBeUndefined();
});

test('a failure before wait is kept for it, and later tasks are skipped', async () => {
  const tasks = group(background);
  tasks.go(after(0, boom));
  await outcome(after(10, 0)(background));
  const late = after(0, 0);
  tasks.go(late);
  await expect(tasks.wait()).rejects.toBe(boom);
  await expect(tasks.wait()).rejects.toBe(boom);
  expect(late.runs).toEqual([]);
});

test('a skipped task is not a success', async () => {
  const ctx = withTimeout(background, 0);
  const tasks = group(ctx);
  tasks.go(() => {});
  await expect(tasks.wait()).rejects.toBe(ctx.err);
});

test('disposal cancels, then waits, and leaves the error of the block alone', async () => {
  const slow = after(1000, 0, { stopsIn: 5 });
  const block = async () => {
    await using tasks = group(background);
    tasks.go(slow);
    throw boom;
  };
  expect(await outcome(block())).toEqual({ error: boom, at: 5 });
  expect(slow.cause()).toMatchObject({ message: 'the group was disposed' });
});

test.each([true, false])('a failure is thrown once (wait called: %s)', async (waits) => {
  const block = async () => {
    await using tasks = group(background);
    tasks.go(after(1, boom));
    await (waits ? tasks.wait() : after(10, 0)(background));
  };
  expect((await outcome(block())).error).toBe(boom);
});

test("a task's failure is itself the cause of the group's context", async () => {
  const tasks = group(background);
  tasks.go(after(0, boom));
  await expect(tasks.wait()).rejects.toBe(boom);
  expect(tasks.ctx.err?.cause).toBe(boom);
});

test('disposal reports a write that it leaves in doubt', async () => {
  const block = async () => {
    await using tasks = group(background);
    tasks.go(unknownWrite);
  };
  expect((await outcome(block())).error).toBeInstanceOf(OutcomeUnknownError);
});
