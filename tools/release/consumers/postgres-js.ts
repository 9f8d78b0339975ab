import { background, withTimeout } from '@ctx/core';
import { bind, configure } from '@ctx/postgres-js';

export async function main(): Promise<boolean> {
  // The driver is only an ES module, which this program must also load as CommonJS.
  const { default: postgres } = await import('postgres');
  const sql = postgres(process.env.DATABASE_URL as string, { max_pipeline: 1 });
  configure(sql, { grace: '30s' });
  using ctx = withTimeout(background, '100ms');
  const outcome = await bind(ctx, sql)`SELECT pg_sleep(600)`.catch((error: unknown) => error);
  const [row] = await bind(background, sql).begin((tx) => tx<{ n: number }[]>`SELECT 1 AS n`);
  await sql.end();
  return outcome === ctx.err && row?.n === 1;
}
