// ctx cannot roll back over a dead link, or from a process that hangs. These are the server's settings
// that docs/operations.md recommends for that, each tried on a transaction that holds a row lock.
import { setTimeout as sleep } from 'node:timers/promises';
import { background } from '@ctx/core';
import { query } from '@ctx/pg';
import { eventually, type FaultProxy, type Program, startProgram } from '@ctx/testing';
import { SLEEP, useDatabase } from '@ctx/testing/postgres/database';
import { describe, expect, onTestFinished, test } from 'vitest';
import { transaction } from '../src/index.ts';

const db = useDatabase();

const LIMIT_MS = 2000;
const IDLE = { idle_in_transaction_session_timeout: LIMIT_MS };
const CHECK = { client_connection_check_interval: LIMIT_MS };
const STATEMENT = { statement_timeout: LIMIT_MS };

/** Locks a row, runs `SQL` if there is one, and never ends its transaction. */
const HOLDER = `
  import { background } from '@ctx/core';
  import { query } from '@ctx/pg';
  import { transaction } from '@ctx/tx';
  import pg from 'pg';
  const { URL, TABLE, SQL } = process.env;
  await transaction(background, new pg.Pool({ connectionString: URL }), async (ctx, tx) => {
    await query(ctx, tx, 'DELETE FROM ' + TABLE);
    if (SQL) await query(ctx, tx, SQL);
    await new Promise(() => {});
  });`;

let roles = 0;

async function createRole(settings: Record<string, number>) {
  const role = `app_${++roles}`;
  await db.sql(`CREATE ROLE ${role} LOGIN IN ROLE pg_read_all_data, pg_write_all_data`);
  for (const [name, ms] of Object.entries(settings)) {
    await db.sql(`ALTER ROLE ${role} SET ${name} = '${ms}ms'`);
  }
  return role;
}

type Fault = (holder: Program, proxy: FaultProxy) => unknown;

const hang: Fault = (holder) => holder.child.kill('SIGSTOP');
const crash: Fault = (holder) => holder.child.kill('SIGKILL');
const silentFaults: [string, Fault][] = [
  ['its link dies', (_, proxy) => (proxy.rule = () => 'swallow')],
  ['its process hangs', hang],
];

/** Starts the holder, and applies `fault` once it is idle in its transaction or runs `statement`. */
async function strand(settings: Record<string, number>, fault: Fault, statement = '') {
  const [role, table, proxy] = [await createRole(settings), await db.table(), await db.proxy()];
  await db.sql(table.insert(1));
  const holder = startProgram(['--input-type=module', '--eval', HOLDER], {
    cwd: import.meta.dirname,
    env: {
      URL: `postgres://${role}@127.0.0.1:${proxy.port}/postgres?application_name=tested`,
      TABLE: table.name,
      SQL: statement,
    },
  });
  onTestFinished(async () => {
    await holder[Symbol.asyncDispose]();
    await db.kill();
  });
  const state = statement ? `wait_event = 'PgSleep'` : `state = 'idle in transaction'`;
  await db.until(1, `usename = '${role}' AND backend_xid IS NOT NULL AND ${state}`);
  fault(holder, proxy);
  const unlockedRows = () => db.sql(`SELECT id FROM ${table.name} FOR UPDATE SKIP LOCKED`);
  expect(await unlockedRows()).toEqual([]);
  return {
    expectRolledBack: () =>
      eventually(async () => expect(await unlockedRows()).toEqual([{ id: 1 }])),
    async expectStillLocked() {
      await sleep(1.5 * LIMIT_MS);
      expect(await unlockedRows()).toEqual([]);
    },
  };
}

describe.each(silentFaults)('a transaction holds a row lock, and %s', (_, fault) => {
  test('between statements, idle_in_transaction_session_timeout frees it', async () => {
    await (await strand(IDLE, fault)).expectRolledBack();
  });

  test('between statements, the other two do not', async () => {
    await (await strand({ ...CHECK, ...STATEMENT }, fault)).expectStillLocked();
  });

  test('in a statement, statement_timeout frees it', async () => {
    await (await strand(STATEMENT, fault, SLEEP)).expectRolledBack();
  });

  test('in a statement, the other two do not', async () => {
    await (await strand({ ...IDLE, ...CHECK }, fault, SLEEP)).expectStillLocked();
  });
});

describe('a transaction holds a row lock, and its process is killed in a statement', () => {
  test('client_connection_check_interval frees it', async () => {
    await (await strand(CHECK, crash, SLEEP)).expectRolledBack();
  });

  test('without that, it stays', async () => {
    await (await strand(IDLE, crash, SLEEP)).expectStillLocked();
  });
});

test('none of them frees the lock while the server cannot send a result to a hung process', async () => {
  const large = `SELECT repeat('x', 1000000) FROM pg_sleep(0.5), generate_series(1, 100)`;
  const stranded = await strand({ ...IDLE, ...CHECK, ...STATEMENT }, hang, large);
  await stranded.expectStillLocked();
  await db.kill();
  await stranded.expectRolledBack();
});

describe('the settings also stop healthy work', () => {
  const connect = async (settings: Record<string, number>) =>
    db.pool({ user: await createRole(settings), database: 'postgres' });

  test('statement_timeout fails a write whose context lives', async () => {
    const [pool, table] = [await connect(STATEMENT), await db.table()];
    await query(background, pool, table.insert(1));
    const write = query(background, pool, table.slowInsert(2));
    await expect(write).rejects.toHaveProperty('code', '57014');
    expect(await table.ids()).toEqual([1]);
  });

  test('idle_in_transaction_session_timeout fails a transaction whose callback is slow', async () => {
    const [pool, table] = [await connect(IDLE), await db.table()];
    const slow = transaction(background, pool, async (ctx, tx) => {
      await query(ctx, tx, table.insert(1));
      await db.quiet();
    });
    await expect(slow).rejects.toHaveProperty('code', '25P03');
    expect(await table.ids()).toEqual([]);
  });
});
