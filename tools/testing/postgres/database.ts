import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';
import { background, type CutMessage, withCancel } from '@ctx/core';
import { type PostgresServer, startPostgres } from '@ctx/servers';
import { eventually, type Link, startFaultProxy } from '@ctx/testing';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';

/** The newest pg, and the oldest that the packages claim to support. */
export const drivers: [string, typeof pg][] = [
  ['the newest pg', pg],
  ['the oldest pg', createRequire(import.meta.url)('pg-oldest')],
];

export const SLEEP = 'SELECT pg_sleep(600)';
/** Long enough that a loaded machine never turns a verdict into an unknown outcome. */
export const PATIENT = { grace: '20s' };
export const BRIEF = { grace: 50, cleanupTimeout: 200 };

/** A tracer can replace the application name with a `traceparent`. */
const TESTED = `(application_name = 'tested' OR application_name LIKE '00-%')`;

let names = 0;

export const isCancelLink = (link: Link) => link.opening?.readInt32BE(4) === 80877102;

export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

export function cancellable() {
  const ctx = withCancel(background);
  onTestFinished(() => ctx.cancel());
  return ctx;
}

/** Collects what the diagnostics channel publishes during this test. */
export function published() {
  const messages: { operation: string; error: Error }[] = [];
  const collect = (message: unknown) => messages.push(message as never);
  subscribe('ctx.pg.failure', collect);
  onTestFinished(() => void unsubscribe('ctx.pg.failure', collect));
  return messages;
}

/** Collects the messages of this package's process warnings during this test, unprinted. */
export function warnings() {
  const messages: string[] = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((message) => {
    if (String(message).startsWith('@ctx/pg')) messages.push(String(message));
  });
  onTestFinished(() => spy.mockRestore());
  return messages;
}

/** Collects the cut calls of this test, each as one line, and passes them to `onCut`. */
export function cuts(onCut = () => {}) {
  const lines: string[] = [];
  const collect = (message: unknown) => {
    const { adapter, operation, phase, outcome } = message as CutMessage;
    lines.push(`${adapter} ${operation}, ${phase}: ${outcome}`);
    onCut();
  };
  subscribe('ctx.cut', collect);
  onTestFinished(() => void unsubscribe('ctx.cut', collect));
  return lines;
}

export function whole(pool: pg.Pool) {
  return eventually(() => {
    expect([pool.idleCount, pool.waitingCount]).toEqual([pool.totalCount, 0]);
  });
}

/** One server for the file, and ways to look at it from the server's side. */
export function useDatabase(options?: Parameters<typeof startPostgres>[0]) {
  let server: PostgresServer;
  let admin: pg.Pool;
  beforeAll(async () => {
    server = await startPostgres(options);
    admin = new pg.Pool({ host: server.socketDir, port: server.port, user: 'postgres' });
  });
  afterAll(async () => {
    // `end` resolves before the sockets have closed, so the stopping server can still reach them.
    await admin.on('error', () => {}).end();
    await server.stop();
  });

  const sql = async (text: string, values?: unknown[]) => (await admin.query(text, values)).rows;
  const sessions = (where: string) =>
    sql(`SELECT pid FROM pg_stat_activity WHERE ${TESTED} AND ${where}`);
  const until = (count: number, where: string) =>
    eventually(async () => expect(await sessions(where)).toHaveLength(count));
  const address = () => ({
    host: '127.0.0.1',
    port: server.port,
    user: 'postgres',
    application_name: 'tested',
  });

  return {
    get server() {
      return server;
    },
    sql,
    sessions,
    until,
    sleeping: () => until(1, `wait_event = 'PgSleep'`),
    blocked: () => until(1, `wait_event_type = 'Lock'`),
    /** No tested session is running anything, or is in a transaction. */
    quiet: () => until(0, `state <> 'idle'`),
    kill: (where = 'true') =>
      sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
           WHERE ${TESTED} AND ${where}`),
    advisoryLocks: () => sql(`SELECT 1 FROM pg_locks WHERE locktype = 'advisory'`),

    /** A pool of one. Ending it after the test hangs if a slot has leaked. */
    pool(config: pg.PoolConfig = {}, driver = pg) {
      const pool = new driver.Pool({ ...address(), max: 1, ...config });
      pool.on('error', () => {});
      onTestFinished(() => pool.end());
      return pool;
    },

    async client(config: pg.ClientConfig = {}, driver = pg) {
      const client = new driver.Client({ ...address(), ...config });
      await client.connect();
      onTestFinished(() => void client.on('error', () => {}).end());
      return client;
    },

    async proxy(port = server.port) {
      const proxy = await startFaultProxy(port);
      onTestFinished(() => proxy.stop());
      return proxy;
    },

    async table() {
      const name = `items_${++names}`;
      await sql(`CREATE TABLE ${name} (id int PRIMARY KEY)`);
      return {
        name,
        insert: (id: number) => `INSERT INTO ${name} VALUES (${id})`,
        slowInsert: (id: number) => `INSERT INTO ${name} SELECT ${id} FROM pg_sleep(600)`,
        ids: async () => (await sql(`SELECT id FROM ${name} ORDER BY id`)).map(({ id }) => id),
      };
    },

    /** Holds an advisory lock, which `WAIT` waits for, until the returned function is called. */
    async lock() {
      const holder = await admin.connect();
      await holder.query('SELECT pg_advisory_lock(42)');
      let held = true;
      const unlock = async () => {
        if (!held) return;
        held = false;
        await holder.query('SELECT pg_advisory_unlock(42)');
        holder.release();
      };
      onTestFinished(unlock);
      return unlock;
    },
  };
}

export const WAIT = 'pg_advisory_xact_lock(42)';

export async function backendOf(db: pg.Pool | pg.ClientBase) {
  return (await db.query('SELECT pg_backend_pid() AS pid')).rows[0].pid;
}
