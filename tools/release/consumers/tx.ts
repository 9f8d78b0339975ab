import { background, withCancel } from '@ctx/core';
import { query } from '@ctx/pg';
import { transaction } from '@ctx/tx';
import pg from 'pg';

export async function main(): Promise<boolean> {
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 });
  await transaction(background, pool, (ctx, tx) =>
    query(ctx, tx, 'CREATE TEMP TABLE notes (n int)'),
  );
  const request = withCancel(background);
  const outcome = await transaction(request, pool, async (ctx, tx) => {
    await query(ctx, tx, 'INSERT INTO notes VALUES (1)');
    request.cancel();
  }).catch((error: unknown) => error);
  const { rowCount } = await pool.query('TABLE notes');
  await pool.end();
  return outcome === request.err && rowCount === 0;
}
