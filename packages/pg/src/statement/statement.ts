import type { Context, Cut } from '@ctx/core';
import type { ClientBase, QueryResult } from 'pg';
import type { Connection, Running } from '../connection/connection.ts';
import { Task, type Turn } from '../connection/task.ts';
import type { Call } from '../diagnostics.ts';
import { isReadTimeout } from '../driver/query.ts';
import type { Sql } from '../sql/sql.ts';
import { abortedError, leftOpenError, rejectFromCaller, unknownError } from './errors.ts';
import { Overtime } from '../liveness/cancellation.ts';
import { QUERY_CANCELED, RoundTrip, type RoundTripListener } from './round-trip.ts';
import {
  type Answer,
  endedTransaction,
  judge,
  judgeSilence,
  mayHaveCommittedPart,
  provesHealthy,
  type Verdict,
} from './verdict.ts';

const IN_FAILED_TRANSACTION = '25P02';
const ignore = (): void => {};

/**
 * One query, from the caller's request to the server's ReadyForQuery. Subclasses say how it is sent.
 *
 * Invariant: the caller may be answered early, when the grace period is over, but the connection is
 * kept until the answer is in and no cancel can still arrive, or until it is destroyed.
 */
export abstract class Statement extends Task implements Running, RoundTripListener {
  readonly promise: Promise<QueryResult>;
  sql: Sql;
  /** What the server's answer came to, whatever the caller was told. */
  verdict: Verdict | undefined;
  trip!: RoundTrip;
  inTransaction = false;
  alone = false;
  named = false;
  protected connection!: Connection;
  #state: 'waiting' | 'running' | 'judged' | 'over' = 'waiting';
  readonly #call: Call | undefined;
  #resolve: ((result: QueryResult | Promise<never>) => void) | undefined;
  #reject!: (error: unknown) => void;
  #turn: Turn | undefined;
  #sentAt = 0;
  #overtime: Overtime | undefined;

  /** With a `call`, the statement is all of that call, and reports if it is cut. */
  constructor(ctx: Context, sql: Sql, call?: Call) {
    super(ctx);
    this.sql = sql;
    this.#call = call;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  get pending(): boolean {
    return this.#resolve !== undefined;
  }

  /** Whether it has been given to pg. */
  get sent(): boolean {
    return this.trip !== undefined;
  }

  get borrowed(): boolean {
    return this.connection.sessionState !== undefined;
  }

  get unattended(): boolean {
    return !this.#resolve;
  }

  get overdue(): boolean {
    return !this.#resolve && this.#state === 'running';
  }

  get mayEndTransaction(): boolean {
    return this.fromUser && this.#state === 'running' && this.sql.mayEndTransaction;
  }

  /** Our own statements are never cancelled, and leave nothing behind that we do not undo. */
  get fromUser(): boolean {
    return true;
  }

  /** Whether what would let it commit has not been sent, and never will be. */
  protected get withheld(): boolean {
    return false;
  }

  /** Whether we have made it fail by other means than a cancel request. */
  protected get aborted(): boolean {
    return false;
  }

  /** In the simple protocol, how many statements were completed before an error. */
  protected get completed(): number {
    return this.trip.completed.length;
  }

  protected abstract send(client: ClientBase, trip: RoundTrip): void;

  start(connection: Connection, turn: Turn): void {
    this.connection = connection;
    this.inTransaction = connection.inTransaction;
    this.trip = new RoundTrip(connection.client, this);
    this.#turn = turn;
    this.#state = 'running';
    this.#sentAt = performance.now();
    connection.run(this);
    this.caller.runInAsyncScope(() => {
      try {
        this.send(connection.client, this.trip);
      } catch (error) {
        this.#fail(error, 'withdrawn');
        queueMicrotask(() => connection.discard('pg may have written half a message', error));
      }
    });
    if (this.fromUser) connection.sessionState?.onSent(this.sql);
  }

  refuse(reason: unknown): void {
    this.#fail(reason, 'withdrawn');
    this.#state = 'over';
  }

  onServerError(): void {}

  onReadTimeout(error: Error): void {
    this.stop(error);
  }

  onClosed(): void {
    this.connection.checkAlive();
  }

  onUnheard(cause: Error | undefined): void {
    const why = 'a wrapper around client.query hid the answer, and must pass on its callback';
    this.connection.discard(why, cause);
  }

  onOver(): void {
    if (this.#state !== 'running') return;
    this.#state = 'judged';
    // One that pg refused, or that a wrapper answered, has measured nothing.
    if (this.trip.status) this.connection.onAnswer(this.#sentAt);
    this.#judge();
    const canceller = this.#overtime?.canceller;
    if (!canceller) return this.#leave();
    canceller.finish((safe) => {
      if (safe) this.#leave();
      else this.connection.discard('a cancel went astray');
    });
  }

  /** The connection is gone. Closing it does not stop the backend, so that is still cancelled. */
  onLost(error: Error): void {
    const { over, serverError } = this.trip;
    if (over) this.onOver();
    else this.#giveUp(this.#overtime?.reason ?? serverError ?? error);
    const runsOn = !over && !serverError && this.#cancellable;
    (this.#overtime?.canceller ?? (runsOn ? this.connection.cancel(0) : undefined))?.detach();
    this.#leave();
  }

  protected interrupt(reason: Error): void {
    if (this.#state !== 'running' || this.#overtime || this.trip.over) return;
    if (this.connection.lost) return;
    this.#overtime = new Overtime(this.connection, {
      reason,
      cancel: this.#cancellable,
      text: this.sql.text,
      sentAt: this.#sentAt,
      timedOut: () => this.trip.error !== undefined && isReadTimeout(this.trip.error),
      onGraceOver: () => this.#giveUp(reason),
    });
    this.onInterrupted();
  }

  protected onInterrupted(): void {}

  /** The caller is being answered. */
  protected onSettled(): void {}

  get #cancellable(): boolean {
    return this.fromUser && this.sql.cancellable;
  }

  get #what(): string {
    return this.sql.kinds[0] === 'commit' ? 'COMMIT' : 'statement';
  }

