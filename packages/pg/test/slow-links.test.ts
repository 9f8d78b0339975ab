import { Socket } from 'node:net';
import { background, withTimeout } from '@ctx/core';
import { startPgBouncer } from '@ctx/servers';
import { eventually, makeCertificates, rejection } from '@ctx/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MAX_CANCEL_SOCKETS } from '../src/cancel/socket-limit.ts';
import { bind, bindDriver, configure, query } from '../src/index.ts';
import {
  BRIEF,
  backendOf,
  cancellable,
  gate,
  isCancelLink,
  PATIENT,
  SLEEP,
  useDatabase,
  warnings,
  whole,
} from '@ctx/testing/postgres/database';

const certificates = makeCertificates();
const db = useDatabase({ tls: { ca: certificates.ca, ...certificates.server } });
const SLEEPING = `wait_event = 'PgSleep'`;

const stall = (ms: number) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test('over TLS with a round trip of 140 ms, a cancel is proved with the default settings', async () => {
  const [proxy, ctx] = [await db.proxy(), cancellable()];
  const pool = db.pool({ port: proxy.port, ssl: { ca: certificates.ca }, host: 'localhost' });
  await backendOf(pool);
  proxy.rule = () => 70;
  const failed = rejection(query(ctx, pool, SLEEP));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
});

test('the default grace allows for the round trip that the login took', async () => {
  const [proxy, ctx] = [await db.proxy(), cancellable()];
  proxy.rule = (_, to) => (to === 'client' ? 350 : 'pass');
  const failed = rejection(query(ctx, db.pool({ port: proxy.port }), SLEEP));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
});

test('the default grace waits for a queue of cancels that moves, and one that was set does not', async () => {
  const [proxy, ctx, max] = [await db.proxy(), cancellable(), 3 * MAX_CANCEL_SOCKETS];
  const [pool, exact] = [db.pool({ port: proxy.port, max }), db.pool({ port: proxy.port })];
  configure(exact, { grace: 250 });
  const failures = Array.from({ length: max }, () => rejection(query(ctx, pool, SLEEP)));
  await db.until(max, SLEEPING);
  const last = rejection(query(ctx, exact, SLEEP));
  await db.until(max + 1, SLEEPING);
  proxy.rule = (chunk, _, link) => (isCancelLink(link) && chunk.length > 0 ? 100 : 'pass');
  ctx.cancel();
  expect(new Set(await Promise.all(failures))).toEqual(new Set([ctx.err]));
  expect((await last).name).toBe('OutcomeUnknownError');
  await db.quiet();
});

test('a stall of the process is not held against the server', async () => {
  const [pool, ctx] = [db.pool(), cancellable()];
  const pid = await backendOf(pool);
  const failed = rejection(query(ctx, pool, SLEEP));
  await db.sleeping();
  ctx.cancel();
  setImmediate(stall, 400);
  expect(await failed).toBe(ctx.err);
  expect(await backendOf(pool)).toBe(pid);
});

test('a response that is in the socket when a set grace ends is read', async () => {
  const [client, ctx] = [await db.client(), cancellable()];
  configure(client, { grace: 10 });
  await query(ctx, client, 'BEGIN');
  const committed = query(ctx, client, 'COMMIT');
  ctx.cancel();
  await new Promise((resolve) => process.nextTick(resolve));
  stall(400);
  expect((await committed).command).toBe('COMMIT');
});

test('a login that outlasts every deadline still fills the pool', async () => {
  const [proxy, awake] = [await db.proxy(), gate()];
  const pool = db.pool({ port: proxy.port });
  configure(pool, BRIEF);
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  proxy.rule = () => awake.opened.then(() => 'pass');
  const ctx = withTimeout(background, 10);
  expect(await rejection(query(ctx, pool, 'SELECT 1'))).toBe(ctx.err);
  vi.advanceTimersByTime(29_000);
  awake.open();
  await eventually(() => expect(pool.idleCount).toBe(1));
  expect(proxy.accepted).toBe(1);
});

test('no connection is closed before PgBouncer has its cancel', async () => {
  const max = MAX_CANCEL_SOCKETS + 4;
  await using bouncer = await startPgBouncer(db.server, { default_pool_size: max });
  const [proxy, ctx] = [await db.proxy(bouncer.port), cancellable()];
  const pool = db.pool({ port: proxy.port, max });
  configure(pool, { grace: 0, cleanupTimeout: 0 });
  proxy.rule = (chunk, _, link) => (isCancelLink(link) && chunk.length > 0 ? 100 : 'pass');
  const destroyed = await bind(background, pool).connect();
  const failures = Array.from({ length: max - 1 }, () => rejection(query(ctx, pool, SLEEP)));
  failures.push(rejection(destroyed.query(SLEEP)));
  await db.until(max, SLEEPING);
  ctx.cancel();
  destroyed.release(true);
  await Promise.all(failures);
  await db.quiet();
  await whole(pool);
});

/** Creates a socket that goes to the test server wherever it is told to connect. */
function tunnel() {
  const socket = new Socket();
  const connect = socket.connect.bind(socket);
  return Object.assign(socket, {
    connect: () => connect(`${db.server.socketDir}/.s.PGSQL.${db.server.port}`),
  });
}

test("bindDriver's Client cancels through its stream factory", async () => {
  const [ctx, warned, { port }] = [cancellable(), warnings(), await db.proxy()];
  let current: typeof ctx | undefined;
  const { Client } = bindDriver(() => current);
  const config = { host: '127.0.0.1', port, user: 'postgres', application_name: 'tested' };
  const client = new Client({ ...config, stream: tunnel });
  onTestFinished(() => client.end());
  await client.connect();
  configure(client, PATIENT);
  current = ctx;
  const failed = rejection(client.query(SLEEP));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  expect(warned).toEqual([]);
});

test('where no cancel can be sent, one warning says so', async () => {
  const [warned, { port }] = [warnings(), await db.proxy()];
  for (const client of [
    await db.client({ port, stream: tunnel }),
    await db.client({ port, stream: tunnel }),
  ]) {
    const ctx = cancellable();
    configure(client, { grace: 0 });
    const failed = rejection(query(ctx, client, SLEEP));
    ctx.cancel();
    expect((await failed).name).toBe('OutcomeUnknownError');
  }
  expect(warned).toEqual([expect.stringMatching(/cannot be sent.*statement_timeout/)]);
  await db.until(2, SLEEPING);
  await db.kill();
});
