import { background, withCancel } from '@ctx/core';
import { query } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import pg from 'pg';
import { type Report, spread, table } from '../report.ts';
import { ratios, steadyRates, throughput } from '../sampling.ts';

const ROUNDS = 11;
const losers = {
  'Both are quick': 'SELECT 1',
  'The loser counts 2,000 rows': 'SELECT count(*) FROM generate_series(1, 2000)',
};

export async function run(): Promise<Report> {
  await using server = await startPostgres();
  const pool = new pg.Pool({ connectionString: server.url, max: 10 });
  const rows = [];
  for (const [label, loser] of Object.entries(losers)) {
    for (const lanes of [1, 4]) {
      // A race counts once both queries have settled, so that no cost is left to the next sample.
      const rate = (loserIs: 'cancelled' | 'left to finish') => (ms: number) =>
        throughput(lanes, ms, async () => {
          using ctx = withCancel(background);
          const both = [query(ctx, pool, 'SELECT 1'), query(ctx, pool, loser)];
          const { rowCount } = await Promise.race(both);
          if (rowCount !== 1) throw new Error(`the winner gave ${rowCount} rows`);
          if (loserIs === 'cancelled') ctx.cancel();
          await Promise.allSettled(both);
        });
      const { left, cancelled } = await steadyRates(
        { left: [rate('left to finish')], cancelled: [rate('cancelled')] },
        ROUNDS,
      );
      rows.push([`${label}, ${lanes} at a time`, spread(left), spread(ratios(cancelled, left))]);
    }
  }
  await pool.on('error', () => {}).end();
  const head = ['Race', 'Loser left to finish, per second', 'Loser cancelled ÷ left to finish'];
  return { markdown: table(head, rows) };
}
