import type { Context } from '@ctx/core';

/**
 * The exclusive use of a connection by one caller, who must release it. This is for @ctx/tx, not
 * for users. Released versions of @ctx/tx call these members, so none can be renamed.
 */
export interface Lease {
  readonly inTransaction: boolean;
  /** Whether a query or savepoint on the lease is unfinished. */
  readonly busy: boolean;
  /** Whether the lease guards a transaction that is rollback-only: it can no longer commit. */
  readonly doomed: boolean;
  /** Calls `fn` when the lease's context ends or its connection is lost. `release` must follow. */
  onFail(fn: (reason: Error) => void): void;
  /** From now on the lease belongs to a transaction, which queries may not begin or end. */
  guard(): void;
  /** Calls `fn`. Its queries on the client that the lease came from then join the lease. */
  enter<T>(fn: () => T | PromiseLike<T>): T | PromiseLike<T>;
  /** Runs `sql`. Unless `commit` succeeds, `release` runs `undo` or rolls back. */
  begin(ctx: Context, sql: string, undo?: string): Promise<unknown>;
  /** Rejects later queries, and runs `sql` if `ctx` is live. Once sent, it is never cancelled. */
  commit(ctx: Context, sql: string): Promise<void>;
  /** Rejects the waiting queries and any later ones, and cancels the running one. */
  fail(reason: Error): void;
  /** Cleans up and hands the connection back. The promise waits for that, for at most `grace`. */
  release(): Promise<void> | undefined;
}
