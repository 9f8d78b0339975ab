import { background, type Context, throwIfDone } from '@ctx/core';
import type { ClientBase, QueryResult, QueryResultRow } from 'pg';
import type { Db } from './db.ts';
import { type PortalStep, type Reply, sendPortalStep } from './driver/client.ts';
import type { Lane } from './lease/lease.ts';
import { checkValues } from './query.ts';
import { openLane, targetOf } from './route.ts';
import { Statement } from './statement/statement.ts';

interface Options {
  /** How many rows each round trip fetches. 100 by default. */
  batch?: number | undefined;
}

const LARGEST_BATCH = 2 ** 31 - 1;
let portals = 0;

class PortalStatement extends Statement {
  readonly #request: PortalStep;

  constructor(ctx: Context, request: PortalStep) {
    super(ctx, request.step === 'open' ? request.text : '');
    this.#request = request;
  }

  protected override send(client: ClientBase, reply: Reply): void {
    sendPortalStep(client, this.#request, reply);
  }
}

function run(ctx: Context, lane: Lane, request: PortalStep): Promise<QueryResult> {
  const statement = new PortalStatement(ctx, request);
  lane.submit(statement);
  return statement.promise;
}

/**
 * Streams a query's rows through a cursor, a batch at a time. Nothing is sent until the loop
 * starts. When `ctx` ends the query is cancelled, the connection is freed even if the loop is
 * paused, and the loop throws `ctx.err`.
 *
 * @example
 * for await (const user of rows<User>(ctx, pool, 'SELECT * FROM users')) await send(user);
 */
export async function* rows<Row extends QueryResultRow = QueryResultRow>(
  ctx: Context,
  db: Db,
  text: string,
  values?: readonly unknown[],
  options?: Options,
): AsyncIterable<Row> {
  throwIfDone(ctx);
  const batch = options?.batch ?? 100;
  if (typeof text !== 'string') throw new TypeError('expected SQL text');
  checkValues(values);
  if (!Number.isInteger(batch) || batch < 1 || batch > LARGEST_BATCH) {
    throw new RangeError(`batch must be a whole number from 1 to ${LARGEST_BATCH}, got ${batch}`);
  }
  const target = targetOf(db);
  const own = await openLane(ctx, target);
  // A portal lives in a transaction: the caller's if there is one, and otherwise its own.
  const shared = own.inTransaction;
  const lane = shared ? (target as Lane) : own;
  if (shared) void own.release();
  else own.onFail(() => void own.release());

  const portal = `ctx_rows_${++portals}`;
  let ending: 'commit' | 'rollback' = 'commit';
  try {
    if (!shared) await own.begin(ctx, 'BEGIN');
    let request: PortalStep = { step: 'open', portal, batch, text, values };
    for (let more = true; more; request = { step: 'fetch', portal, batch }) {
      const result = await run(ctx, lane, request);
      more = !result.command && result.rows.length === batch;
      for (const row of result.rows) {
        // In the caller's transaction a write stays, so `ctx.err` then says only that reading stopped.
        throwIfDone(ctx);
        yield row as Row;
      }
    }
  } catch (error) {
    ending = 'rollback';
    throw error;
  } finally {
    if (shared) {
      await own.session.withinGrace(
        run(background, lane, { step: 'close', portal }).catch(() => {}),
      );
    } else if (ending === 'commit') {
      await own.commit(ctx, 'COMMIT').finally(() => void own.release());
    } else {
      await own.release();
    }
  }
}
