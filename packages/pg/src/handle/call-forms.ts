// pg's `query` takes text, a config or a stream, with or without values and a callback. This file
// reduces all those forms to a `QueryCall`, so that the routers deal with only one.
import { background, type Context } from '@ctx/core';
import { type CutReporter, ignore } from '@ctx/internals';
import type { Pool, QueryConfig, QueryResult, Submittable } from 'pg';
import { createCutReporter } from '../diagnostics.ts';
import { checkContext, runStatement, type Target } from '../dispatch.ts';
import { isSubmittable, textOf } from '../driver/submittable.ts';
import { Sql } from '../sql/sql.ts';
import { parseQueryArgs, Query, type QueryArgs } from '../statement/query.ts';
import type { Statement } from '../statement/statement.ts';
import { Stream } from '../statement/stream.ts';

type Callback<T> = (error: unknown, value?: T) => void;

/** A call of `query`, before it is decided where and under which context it runs. */
export interface QueryCall {
  readonly sql: Sql;
  /** Whether the user passed an object that is told the outcome directly, as a cursor is. */
  readonly isStream: boolean;
  /** What a cut report calls it. */
  readonly operation: 'query' | 'cursor' | 'copy';
  createStatement(ctx: Context, reporter?: CutReporter): Statement;
}

/** Chooses the context and the target for a call, and runs it. `run` may throw. */
export interface QueryRunner {
  run(call: QueryCall): Promise<QueryResult>;
}

/**
 * Calls back outside the promise chain, so that a callback that throws is an uncaught exception, as
 * in pg.
 */
export function callBack<T>(promise: Promise<T>, callback: Callback<T>): undefined {
  promise.then(
    (value) => process.nextTick(callback, undefined, value),
    (error: unknown) => process.nextTick(callback, error),
  );
}

/** Runs `call` on `target` under `ctx`. */
export function send(ctx: Context, target: Target, call: QueryCall): Promise<QueryResult> {
  const error = checkContext(ctx, target);
  if (!error) {
    return runStatement(target, call.createStatement(ctx, createCutReporter(ctx, call.operation)));
  }
  // A call that never began is not a cut. It still needs a statement, which tells a stream the error.
  const statement = call.createStatement(ctx);
  statement.reject(error);
  return statement.promise;
}

class PlainQueryCall implements QueryCall {
  readonly sql: Sql;
  readonly isStream = false;
  readonly operation = 'query';
  readonly #args: QueryArgs;

  constructor(args: QueryArgs) {
    this.sql = args.sql;
    this.#args = args;
  }

  createStatement(ctx: Context, reporter?: CutReporter): Statement {
    return new Query(ctx, this.#args, reporter);
  }
}

function runQuery(runner: QueryRunner, config: unknown, values: unknown): Promise<QueryResult> {
  try {
    return runner.run(new PlainQueryCall(parseQueryArgs(config as QueryConfig, values)));
  } catch (error) {
    return Promise.reject(error);
  }
}

function operationOf(stream: Submittable, sql: Sql): QueryCall['operation'] {
  if (sql.heads[0]?.startsWith('copy ')) return 'copy';
  return 'read' in stream ? 'cursor' : 'query';
}

function runStream(runner: QueryRunner, stream: Submittable, callback: unknown): void {
  const sql = new Sql(textOf(stream));
  const call: QueryCall = {
    sql,
    isStream: true,
    operation: operationOf(stream, sql),
    createStatement: (ctx, reporter) => new Stream(ctx, stream, sql, callback, reporter),
  };
  try {
    runner.run(call).catch(ignore);
  } catch (error) {
    call.createStatement(background).reject(error);
  }
}

type QueryMethod = (config: unknown, second?: unknown, third?: unknown) => unknown;

const asCallback = (argument: unknown) =>
  typeof argument === 'function' ? (argument as Callback<QueryResult>) : undefined;
const asValues = (argument: unknown) => (typeof argument === 'function' ? undefined : argument);

/** Returns the `query` method for a view of a client. */
export function clientQuery(runner: QueryRunner): QueryMethod {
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

/**
 * Returns the `query` method for a view of a pool. As in pg, a stream settles through its callback.
 */
export function poolQuery(runner: QueryRunner): QueryMethod {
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
 * Returns the `query` method for a view of a pool whose subclass overrides `query`. The override runs
 * with the view as `this`, so that when it calls `super.query`, pg takes a bound client from the view.
 * That client would accept a BEGIN, so such a call goes to `boundQuery`, which rejects it.
 */
export function overriddenQuery(
  pool: Pool,
  view: () => Pool,
  boundQuery: QueryMethod,
): QueryMethod {
  return (...args) => {
    const text: unknown = (args[0] as QueryConfig | undefined)?.text ?? args[0];
    if (typeof text === 'string' && Sql.of(text).leavesTransactionOpen) return boundQuery(...args);
    return (Object.getPrototypeOf(pool) as { query: QueryMethod }).query.apply(view(), args);
  };
}
