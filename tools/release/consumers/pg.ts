import { background, withTimeout } from '@ctx/core';
import { configure, query, rows } from '@ctx/pg';
import pg from 'pg';

export async function main(): Promise<boolean> {
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
  configure(pool, { grace: '30s' });
  let sum = 0;
  for await (const { n } of rows<{ n: number }>(background, pool, 'SELECT generate_series(1, 3) n'))
    sum += n;
  using ctx = withTimeout(background, '100ms');
  const outcome = await query(ctx, pool, 'SELECT pg_sleep(3600)').catch((error: unknown) => error);
  await pool.end();
  return sum === 6 && outcome === ctx.err;
}
