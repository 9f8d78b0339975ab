import type { Context } from '@ctx/core';
import { type ContextSource, cancellable, resolveContext } from '@ctx/core/adapter';
import type { Sql, TransactionSql } from 'postgres';
import {
  type Handle,
  type Handler,
  isCancelError,
  type PendingConnection,
  type Query,
} from './driver.ts';
import { intercept, type QueryRunner } from './intercept.ts';
import { ADAPTER, type Settings, settingsOf } from './settings.ts';
import { Statement } from './statement.ts';
import { Transaction } from './transaction.ts';

type Method = (...args: unknown[]) => unknown;

const BINDING = Symbol('binding');

function isTemplate(value: unknown): boolean {
  return Array.isArray(value) && Array.isArray((value as { raw?: unknown }).raw);
}

/** Gives `answer` the `cancel` and `signal` of the driver's promise, if there is one. */
function withCancelMethods(
  answer: Promise<unknown>,
  pending: PendingConnection | undefined,
): PendingConnection {
  return Object.assign(answer, {
    cancel: async () => pending?.cancel(),
    signal: (signal: unknown) => (pending?.signal(signal), answer),
  });
}

/** The traps of a bound client or transaction. Whatever they do not name is the driver's own. */
class Binding implements ProxyHandler<Handle>, QueryRunner {
  readonly #source: ContextSource;
  readonly #sql: Handle;
  readonly #settings: Settings;
  readonly #transaction: Transaction | undefined;

  constructor(source: ContextSource, sql: Handle, settings: Settings, transaction?: Transaction) {
    this.#source = source;
    this.#sql = sql;
    this.#settings = settings;
    this.#transaction = transaction;
  }

  withSource(source: ContextSource): Binding {
    return new Binding(source, this.#sql, this.#settings, this.#transaction);
  }

  proxy(): Handle {
    return new Proxy(this.#sql, this);
  }

  apply(sql: Handle, _this: unknown, args: unknown[]): unknown {
    const made = sql(...args);
    return isTemplate(args[0]) ? this.#adopt(made as Query) : made;
  }

  get(sql: Handle, key: string | symbol, bound: Handle): unknown {
    if (key === BINDING) return this;
    const value: unknown = Reflect.get(sql, key);
    if (typeof value !== 'function') return value;
    const method = value as Method;
    switch (key) {
      case 'unsafe':
      case 'file':
      case 'batch':
        return (...args: unknown[]) => this.#adopt(method(...args) as Query);
      case 'begin':
      case 'savepoint':
        return (...args: unknown[]) => this.#begin(method, args);
      case 'reserve':
        return () => this.#reserve(method);
      case 'notify':
        return async (channel: string, payload: unknown) =>
          await bound`select pg_notify(${channel}, ${String(payload)})`;
      default:
        return value;
    }
  }

  /** Makes `query` run under the context of whoever awaits it. A fragment is never run. */
  #adopt(query: Query): Query {
    intercept(query, this);
    return query;
  }

  run(query: Query, send: Handler): void {
    let ctx: Context;
    try {
      ctx = resolveContext(this.#source);
    } catch (error) {
      return query.reject(error);
    }
    new Statement(ctx, query, send, this.#settings.grace, this.#transaction).run();
  }

  #begin(begin: Method, args: unknown[]): unknown {
    if (isTemplate(args[0])) return this.#begin(begin, [(sql: Handle) => sql(...args)]);
    // The callback comes after the mode or the savepoint's name, if there is one.
    const [before, callback] = args[1] ? [[args[0]], args[1]] : [[], args[0]];
    let transaction: Transaction | undefined;
    const answer = this.#withContext((ctx) => {
      transaction = new Transaction(
        ctx,
        (body) => begin(...before, body) as PendingConnection,
        (sql, opened) =>
          (callback as Method)(new Binding(this.#source, sql, this.#settings, opened).proxy()),
        this.#settings.grace,
        this.#transaction,
      );
      return transaction.run();
    });
    return this.#transaction ? answer : withCancelMethods(answer, transaction?.pending);
  }

  /**
   * Only the wait is cancelled. The connection's queries stay the driver's own, because the holder
   * must be able to send its COMMIT or its unlock after the context has ended.
   */
  #reserve(reserve: Method): PendingConnection {
    let pending: PendingConnection | undefined;
    const answer = this.#withContext((ctx) =>
      cancellable(ctx, {
        adapter: ADAPTER,
        operation: 'reserve',
        phase: 'waiting for a connection',
        start: () => (pending = reserve() as PendingConnection),
        cancel: () => pending?.cancel(),
        classify: (error) => (isCancelError(error) ? 'withdrawn' : 'failed'),
      }),
    );
    return withCancelMethods(answer, pending);
  }

  /** Calls `run` now with the caller's context. Rejects, rather than throws, if the source is bad. */
  #withContext(run: (ctx: Context) => Promise<unknown>): Promise<unknown> {
    try {
      return run(resolveContext(this.#source));
    } catch (error) {
      return Promise.reject(error);
    }
  }
}

/**
 * Returns `sql` with its queries and transactions running under a context. Given a function such as
 * `current`, it asks for the context wherever a query is awaited or executed. Given a bound client,
 * or the handle in its `begin`, it returns one with the new context.
 *
 * A query in a transaction stops when its own context ends, or the transaction's. A connection that is
 * lost at COMMIT, or under a query outside a transaction, gives an `OutcomeUnknownError` even with no
 * cancel. The driver's error, with its `code`, is the `cause`.
 *
 * @throws A TypeError unless the client is from postgres.js 4.2 or later, with `max_pipeline: 1`.
 * @example
 * const sql = bind(current, postgres(url, { max_pipeline: 1 }));
 * const users = await sql`SELECT * FROM users`; // stops when its request does
 */
export function bind<Types extends Record<string, unknown>>(
  source: ContextSource,
  sql: Sql<Types>,
): Sql<Types>;
export function bind<Types extends Record<string, unknown>>(
  source: ContextSource,
  sql: TransactionSql<Types>,
): TransactionSql<Types>;
export function bind(source: ContextSource, sql: unknown): unknown {
  // A function is asked at each call. A context is resolved now, so that a bad one throws here.
  const checked = typeof source === 'function' ? source : resolveContext(source);
  const handle = sql as Handle & { [BINDING]?: Binding };
  const binding =
    handle?.[BINDING]?.withSource(checked) ?? new Binding(checked, handle, settingsOf(handle));
  return binding.proxy();
}
