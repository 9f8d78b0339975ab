import dns from 'node:dns';
import { Socket } from 'node:net';
import { background, OutcomeUnknownError } from '@ctx/core';
import { startPgBouncer } from '@ctx/servers';
import { eventually, makeCertificates, rejection } from '@ctx/testing';
import type pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { configure, query, rows } from '../src/index.ts';
import {
  BRIEF,
  backendOf,
  cancellable,
  drivers,
  isCancelLink,
  PATIENT,
  published,
  SLEEP,
  useDatabase,
  whole,
} from '@ctx/testing/postgres/database';

const certificates = makeCertificates();
const db = useDatabase({
  tls: { ca: certificates.ca, ...certificates.server },
  hba: 'local all all trust\nhostssl all all 127.0.0.1/32 cert\nhostnossl all all 127.0.0.1/32 trust',
});
const secure = () => ({ host: 'localhost', ssl: { ca: certificates.ca, ...certificates.client } });

/** Cancels a running query, and checks that it stopped and that the connection is still in use. */
async function cancelsOn(target: pg.Pool | pg.Client, beforeCancel = () => {}) {
  configure(target, PATIENT);
  const [ctx, pid, messages] = [cancellable(), await backendOf(target), published()];
  const failed = rejection(query(ctx, target, SLEEP));
  await db.sleeping();
  beforeCancel();
  ctx.cancel();
  expect(await failed).toBe(ctx.err);
  await db.quiet();
  expect(await backendOf(target)).toBe(pid);
  expect(messages).toEqual([]);
}

/** A factory whose sockets go to the test server wherever they are told to connect. */
function tunnel() {
  return vi.fn(() => {
    const socket = new Socket();
    const connect = socket.connect.bind(socket);
    return Object.assign(socket, {
      connect: () => connect(`${db.server.socketDir}/.s.PGSQL.${db.server.port}`),
    });
  });
}

describe.each(drivers)('on %s', (_, driver) => {
  test('over a Unix socket', () => cancelsOn(db.pool({ host: db.server.socketDir }, driver)));

  test('over verified TLS with a client certificate, and with the same server name', async () => {
    const proxy = await db.proxy();
    const sent = new Map<number, Buffer>();
    proxy.rule = (chunk, to, { id }) => {
      if (to === 'server') sent.set(id, Buffer.concat([sent.get(id) ?? Buffer.alloc(0), chunk]));
      return 'pass';
    };
    await cancelsOn(db.pool({ ...secure(), port: proxy.port }, driver));
    const cancel = sent.get(1) as Buffer;
    expect(cancel.readInt32BE(4)).toBe(80877103);
    expect(cancel.includes('localhost')).toBe(true);
    expect(cancel.includes(Buffer.from('04d2162e', 'hex'))).toBe(false);
  });

  test('the cancel goes to the address that the connection reached, without asking DNS', async () => {
    const lookup = vi.spyOn(dns, 'lookup');
    onTestFinished(() => lookup.mockRestore());
    await cancelsOn(db.pool({ host: 'localhost' }, driver), () => {
      expect(lookup).toHaveBeenCalled();
      lookup.mockClear();
    });
    expect(lookup.mock.calls.filter(([host]) => host === 'localhost')).toEqual([]);
  });

  test('through PgBouncer in transaction mode', async () => {
    await using bouncer = await startPgBouncer(db.server, { default_pool_size: 1 });
    const pool = db.pool({ port: bouncer.port }, driver);
    for (let round = 0; round < 5; round++) await cancelsOn(pool);
    const streamed = [];
    const series = rows(background, pool, 'SELECT generate_series(1, 5)', [], { batch: 2 });
    for await (const row of series) streamed.push(row);
    expect(streamed).toHaveLength(5);
  });
});

test('over TLS to an address, and with direct negotiation', async () => {
  await cancelsOn(await db.client({ ...secure(), host: '127.0.0.1' }));
  const proxy = await db.proxy();
  const firstBytes = new Set();
  proxy.rule = (_, __, link) => (firstBytes.add(link.opening?.[0]), 'pass');
  await cancelsOn(db.pool({ ...secure(), port: proxy.port, sslnegotiation: 'direct' }));
  expect([...firstBytes]).toEqual([0x16]);
});

test("through a pool's stream factory, or the one configured for a client", async () => {
  const stream = tunnel();
  const elsewhere = { port: (await db.proxy()).port, stream };
  await cancelsOn(db.pool(elsewhere));
  const client = await db.client(elsewhere);
  configure(client, { stream });
  await cancelsOn(client);
  expect(stream.mock.calls.length).toBeGreaterThanOrEqual(4);
});

test("a client's unknown stream is reported rather than guessed at", async () => {
  const [proxy, ctx, messages] = [await db.proxy(), cancellable(), published()];
  const client = await db.client({ port: proxy.port, stream: tunnel() });
  configure(client, BRIEF);
  const failed = rejection(query(ctx, client, SLEEP));
  await db.sleeping();
  ctx.cancel();
  expect(await failed).toBeInstanceOf(OutcomeUnknownError);
  expect(messages[0]?.error.message).toContain('custom stream');
  expect(proxy.accepted).toBe(0);
  await db.kill();
});

test('a secret key held as a Buffer is sent as it is', async () => {
  const client = await db.client();
  const key = Buffer.alloc(4);
  key.writeInt32BE(Reflect.get(client, 'secretKey'));
  await cancelsOn(Object.assign(client, { secretKey: key }));
});

test('a query queued in PgBouncer is cancelled when it starts, and the one ahead is not', async () => {
  await using bouncer = await startPgBouncer(db.server, { default_pool_size: 1 });
  const [proxy, ctx, table] = [await db.proxy(bouncer.port), cancellable(), await db.table()];
  const pool = db.pool({ port: proxy.port });
  configure(pool, PATIENT);
  await backendOf(pool);
  const ahead = await db.client({ port: bouncer.port });
  await ahead.query('BEGIN');
  let cancels = 0;
  proxy.rule = (chunk, to, link) => {
    if (chunk.includes('pg_sleep')) ctx.cancel();
    if (to === 'client' && isCancelLink(link)) cancels++;
    return 'pass';
  };
  const failed = rejection(query(ctx, pool, table.slowInsert(1)));
  await eventually(() => expect(cancels).toBeGreaterThan(1));
  await ahead.query(`${table.insert(2)}; SELECT pg_sleep(0.05); COMMIT`);
  await ahead.end();
  expect(await failed).toBe(ctx.err);
  expect(await table.ids()).toEqual([2]);
  await whole(pool);
});
