// Prints each ORM's throughput with its recipe, as a share of its throughput without ctx.
import { setImmediate } from 'node:timers/promises';
import { background, withTimeout } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { startPostgres } from '@ctx/servers';
import { spread, table } from '../../bench/src/report.ts';
import { interleave, ratios, throughput } from '../../bench/src/sampling.ts';
import { loadOrm, NOTES, type Orm, ormNames, type Session } from './orm.ts';

const ROUNDS = 21;
const SAMPLE_MS = 150;
const WARM_UP_MS = 500;
const LANES = 10;

async function read(db: Session): Promise<void> {
  if ((await db.find(1))?.body !== 'hello') throw new Error('the note was not found');
}

/** Calls per second without ctx, and the share of that with it. */
async function compare(bare: Orm, bound: Orm, work: (orm: Orm) => Promise<void>) {
  // Each call starts in a tick of its own, as a request does. Otherwise Prisma makes one of ten.
  const without = async () => {
    await setImmediate();
    await work(bare);
  };
  const within = async () => {
    await setImmediate();
    using ctx = withTimeout(background, 60_000);
    await runWith(ctx, () => work(bound));
  };
  for (const call of [without, within]) await throughput(LANES, WARM_UP_MS, call);
  const rate = (call: () => Promise<void>) => () => throughput(LANES, SAMPLE_MS, call);
  const samples = await interleave({ without: rate(without), within: rate(within) }, ROUNDS);
  return [samples.without, ratios(samples.within, samples.without)].map(spread);
}

await using server = await startPostgres();
const rows = [];
for (const name of ormNames) {
  const { withCtx, withoutCtx } = await loadOrm(name, server.url);
  const [bare, bound] = [await withoutCtx(server.url), await withCtx()];
  if (rows.length === 0) {
    await bare.raw(NOTES);
    await bare.insert({ id: 1, body: 'hello' });
  }
  rows.push([
    name,
    ...(await compare(bare, bound, read)),
    ...(await compare(bare, bound, (orm) => orm.transaction(read))),
  ]);
  await Promise.all([bare.close(), bound.close()]);
}
console.log(
  table(
    ['ORM', 'Reads per second', 'With ctx ÷ bare', 'Transactions per second', 'With ctx ÷ bare'],
    rows,
  ),
);
