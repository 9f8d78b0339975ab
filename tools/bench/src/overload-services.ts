import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Semaphore } from '@ctx/async';
import { background, type Context, withTimeout } from '@ctx/core';
import { current } from '@ctx/core/node';
import { request } from '@ctx/fetch';
import { handle } from '@ctx/http';
import { bind, query } from '@ctx/pg';
import { transaction } from '@ctx/tx';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { Agent, Pool as HttpPool } from 'undici';
import { type Case, QUERY_MS, tunedTimeout } from './overload-cases.ts';
import { race } from './race.ts';
import { smoke } from './sampling.ts';

export const CONNECTIONS: number = smoke ? 1 : 5;
const SQL = `SELECT pg_sleep(${QUERY_MS / 1000})`;

export const contenders = ['ctx', 'Promise.race', 'Promise.race, pool tuned by hand'] as const;
export type Contender = (typeof contenders)[number];

type Work = (ctx: Context) => Promise<unknown>;

export async function openPool(url: string, stack: AsyncDisposableStack): Promise<pg.Pool> {
  const pool = new pg.Pool({ connectionString: url, max: CONNECTIONS }).on('error', () => {});
  stack.defer(() => pool.end());
  await Promise.all(Array.from({ length: CONNECTIONS }, () => pool.query('SELECT 1')));
  return pool;
}

export async function listen(
  listener: RequestListener,
  stack: AsyncDisposableStack,
): Promise<string> {
  const server = stack.use(createServer(listener));
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A whole request, made of `step`s. */
function requestOf({ queries, atOnce, pause, timeout }: Case, step: Work): Work {
  const limited: Work = async (ctx) => {
    using own = timeout ? withTimeout(ctx, timeout) : undefined;
    await step(own ?? ctx);
  };
  return async (ctx) => {
    if (atOnce) await Promise.all(Array.from({ length: queries }, () => limited(ctx)));
    for (let done = 0; !atOnce && done < queries; done++) {
      if (pause && done > 0) await sleep(pause);
      await limited(ctx);
    }
  };
}

function kyselyListener(each: Case, contender: Contender, pool: pg.Pool): RequestListener {
  const dialect = new PostgresDialect({ pool: contender === 'ctx' ? bind(current, pool) : pool });
  const db = new Kysely({ dialect });
  const step = () => sql.raw(SQL).execute(db);
  if (contender === 'ctx') {
    const work = requestOf(each, step);
    return handle((ctx, _req, res) => work(ctx).then(() => res.end()), { timeout: each.patience });
  }
  const work = requestOf(each, (ctx) => race(ctx, step()));
  return (_req, res) => {
    const ctx = withTimeout(background, each.patience);
    void work(ctx)
      .then(
        () => res.end(),
        (error: unknown) => res.writeHead(504).end(String(error)),
      )
      .finally(ctx.cancel);
  };
}

async function overHttp(listener: RequestListener, stack: AsyncDisposableStack): Promise<Work> {
  const client = new HttpPool(await listen(listener, stack));
  stack.defer(() => client.destroy());
  return async () => {
    const { statusCode, body } = await client.request({ method: 'GET', path: '/' });
    const text = await body.text();
    if (statusCode !== 200) throw new Error(text);
  };
}

async function openUpstream(stack: AsyncDisposableStack) {
  const origin = await listen((_req, res) => void setTimeout(() => res.end(), QUERY_MS), stack);
  const dispatcher = new Agent({ connections: CONNECTIONS });
  stack.defer(() => dispatcher.destroy());
  return { origin, dispatcher };
}

async function behindSemaphore(stack: AsyncDisposableStack): Promise<Work> {
  const { origin, dispatcher } = await openUpstream(stack);
  const slots = new Semaphore(CONNECTIONS, { order: 'adaptive' });
  return async (ctx) => {
    using _permit = await slots.acquire(ctx);
    return await (await request(ctx, origin, { dispatcher })).body.text();
  };
}

/** Sets up a pool without ctx, and returns the way to take one step of a request on it. */
export async function openPlain(
  through: Case['through'],
  url: string,
  stack: AsyncDisposableStack,
): Promise<() => Promise<unknown>> {
  if (through === 'Semaphore') {
    const { origin, dispatcher } = await openUpstream(stack);
    return async () => (await dispatcher.request({ origin, method: 'GET', path: '/' })).body.text();
  }
  const pool = await openPool(url, stack);
  if (through !== 'transaction') return () => pool.query(SQL);
  return async () => {
    const client = await pool.connect();
    for (const statement of ['BEGIN', SQL, 'COMMIT']) await client.query(statement);
    client.release();
  };
}

/** Sets up a pool of its own for `contender`, and returns the way to make one request. */
export async function openService(
  each: Case,
  contender: Contender,
  url: string,
  stack: AsyncDisposableStack,
): Promise<Work> {
  if (each.through === 'Semaphore') return requestOf(each, await behindSemaphore(stack));
  const pool = await openPool(url, stack);
  // Set last, since it also limits connecting, which can take longer.
  if (contender.endsWith('by hand')) pool.options.connectionTimeoutMillis = tunedTimeout(each);
  if (each.through === 'HTTP and Kysely') {
    return overHttp(kyselyListener(each, contender, pool), stack);
  }
  return requestOf(each, (ctx) => {
    if (contender !== 'ctx') return race(ctx, pool.query(SQL));
    if (!each.through) return query(ctx, pool, SQL);
    return transaction(ctx, pool, (ctx, tx) => query(ctx, tx, SQL));
  });
}