  #answer(): Answer {
    const { serverError, sawCancel, tags, unreplicated, status } = this.trip;
    const code = serverError?.code;
    const ours = this.aborted || this.#overtime?.canceller?.asked === true;
    // The cancel may have hit a tracer's query, and so aborted the transaction ahead of ours.
    const cancel =
      this.aborted || code === QUERY_CANCELED || (code === IN_FAILED_TRANSACTION && sawCancel);
    const error = serverError ? (cancel ? 'cancel' : 'other') : 'none';
    return { error, ours, tags, completed: this.completed, unreplicated: !!unreplicated, status };
  }

  #judge(): void {
    const answer = this.#answer();
    this.verdict = judge(this, answer);
    this.#noteSessionState(answer);
    this.#tell(this.verdict);
    if (this.fromUser && endedTransaction(this, answer)) this.owner?.onTransactionEnded();
  }

  #noteSessionState(answer: Answer): void {
    const { sessionState } = this.connection;
    if (!sessionState) return;
    const succeeded = this.verdict === 'succeeded';
    if (this.#overtime && !succeeded) sessionState.cutShort = true;
    const { error, serverError } = this.trip;
    // A type parser can fail a statement that the server has completed.
    const unparsed = succeeded && error && !serverError && !isReadTimeout(error);
    if (this.verdict === 'failed' || unparsed) {
      if (!provesHealthy(this, answer, serverError?.code))
        sessionState.unfit ??= serverError ?? error;
      else if (this.alone) sessionState.hadFailure = true;
    }
    const idle = answer.status === 'I';
    const committedAtEnd = succeeded && idle && answer.tags.at(-1) !== 'ROLLBACK';
    const committedBefore = succeeded
      ? answer.tags.includes('COMMIT')
      : mayHaveCommittedPart(this, answer);
    if (committedAtEnd || committedBefore) sessionState.onCommit();
    else if (idle) sessionState.onRollback();
  }

  #tell(verdict: Verdict): void {
    const { error, serverError, result, completed, unreplicated } = this.trip;
    const reason = this.#overtime?.reason;
    if (verdict === 'unknown') {
      const doubt = unreplicated ? 'unreplicated' : serverError ? 'partial' : 'joined';
      this.#fail(unknownError(this.#what, doubt, reason ?? unreplicated), 'unknown');
    } else if (verdict === 'stopped') {
      this.#fail(reason, 'stopped');
    } else if (verdict === 'not committed') {
      this.#fail(abortedError(this.connection.abortedBy), 'finished');
    } else if (verdict === 'left open') {
      this.#fail(leftOpenError(), 'finished');
    } else if (verdict === 'failed') {
      const own = error && !isReadTimeout(error) ? error : serverError;
      this.#fail(own, 'finished', true);
    } else if (serverError) {
      this.#succeed((completed.length === 1 ? completed[0] : completed) as QueryResult);
    } else if (!error) {
      this.#succeed(result as QueryResult);
    } else if (isReadTimeout(error)) {
      // pg has dropped the result.
      this.#giveUp(error);
    } else {
      this.#fail(error, 'finished');
    }
  }

  /** Answers without the server, which is not needed if the statement cannot come to commit. */
  #giveUp(cause: Error): void {
    if (!this.#resolve) return;
    const { sql, inTransaction, withheld, owner, connection } = this;
    if (connection.sessionState) connection.sessionState.cutShort = true;
    const rollbackFollows = connection.lost !== undefined || owner?.rollsBack === true;
    if (judgeSilence({ sql, inTransaction, withheld, rollbackFollows }) === 'unknown') {
      return this.#fail(unknownError(this.#what, 'silent', cause), 'unknown');
    }
    if (rollbackFollows) owner?.fail(cause);
    this.#fail(cause, 'stopped');
  }

  #succeed(result: QueryResult): void {
    this.#settle('finished')?.(result);
  }

  #fail(error: unknown, outcome: Cut['outcome'], retrace = false): void {
    const resolve = this.#settle(outcome);
    if (!resolve) return;
    // The transaction reports the failure, so a query that nobody awaited need not crash Node too.
    if (this.owner?.doomed) this.promise.catch(ignore);
    if (retrace) resolve(rejectFromCaller(error as Error));
    else this.#reject(error);
  }

  /** Returns the promise's `resolve`, the first time. */
  #settle(outcome: Cut['outcome']): ((result: QueryResult | Promise<never>) => void) | undefined {
    const resolve = this.#resolve;
    if (!resolve) return undefined;
    this.#resolve = undefined;
    const call = this.#call;
    if (call && this.ctx.err) {
      this.caller.runInAsyncScope(() => call.reportIfCut(this.#phase, outcome));
    }
    this.unwatch();
    this.onSettled();
    return resolve;
  }

  get #phase(): string {
    if (this.#state !== 'waiting') return this.sql.only === 'commit' ? 'committing' : 'running';
    return this.owner?.waiting ? 'waiting for a connection' : 'waiting for its turn';
  }

  #leave(): void {
    if (this.#state === 'over') return;
    this.#state = 'over';
    this.#overtime?.end();
    this.connection.onStatementOver();
    this.#turn?.onTurnOver();
  }
}
