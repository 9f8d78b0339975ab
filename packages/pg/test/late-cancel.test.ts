import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { expect, test } from 'vitest';
import { configure, query, withClient } from '../src/index.ts';
import { cancellable, PATIENT, useDatabase } from '@ctx/testing/postgres/database';
import { copy } from '@ctx/testing/postgres/streams';

// Each commit takes 100 ms and cannot be interrupted. Logging its duration then raises the cancel.
const db = useDatabase({
  settings: { fsync: 'on', commit_delay: 100_000, commit_siblings: 0, log_duration: 'on' },
});

test('a write that the server commits and then calls cancelled returns its result', async () => {
  const [table, client] = [await db.table(), await db.client()];
  configure(client, PATIENT);
  let serverErrors = 0;
  client.connection.on('errorMessage', () => serverErrors++);
  // On a busy machine the cancel can miss the commit, so this goes on until one has hit it.
  for (let hit = false; !hit; ) {
    const [ctx, before] = [cancellable(), serverErrors];
    setTimeout(ctx.cancel, 20);
    const written = await query(
      ctx,
      client,
      `INSERT INTO ${table.name} VALUES (length(';'));`,
    ).then(
      ({ rowCount }) => rowCount,
      (error) => (error === ctx.err ? 0 : error),
    );
    expect(written).toBe((await db.sql(`DELETE FROM ${table.name} RETURNING id`)).length);
    hit = written === 1 && serverErrors > before;
  }
});

test('so does a statement with semicolons of its own', async () => {
  const client = await db.client();
  configure(client, PATIENT);
  let serverErrors = 0;
  client.connection.on('errorMessage', () => serverErrors++);
  for (let [hit, round] = [false, 0]; !hit; round++) {
    const [ctx, before, name] = [cancellable(), serverErrors, `made_${round}`];
    setTimeout(ctx.cancel, 20);
    const text = `CREATE FUNCTION ${name}() RETURNS int BEGIN ATOMIC SELECT 1; END`;
    const made = await query(ctx, client, text).then(
      () => 1,
      (error) => (error === ctx.err ? 0 : error),
    );
    expect(made).toBe((await db.sql('SELECT FROM pg_proc WHERE proname = $1', [name])).length);
    hit = made === 1 && serverErrors > before;
  }
});

const copies = {
  FROM: (client: pg.PoolClient, table: string) =>
    pipeline(Readable.from(['1\n']), client.query(copy.from(`COPY ${table} FROM STDIN`))),
  TO: (client: pg.PoolClient, table: string) =>
    client
      .query(copy.to(`COPY (INSERT INTO ${table} VALUES (1) RETURNING id) TO STDOUT`))
      .toArray(),
};

test.each(Object.entries(copies))('so does COPY %s', async (_, run) => {
  const [table, pool] = [await db.table(), db.pool()];
  configure(pool, PATIENT);
  let serverErrors = 0;
  pool.on('connect', (client) => client.connection.on('errorMessage', () => serverErrors++));
  for (let hit = false; !hit; ) {
    const [ctx, before] = [cancellable(), serverErrors];
    const written = await withClient(ctx, pool, async (_, client) => {
      setTimeout(ctx.cancel, 20);
      await run(client, table.name);
    }).then(
      () => 1,
      (error) => (error === ctx.err ? 0 : error),
    );
    expect(written).toBe((await db.sql(`DELETE FROM ${table.name} RETURNING id`)).length);
    hit = written === 1 && serverErrors > before;
  }
});
