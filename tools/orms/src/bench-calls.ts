// Usage: bench-calls.ts ORM bare|ctx URL FIRST_ID. One contender of bench.ts.
import { setImmediate } from 'node:timers/promises';
import { background, withTimeout } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { measureCalls } from '../../bench/src/call-cost.ts';
import { offer } from '../../bench/src/contender.ts';
import type { Measure } from '../../bench/src/sampling.ts';
import { loadOrm, type OrmName, type Session } from './orm.ts';

const LANES = 10;

const [name, variant, url = '', firstId] = process.argv.slice(2);
const { withCtx, withoutCtx } = await loadOrm(name as OrmName, url);
const orm = await (variant === 'ctx' ? withCtx() : withoutCtx(url));

async function readRow(db: Session): Promise<void> {
  if (!(await db.find(1))?.body) throw new Error('the note was not found');
}

async function search(text: string, count: number): Promise<void> {
  if ((await orm.search(text, count)).length !== count) throw new Error('the page is not full');
}

let nextId = Number(firstId);

async function readAndWrite(tx: Session): Promise<void> {
  await readRow(tx);
  await tx.insert({ id: nextId++, body: 'hello' });
}

/** Each call starts in a tick of its own, as a request does. Otherwise Prisma makes one of ten. */
function asRequest(work: () => Promise<void>): Measure<unknown> {
  const request = async (): Promise<void> => {
    await setImmediate();
    if (variant !== 'ctx') return await work();
    using ctx = withTimeout(background, 60_000);
    await runWith(ctx, work);
  };
  return measureCalls(LANES, request);
}

offer({
  search: asRequest(() => search('abc', 20)),
  transaction: asRequest(() => orm.transaction(readAndWrite)),
  row: asRequest(() => readRow(orm)),
});
