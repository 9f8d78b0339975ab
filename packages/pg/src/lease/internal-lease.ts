import type { Context } from '@ctx/core';

/** A connection held for one owner, who must release it. For @ctx/tx, not for users. */
export interface Lease {
  readonly inTransaction: boolean;
  /** Whether somebody's query or savepoint is unfinished. */
  readonly busy: boolean;
  /** Whether it guards a transaction that can no longer commit. */
  readonly doomed: boolean;
  /** `fn` hears when its context ends or its connection is lost, and must lead to `release`. */
  onFail(fn: (reason: Error) => void): void;
  /** From now on it belongs to a transaction, which queries may not begin or end. */
  guard(): void;
  /** Calls `fn`, whose queries on the client that the lease came from then join the lease. */
  enter<T>(fn: () => T | PromiseLike<T>): T | PromiseLike<T>;
  /** Runs `sql`. Unless `commit` succeeds, `release` runs `undo` or rolls back. */
  begin(ctx: Context, sql: string, undo?: string): Promise<unknown>;
  /** Refuses further queries, and runs `sql` if `ctx` is live. It is never cancelled. */
  commit(ctx: Context, sql: string): Promise<void>;
  /** Refuses further queries, withdraws the waiting ones and cancels the running one. */
  fail(reason: Error): void;
  /** Cleans up and hands the connection back. The promise waits for that, for at most `grace`. */
  release(): Promise<void> | undefined;
}
