// Prevents a transaction from keeping its locks after its context has ended. The driver rolls back
// only when the callback fails, so it is given one that fails with the context, whatever the
// application's callback is waiting for.
import { Stream } from 'node:stream';
import type { Context, ContextError } from '@ctx/core';
import { type CancellableCall, cancellable } from '@ctx/core/adapter';
import {
  type Connection,
  type Handle,
  ignore,
  type PendingConnection,
  type Query,
} from './driver.ts';
import { ADAPTER } from './settings.ts';

/** How long a cancelled transaction may take to end before its connection is taken for dead. */
const CLEANUP_MS = 5000;

/** Calls the driver's `begin` or `savepoint`. */
type Open = (body: (handle: Handle) => Promise<unknown>) => PendingConnection;
type Body = (handle: Handle, transaction: Transaction) => unknown;

interface RunningStatement {
  readonly query: Query;
  cancel(): unknown;
}

/** A transaction, or a savepoint if it has a parent. */
export class Transaction implements CancellableCall<unknown> {
  readonly adapter: string = ADAPTER;
  readonly operation: string;
  readonly grace: number | undefined;
  /** The driver's own promise. It is absent if the context had already ended. */
  pending: PendingConnection | undefined;
  readonly #ctx: Context;
  readonly #open: Open;
  readonly #body: Body;
  readonly #parent: Transaction | undefined;
  readonly #running = new Set<RunningStatement>();
  /** How far the application's callback has got. */
  #state: 'waiting' | 'running' | 'returned' | 'threw' = 'waiting';
  #interrupt: ((err: ContextError) => void) | undefined;
  /** The driver shows a transaction's connection only on its queries. */
  #connection: Connection | undefined;
  #copy: (Stream & { destroyed?: boolean }) | undefined;

  constructor(
    ctx: Context,
    open: Open,
    body: Body,
    grace: number | undefined,
    parent: Transaction | undefined,
  ) {
    this.operation = parent ? 'savepoint' : 'transaction';
    this.grace = grace;
    this.#ctx = ctx;
    this.#open = open;
    this.#body = body;
    this.#parent = parent;
  }

  /** The error of the context that ended before COMMIT, if any. The transaction must then roll back. */
  get err(): ContextError | undefined {
    return (this.#state === 'returned' ? undefined : this.#ctx.err) ?? this.#parent?.err;
  }

  /** Whether COMMIT may have been sent. */
  get isCommitting(): boolean {
    return this.#parent ? this.#parent.isCommitting : this.#state === 'returned';
  }

  get phase(): string {
    if (this.#state === 'waiting') return 'beginning';
    return this.isCommitting ? 'committing' : 'running';
  }

  run(): Promise<unknown> {
    const parent = this.#parent;
    if (!parent) return cancellable(this.#ctx, this);
    if (parent.err) return Promise.reject(parent.err);
    return cancellable(this.#ctx, this).catch((error) => Promise.reject(parent.err ?? error));
  }

  start(): Promise<unknown> {
    return (this.pending = this.#open((handle) => this.#runBody(handle)));
  }

  async #runBody(handle: Handle): Promise<unknown> {
    if (this.err) throw this.err;
    this.#state = 'running';
    try {
      const result = await new Promise((resolve, reject) => {
        this.#interrupt = reject;
        const value = this.#body(handle, this);
        Promise.resolve(Array.isArray(value) ? Promise.all(value) : value).then(resolve, reject);
      });
      // This is the last look at the context. The driver sends COMMIT before any more I/O.
      if (this.err) throw this.err;
      this.#state = 'returned';
      return result;
    } catch (error) {
      if (!this.err) this.#state = 'threw';
      throw error;
    }
  }

  onStarted(statement: RunningStatement): void {
    this.#running.add(statement);
    this.#parent?.onStarted(statement);
  }

  onSettled(statement: RunningStatement, result: unknown): void {
    this.#running.delete(statement);
    this.#connection ??= statement.query.connection;
    if (result instanceof Stream) this.#copy = result;
    this.#parent?.onSettled(statement, result);
  }

  cancel(err: ContextError): void {
    if (!this.#parent) this.#boundCleanup();
    if (this.#state === 'returned') return;
    if (!this.#parent) void this.pending?.cancel();
    for (const statement of this.#running) statement.cancel();
    // The driver cannot send ROLLBACK during a COPY, but the server rolls back a lost connection.
    if (this.#copy && !this.#copy.destroyed) this.#connection?.destroy();
    this.#interrupt?.(err);
  }

  /** Frees the pool's slot if the server never answers the ROLLBACK or COMMIT. */
  #boundCleanup(): void {
    const timer = setTimeout(() => this.#connection?.destroy(), CLEANUP_MS).unref();
    void this.pending?.catch(ignore).then(() => clearTimeout(timer));
  }

  classify(): 'withdrawn' | 'stopped' | 'failed' | 'unknown' {
    if (this.#state === 'threw') return 'failed';
    if (this.#state !== 'returned') return this.#state === 'waiting' ? 'withdrawn' : 'stopped';
    // A query that nobody awaited may be the only one that has seen the connection.
    const [unawaited] = this.#running;
    return (this.#connection ?? unawaited?.query.connection)?.closed ? 'unknown' : 'failed';
  }

  mayTakeEffect(): boolean {
    return this.#state === 'returned';
  }
}
