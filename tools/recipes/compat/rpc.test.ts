import { setTimeout as sleep } from 'node:timers/promises';
import {
  background,
  type Context,
  done,
  isCanceled,
  isDeadlineExceeded,
  remaining,
  withTimeout,
} from '@ctx/core';
import { runAsRequest } from '@ctx/core/node';
import { eventually, rejection } from '@ctx/testing';
import { cancellable, SLEEP } from '@ctx/testing/postgres/database';
import { describe, expect, test } from 'vitest';
import { CANCEL_TIME, useBoundDatabase } from './database.ts';
import { type Method, transports } from './transports.ts';

const { db, bound, blockedWrite } = useBoundDatabase();

/** The status code's number, which is the same in gRPC and Connect. */
const DEADLINE_EXCEEDED = 4;

describe.each(transports)('%s', (_name, serve) => {
  /** A front service that calls a back one, which runs the request's text as SQL. */
  async function twoHops(wrap = (run: Method) => run) {
    const pool = bound();
    // A library's timer can fire a millisecond before the context's own, so the tests look at the
    // error that each handler fails with, and not at its `ctx.err`.
    const seen: Record<'front' | 'back', { ctx?: Context; error?: unknown }> = {
      front: {},
      back: {},
    };
    const watched =
      (hop: keyof typeof seen, handler: Method): Method =>
      (ctx, sql) => {
        seen[hop].ctx = ctx;
        return handler(ctx, sql).catch((error) => Promise.reject((seen[hop].error = error)));
      };
    const query: Method = async (_ctx, sql) => JSON.stringify((await pool.query(sql)).rows);
    const callBack = await serve(watched('back', wrap(query)));
    const call = await serve(watched('front', callBack));
    // Connecting must not use up a test's deadline.
    await call(background, 'SELECT 1');
    return { call, seen };
  }

  test('a call without a deadline gets its response, and gives the servers none', async () => {
    const { call, seen } = await twoHops();
    expect(await call(background, 'SELECT 7 AS n')).toBe('[{"n":7}]');
    expect(seen.back.ctx).toHaveProperty('deadline', undefined);
  });

  test('a deadline crosses two hops, stops the query, and is a deadline at each', async () => {
    const { call, seen } = await twoHops();
    const failure = rejection(call(withTimeout(background, '1s'), SLEEP));
    await db.sleeping();
    await db.quiet();
    expect(await failure).toSatisfy(isDeadlineExceeded);
    await eventually(() => expect(seen.front.error).toSatisfy(isDeadlineExceeded));
    await eventually(() => expect(seen.back.error).toSatisfy(isDeadlineExceeded));
  });

  test('a cancel crosses two hops, stops the query, and is a cancel at each', async () => {
    const { call, seen } = await twoHops();
    const ctx = withTimeout(background, '10m');
    const failure = rejection(call(ctx, SLEEP));
    await db.sleeping();
    ctx.cancel();
    await db.quiet();
    expect(await failure).toBe(ctx.err);
    await eventually(() => expect(seen.front.error).toSatisfy(isCanceled));
    await eventually(() => expect(seen.back.error).toSatisfy(isCanceled));
  });

  test("a cancel that arrives just before the server's deadline counts as the deadline", async () => {
    const received: Context[] = [];
    const call = await serve(async (ctx, text) => {
      if (text === 'connect') return text;
      received.push(ctx);
      await sleep(remaining(ctx) - 60);
      caller.cancel();
      throw await done(ctx);
    });
    await call(background, 'connect');
    const caller = withTimeout(background, '1s');
    await rejection(call(caller, 'hello'));
    await eventually(() => expect(received[0]?.err).toBeDefined());
    expect(received[0]?.err).toSatisfy(isDeadlineExceeded);
  });

  test("the last server's own timeout comes back as DEADLINE_EXCEEDED", async () => {
    const { call } = await twoHops((run) => (parent, sql) => {
      const timeout = sql === SLEEP ? 100 : Infinity;
      return runAsRequest(parent, (ctx) => run(ctx, sql), { timeout });
    });
    const error = await rejection(call(background, SLEEP));
    expect(error).toSatisfy(isDeadlineExceeded);
    expect(error.cause).toHaveProperty('code', DEADLINE_EXCEEDED);
  });

  test('another failure is not taken for a deadline', async () => {
    const { call } = await twoHops();
    const error = await rejection(call(withTimeout(cancellable(), '10m'), 'SELECT 1 / 0'));
    expect(error).not.toSatisfy(isDeadlineExceeded);
  });

  test('an ended context sends nothing', async () => {
    const texts: string[] = [];
    const call = await serve(async (_ctx, text) => String(texts.push(text)));
    const ended = withTimeout(background, 0);
    expect(await rejection(call(ended, 'ended'))).toBe(ended.err);
    await call(background, 'live');
    expect(texts).toEqual(['live']);
  });

  test('a write left running finishes, though the transport cancels after a success', async () => {
    const write = await blockedWrite();
    const call = await serve(async () => {
      write.start();
      return 'accepted';
    });
    expect(await call(withTimeout(cancellable(), '10m'), 'hello')).toBe('accepted');
    await sleep(CANCEL_TIME);
    await write.expectToFinish();
  });
});
