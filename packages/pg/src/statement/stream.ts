import type { Context } from '@ctx/core';
import type { CutReporter } from '@ctx/internals';
import type { ClientBase, Submittable } from 'pg';
import { SubmittableAdapter, setCallback } from '../driver/submittable.ts';
import type { Sql } from '../sql/sql.ts';
import type { RoundTrip } from './round-trip.ts';
import { Statement } from './statement.ts';

/**
 * A user's cursor, COPY stream or `pg.Query`. The user holds that object and not our promise, so the
 * promise's outcome is passed on to the object, through the methods that pg would have called.
 */
export class Stream extends Statement {
  readonly #stream: Submittable;
  readonly #callback: unknown;
  readonly #adapter: SubmittableAdapter;

  constructor(
    ctx: Context,
    stream: Submittable,
    sql: Sql,
    callback: unknown,
    reporter?: CutReporter,
  ) {
    super(ctx, sql, reporter);
    this.#stream = stream;
    this.#callback = callback;
    const adapter = new SubmittableAdapter(stream, {
      runAsCaller: (fn) => this.caller.runInAsyncScope(fn),
      // A COPY's source may end because the context has, before our own listener has run. Without
      // this check, the rows sent so far would be committed as if they were all.
      onBeforeCommit: () => ctx.err && this.stop(ctx.err),
    });
    this.#adapter = adapter;
    // `nextTick` leaves the promise chain, so that a listener that throws does so as it would under pg.
    this.promise.then(
      () => process.nextTick(() => adapter.deliverSuccess()),
      (error: unknown) => {
        if (!this.isSent && callback) setCallback(this.#stream, callback);
        process.nextTick(() => adapter.deliverError(error));
      },
    );
  }

  override get isPending(): boolean {
    return super.isPending && !this.#adapter.isConsumed;
  }

  /** Whether the statement is a cursor or COPY that goes on only as its user reads or writes. */
  get isAwaitingUser(): boolean {
    return this.isPending && ('read' in this.#stream || this.#adapter.isCommitWithheld);
  }

  override onServerError(): void {
    this.#adapter.onServerError();
  }

  protected override get isCommitWithheld(): boolean {
    return this.#adapter.isCommitWithheld;
  }

  protected override get wasFailedByUs(): boolean {
    return this.#adapter.wasFailedByUs;
  }

  protected override get completedCount(): number {
    return this.#adapter.completedCount;
  }

  protected send(client: ClientBase, trip: RoundTrip): void {
    this.#adapter.send(client, this.#callback, {
      onEnd: trip.callback,
      onNothingSent: () => trip.expectCallbackOnly(),
    });
  }

  protected override onInterrupted(): void {
    this.#adapter.interrupt();
  }

  protected override onSettled(): void {
    if (this.isAbandoned && !this.connection.lost) this.#adapter.abandon();
    else this.#adapter.detach();
  }
}
