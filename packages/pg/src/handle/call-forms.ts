// The many ways to call pg's `query`, reduced to one.
import { background, type Context } from '@ctx/core';
import type { Pool, QueryConfig, QueryResult, Submittable } from 'pg';
import { Call } from '../diagnostics.ts';
import { isSubmittable, textOf } from '../driver/submittable.ts';
import { refusalOf, run, type Target } from '../dispatch.ts';
import { Sql } from '../sql/sql.ts';
import { parseRequest, Query, type Request } from '../statement/query.ts';
import type { Statement } from '../statement/statement.ts';
import { Stream } from '../statement/stream.ts';

type Callback<T> = (error: unknown, value?: T) => void;

/** One call of `query`, before it is decided where and under which context it runs. */
export interface Command {
  readonly sql: Sql;
  /** Whether it hears of its end by itself, as a cursor does. */
  readonly isStream: boolean;
  statement(ctx: Context, reports: boolean): Statement;
}

/** Decides that. It may throw. */
export interface Runner {
  run(command: Command): Promise<QueryResult>;
}

/** Calls back outside the promise chain, so that a callback that throws does so as usual. */
export function callBack<T>(promise: Promise<T>, callback: Callback<T>): undefined {
  promise.then(
    (value) => process.nextTick(callback, undefined, value),
    (error: unknown) => process.nextTick(callback, error),
  );
}

/** Runs `command` on `target` under `ctx`. */
export function send(ctx: Context, target: Target, command: Command): Promise<QueryResult> {
  const refusal = refusalOf(ctx, target);
  const statement = command.statement(ctx, !refusal);
  if (!refusal) return run(target, statement);
  statement.refuse(refusal);
  return statement.promise;
}

class QueryCommand implements Command {
  readonly sql: Sql;
  readonly isStream = false;
  readonly #request: Request;

  constructor(request: Request) {
    this.sql = request.sql;
    this.#request = request;
  }

  statement(ctx: Context, reports: boolean): Statement {
    return new Query(ctx, this.#request, reports ? new Call(ctx, 'query') : undefined);
  }
}

function runQuery(runner: Runner, config: unknown, values: unknown): Promise<QueryResult> {
  try {
    return runner.run(new QueryCommand(parseRequest(config as QueryConfig, values)));
  } catch (error) {
    return Promise.reject(error);
  }
}

function runStream(runner: Runner, stream: Submittable, callback: unknown): void {
  const sql = new Sql(textOf(stream));
  const statement: Command['statement'] = (ctx, reports) => {
    const operation = sql.heads[0]?.startsWith('copy ')
      ? 'copy'
      : 'read' in stream
        ? 'cursor'
        : 'query';
    return new Stream(ctx, stream, sql, callback, reports ? new Call(ctx, operation) : undefined);
  };
  try {
    runner.run({ sql, isStream: true, statement }).catch(() => {});
  } catch (error) {
    statement(background, false).refuse(error);
  }
}

type QueryMethod = (config: unknown, second?: unknown, third?: unknown) => unknown;

const asCallback = (argument: unknown) =>
  typeof argument === 'function' ? (argument as Callback<QueryResult>) : undefined;
const asValues = (argument: unknown) => (typeof argument === 'function' ? undefined : argument);

/** `client.query`. */
export function clientQuery(runner: Runner): QueryMethod {
  return (config, second, third) => {
    const given = asCallback(third) ?? asCallback(second);
    if (isSubmittable(config)) {
      runStream(runner, config, given);
      return config;
    }
    const callback = given ?? asCallback((config as { callback?: unknown } | undefined)?.callback);
    const result = runQuery(runner, config, asValues(second));
    return callback ? callBack(result, callback) : result;
  };
}

/** `pool.query`. As in pg, a `pg.Query` or a stream answers through its callback. */
export function poolQuery(runner: Runner): QueryMethod {
  return (config, second, third) => {
    const callback = asCallback(third) ?? asCallback(second) ?? asCallback(config);
    const result = isSubmittable(config)
      ? new Promise<QueryResult>((resolve, reject) => {
          const settle: Callback<QueryResult> = (error, result) =>
            error ? reject(error) : resolve(result as QueryResult);
          runStream(runner, config, settle);
        })
      : runQuery(runner, config, asValues(second));
    return callback ? callBack(result, callback) : result;
  };
}

/**
 * The `query` of a subclass, run on the bound `view`, so that pg's own takes its client from there.
 * That client would accept a BEGIN, so such a call goes to `refuse` instead.
 */
export function overriddenQuery(pool: Pool, view: () => Pool, refuse: QueryMethod): QueryMethod {
  return (...args) => {
    const text: unknown = (args[0] as QueryConfig | undefined)?.text ?? args[0];
    if (typeof text === 'string' && Sql.of(text).leavesTransactionOpen) return refuse(...args);
    return (Object.getPrototypeOf(pool) as { query: QueryMethod }).query.apply(view(), args);
  };
}
