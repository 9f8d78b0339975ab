// Prevents reporting a false outcome for a query. The driver's promise is the one that the caller awaits, so
// the driver's result is held back here until `cancellable` has decided what it proves.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '@ctx/core';
import { type CancellableCall, cancellable } from '@ctx/core/adapter';
import { requestCancel } from './cancel-request.ts';
import { watchPauses } from './cursor.ts';
import { type Handler, ignore, isCancelError, type Query } from './driver.ts';
import { ADAPTER } from './settings.ts';
import type { Transaction } from './transaction.ts';

const FIRST_RESEND_MS = 10;
const LONGEST_RESEND_MS = 1000;

/** Runs one query, from the moment that it is awaited or executed. */
export class Statement implements CancellableCall<unknown> {
  readonly adapter: string = ADAPTER;
  readonly operation: string;
  readonly grace: number | undefined;
  readonly query: Query;
  readonly #ctx: Context;
  readonly #send: Handler;
  readonly #transaction: Transaction | undefined;
  #state: 'running' | 'cancelling' | 'cursor closed' = 'running';
  #closeIfPaused: (() => void) | undefined;

  constructor(
    ctx: Context,
    query: Query,
    send: Handler,
    grace: number | undefined,
    transaction: Transaction | undefined,
  ) {
    this.operation = query.cursorFn ? 'cursor' : 'query';
    this.grace = grace;
    this.query = query;
    this.#ctx = ctx;
    this.#send = send;
    this.#transaction = transaction;
  }

  get phase(): string {
    return this.query.connection ? 'running' : 'waiting for a connection';
  }

  /** Sends the query, and settles the driver's promise with the true outcome. */
  run(): void {
    const { query } = this;
    const transaction = this.#transaction;
    if (transaction?.err) return this.#reject(transaction.err);
    const { resolve, reject } = query;
    cancellable(this.#ctx, this).then(
      (result) => {
        transaction?.onSettled(this, result);
        resolve.call(query, result);
      },
      (error: unknown) => {
        query.resolve = resolve;
        query.reject = reject;
        transaction?.onSettled(this, undefined);
        this.#reject(transaction?.err ?? error);
      },
    );
  }

  #reject(error: unknown): void {
    const { query } = this;
    // The transaction reports the same error, so a query that nobody awaits must not end the process.
    if (this.#transaction?.err) void query.watch(null, ignore);
    // The driver stops watching a query that it has rejected, and would keep a silent connection.
    if (this.#state !== 'running' && !query.settled) query.fail(error);
    else query.reject(error);
  }

  start(): Promise<unknown> {
    const { query } = this;
    if (query.cursorFn) {
      const isStopping = () => Boolean(this.#ctx.err ?? this.#transaction?.err);
      this.#closeIfPaused = watchPauses(query, isStopping, (stop) => this.#closeCursor(stop));
    }
    this.#transaction?.onStarted(this);
    return new Promise((resolve, reject) => {
      // V8 allocates a function literal that is assigned straight to a property in the old
      // generation, where it would keep the whole query from being collected young. Hence the names.
      const onResult = (result: unknown): void => {
        query.settled = true;
        resolve(result);
      };
      const onError = (error: unknown): void => {
        query.settled = true;
        // A `for await` cursor that fails before it is sent would otherwise hold back the ROLLBACK.
        query.onwrite?.();
        reject(error);
      };
      query.resolve = onResult;
      query.reject = onError;
      this.#send(query);
    });
  }

  #closeCursor(stopWaiting: () => void): void {
    if (this.query.settled) return;
    this.#state = 'cursor closed';
    // Outside a transaction the driver closes a cursor with a Sync, which would commit its writes.
    if (this.#transaction) stopWaiting();
    else this.query.connection?.destroy();
  }

  /** Cancels until the query settles, as the server drops a cancel that comes before the query. */
  async cancel(): Promise<void> {
    if (this.#state !== 'running') return;
    this.#state = 'cancelling';
    this.#closeIfPaused?.();
    for (let pause = FIRST_RESEND_MS; this.#needsCancel(); pause *= 2) {
      await requestCancel(this.query);
      if (this.#needsCancel()) await sleep(Math.min(pause, LONGEST_RESEND_MS), 0, { ref: false });
    }
  }

  #needsCancel(): boolean {
    // A COMMIT is sent behind the queries that nobody awaited, where their cancel could hit it.
    return this.#state === 'cancelling' && !this.query.settled && !this.#transaction?.isCommitting;
  }

  classify(error: unknown): 'withdrawn' | 'stopped' | 'failed' | 'unknown' {
    const { connection, parts } = this.query;
    if (!connection) return isCancelError(error) ? 'withdrawn' : 'failed';
    if (this.#state === 'cursor closed' || this.#transaction?.err) return 'stopped';
    if (connection.closed) return this.#transaction?.isCommitting === false ? 'failed' : 'unknown';
    if (this.#state === 'running' || !isCancelError(error)) return 'failed';
    // A cancel can be raised after a commit, and one text can commit several times.
    return (parts?.at(-1) ?? this.query).source ? 'unknown' : 'stopped';
  }

  mayTakeEffect(): boolean {
    return this.#state !== 'cursor closed' && !this.#transaction?.err;
  }
}
