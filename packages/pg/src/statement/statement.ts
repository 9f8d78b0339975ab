// Prevents two failures when a running query is cancelled: telling the caller something that the
// server has not confirmed, and handing the connection on while a cancel could hit the next query.
//
// The caller and the connection are therefore let go separately, and each has its own state.
//
// The connection's side (`#state`):
//
//   queued ──start──▶ running ──response──▶ judged ──no cancel can still arrive──▶ done
//     │                  └────────────connection lost or destroyed─────────────────▶ done
//     └──its context ends, or there is no connection──────────────────────────────▶ done
//
// The caller's side (`#promiseState`) goes from `pending` to `settled` once. That is usually on the
// response, but is earlier if `grace` passes first. A statement that is `settled` and still `running`
// is called abandoned.
//
// round-trip.ts collects the response, verdict.ts decides what it means, and liveness/ takes care of
// a statement that has been told to stop.
import type { Context, Cut } from '@ctx/core';
import { type CutReporter, ignore } from '@ctx/internals';
import type { ClientBase, QueryResult } from 'pg';
import type { Connection, RunningStatement } from '../connection/connection.ts';
import { Task, type Turn } from '../connection/task.ts';
import { isReadTimeout } from '../driver/query.ts';
import { Cancellation } from '../liveness/cancellation.ts';
import type { Sql } from '../sql/sql.ts';
import {
  abortedError,
  leftOpenError,
  outcomeUnknownError,
  rejectWithCallerStack,
} from './errors.ts';
import { QUERY_CANCELED, RoundTrip, type RoundTripListener } from './round-trip.ts';
import {
  hasEndedTransaction,
  isConnectionHealthy,
  judge,
  judgeWithoutResponse,
  mayHaveCommittedPart,
  type QueryResponse,
  type StatementFacts,
  type Verdict,
} from './verdict.ts';

const IN_FAILED_TRANSACTION = '25P02';

/** A query, from the caller's call to the server's ReadyForQuery. Subclasses say how it is sent. */
export abstract class Statement
  extends Task
  implements RunningStatement, RoundTripListener, StatementFacts
{
  readonly promise: Promise<QueryResult>;
  /** What the server's response proved. An abandoned statement's caller was told something else. */
  verdict: Verdict | undefined;
  /** The round trip and the connection are set when the statement starts. */
  trip!: RoundTrip;
  protected connection!: Connection;

  // These are the `StatementFacts`, where each is described. None changes once the query is sent.
  sql: Sql;
  inTransaction = false;
  isPoolQuery = false;
  isPrepared = false;

  #state: 'queued' | 'running' | 'judged' | 'done' = 'queued';
  #promiseState: 'pending' | 'settled' = 'pending';
  #resolve!: (result: QueryResult | Promise<never>) => void;
  #reject!: (error: unknown) => void;
  readonly #reporter: CutReporter | undefined;
  #turn: Turn | undefined;
  #sentAt = 0;
  /** Set once the statement has been told to stop while it was running. */
  #cancellation: Cancellation | undefined;

  /** Pass `reporter` if the statement is the whole of a public call, and so must report its cut. */
  constructor(ctx: Context, sql: Sql, reporter?: CutReporter) {
    super(ctx);
    this.sql = sql;
    this.#reporter = reporter;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  get isPending(): boolean {
    return this.#promiseState === 'pending';
  }

  /** Whether the statement has been given to pg. */
  get isSent(): boolean {
    return this.trip !== undefined;
  }

  get isPooled(): boolean {
    return this.connection.history !== undefined;
  }

  get isUnattended(): boolean {
    return this.#promiseState === 'settled';
  }

  get isAbandoned(): boolean {
    return this.#promiseState === 'settled' && this.#state === 'running';
  }

  get mayEndTransaction(): boolean {
    return this.isFromUser && this.#state === 'running' && this.sql.mayEndTransaction;
  }

  /**
   * False for our own statements, which are never cancelled and leave nothing that we do not undo.
   */
  get isFromUser(): boolean {
    return true;
  }

  /** Whether the message that would let a cursor or COPY commit has not been sent. */
  protected get isCommitWithheld(): boolean {
    return false;
  }

  /** Whether we made the statement fail in its own connection, rather than by a cancel request. */
  protected get wasFailedByUs(): boolean {
    return false;
  }

  /** In the simple protocol, how many statements of the text were completed before an error. */
  protected get completedCount(): number {
    return this.trip.completedResults.length;
  }

  protected abstract send(client: ClientBase, trip: RoundTrip): void;

  /** Called when the running statement has been told to stop. */
  protected onInterrupted(): void {}

  /** Called just before the caller's promise is settled. */
  protected onSettled(): void {}

  // The queue that the statement waits in calls these three.

  start(connection: Connection, turn: Turn): void {
    this.connection = connection;
    this.inTransaction = connection.inTransaction;
    this.trip = new RoundTrip(connection.client, this);
    this.#turn = turn;
    this.#state = 'running';
    this.#sentAt = performance.now();
    connection.onStatementStart(this);
    this.caller.runInAsyncScope(() => {
      try {
        this.send(connection.client, this.trip);
      } catch (error) {
        this.#fail(error, 'withdrawn');
        queueMicrotask(() => connection.discard('pg may have written half a message', error));
      }
    });
    if (this.isFromUser) connection.history?.onSent(this.sql);
  }

  reject(reason: unknown): void {
    this.#fail(reason, 'withdrawn');
    this.#state = 'done';
  }

  protected interrupt(reason: Error): void {
    if (this.#state !== 'running' || this.#cancellation || this.trip.isComplete) return;
    if (this.connection.lost) return;
    this.#cancellation = new Cancellation(this.connection, {
      reason,
      isCancellable: this.#isCancellable,
      text: this.sql.text,
      sentAt: this.#sentAt,
      hasTimedOut: () => this.trip.error !== undefined && isReadTimeout(this.trip.error),
      onGraceOver: () => this.#settleWithoutResponse(reason),
    });
    this.onInterrupted();
  }

  // The round trip and the connection report these events.

  onServerError(): void {}

  onReadTimeout(error: Error): void {
    this.stop(error);
  }

  onClientClosed(): void {
    this.connection.detectClose();
  }

  onResponseHidden(cause: Error | undefined): void {
    const why = 'a wrapper around client.query hid the answer, and must pass on its callback';
    this.connection.discard(why, cause);
  }

  onResponseComplete(): void {
    if (this.#state !== 'running') return;
    this.#state = 'judged';
    // Without a status, pg or a wrapper replied by itself, which says nothing about the network.
    if (this.trip.status) this.connection.recordResponseTime(this.#sentAt);
    this.#judge();
    const canceller = this.#cancellation?.canceller;
    if (!canceller) return this.#releaseConnection();
    canceller.finish((delivery) => {
      if (delivery === 'in doubt') this.connection.discard('a cancel went astray');
      else this.#releaseConnection();
    });
  }

  onConnectionLost(error: Error): void {
    const { isComplete, serverError } = this.trip;
    if (isComplete) this.onResponseComplete();
    else this.#settleWithoutResponse(this.#cancellation?.reason ?? serverError ?? error);
    // A backend does not notice that its connection is gone until it writes, so it still needs a cancel.
    const needsCancel = !isComplete && !serverError && this.#isCancellable;
    let canceller = this.#cancellation?.canceller;
    if (needsCancel) canceller ??= this.connection.startCancelling({ delayMs: 0 });
    canceller?.detach();
    this.#releaseConnection();
  }

  get #isCancellable(): boolean {
    return this.isFromUser && this.sql.isCancellable;
  }

  #judge(): void {
    const response = this.#summarizeResponse();
    this.verdict = judge(this, response);
    this.#recordInHistory(response);
    this.#settleWithVerdict(this.verdict);
    if (this.isFromUser && hasEndedTransaction(this, response)) this.owner?.onTransactionEnded();
  }

  #summarizeResponse(): QueryResponse {
    const { serverError, hasSeenCancelError, commandTags, replicationWarning, status } = this.trip;
    const code = serverError?.code;
    // The cancel may have hit a tracer's query ahead of ours, and so aborted our transaction.
    const wasAbortedByCancel = code === IN_FAILED_TRANSACTION && hasSeenCancelError;
    const isCancel = this.wasFailedByUs || code === QUERY_CANCELED || wasAbortedByCancel;
    return {
      error: serverError ? (isCancel ? 'cancel' : 'other') : 'none',
      wasCancelSent:
        this.wasFailedByUs || this.#cancellation?.canceller?.mayHaveReachedServer === true,
      tags: commandTags,
      completedCount: this.completedCount,
      hasReplicationWarning: replicationWarning !== undefined,
      status,
    };
  }

  /** Records on a pooled connection what its clean-up will need to know about this statement. */
  #recordInHistory(response: QueryResponse): void {
    const { history } = this.connection;
    if (!history) return;
    const hasSucceeded = this.verdict === 'succeeded';
    if (this.#cancellation && !hasSucceeded) history.onInterrupted();
    const { error, serverError } = this.trip;
    // A type parser can fail a statement that the server has completed.
    const hasParserFailed = hasSucceeded && error && !serverError && !isReadTimeout(error);
    if (this.verdict === 'failed' || hasParserFailed) {
      const isHealthy = isConnectionHealthy(this, response, serverError?.code);
      if (!isHealthy) history.onSuspectError(serverError ?? error);
      else if (this.isPoolQuery) history.onFailure();
    }
    const isIdle = response.status === 'I';
    const committedAtEnd = hasSucceeded && isIdle && response.tags.at(-1) !== 'ROLLBACK';
    const committedEarlier = hasSucceeded
      ? response.tags.includes('COMMIT')
      : mayHaveCommittedPart(this, response);
    if (committedAtEnd || committedEarlier) history.onCommit();
    else if (isIdle) history.onRollback();
  }

  #settleWithVerdict(verdict: Verdict): void {
    const { error, serverError, replicationWarning } = this.trip;
    const reason = this.#cancellation?.reason;
    switch (verdict) {
      case 'succeeded':
        return this.#settleAsSucceeded();
      case 'failed':
        return this.#failWithCallerStack(error && !isReadTimeout(error) ? error : serverError);
      case 'stopped':
        return this.#fail(reason, 'stopped');
      case 'not committed':
        return this.#fail(abortedError(this.connection.abortedBy), 'finished');
      case 'left open':
        return this.#fail(leftOpenError(), 'finished');
      case 'unknown': {
        const doubt = replicationWarning
          ? 'not replicated'
          : serverError
            ? 'partly committed'
            : 'leaked transaction';
        const cause = reason ?? replicationWarning;
        return this.#fail(outcomeUnknownError(this.sql, doubt, cause), 'unknown');
      }
    }
  }

  /** The statement took effect on the server, but pg may still have no result to show for it. */
  #settleAsSucceeded(): void {
    const { error, serverError, result, completedResults: results } = this.trip;
    if (serverError) {
      // A cancel was raised after the commit. pg dropped the results, but the round trip kept them.
      this.#succeed((results.length === 1 ? results[0] : results) as QueryResult);
    } else if (!error) {
      this.#succeed(result as QueryResult);
    } else if (isReadTimeout(error)) {
      // pg dropped the result when its `query_timeout` passed.
      this.#settleWithoutResponse(error);
    } else {
      // pg could not send the query, or a type parser threw.
      this.#fail(error, 'finished');
    }
  }

  /**
   * Rejects with `cause` if the statement can never commit, and otherwise with an unknown outcome.
   */
  #settleWithoutResponse(cause: Error): void {
    if (this.#promiseState === 'settled') return;
    const { sql, inTransaction, isCommitWithheld, owner, connection } = this;
    connection.history?.onInterrupted();
    const willRollBack = connection.lost !== undefined || owner?.rollsBackOnFailure === true;
    const verdict = judgeWithoutResponse({ sql, inTransaction, isCommitWithheld, willRollBack });
    if (verdict === 'unknown') {
      return this.#fail(outcomeUnknownError(sql, 'no response', cause), 'unknown');
    }
    // The verdict may rest on that rollback, so the lease must not be allowed to commit after all.
    if (willRollBack) owner?.fail(cause);
    this.#fail(cause, 'stopped');
  }

  #succeed(result: QueryResult): void {
    if (this.#promiseState === 'settled') return;
    this.#markSettled('finished');
    this.#resolve(result);
  }

  #fail(error: unknown, outcome: Cut['outcome']): void {
    if (this.#promiseState === 'settled') return;
    this.#markFailed(outcome);
    this.#reject(error);
  }

  #failWithCallerStack(error: Error | undefined): void {
    if (this.#promiseState === 'settled') return;
    this.#markFailed('finished');
    this.#resolve(rejectWithCallerStack(error as Error));
  }

  #markFailed(outcome: Cut['outcome']): void {
    this.#markSettled(outcome);
    // The transaction reports the failure, so a query that nobody awaited need not crash Node too.
    if (this.owner?.isRollbackOnly) this.promise.catch(ignore);
  }

  #markSettled(outcome: Cut['outcome']): void {
    this.#promiseState = 'settled';
    const reporter = this.#reporter;
    if (reporter && this.ctx.err) {
      this.caller.runInAsyncScope(() => reporter.reportIfCut(this.#phase, outcome));
    }
    this.unwatch();
    this.onSettled();
  }

  /** What the statement is doing, in the words of a cut report. */
  get #phase(): string {
    if (this.#state !== 'queued') {
      return this.sql.singleKind === 'commit' ? 'committing' : 'running';
    }
    return this.owner?.isWaitingForPool ? 'waiting for a connection' : 'waiting for its turn';
  }

  #releaseConnection(): void {
    if (this.#state === 'done') return;
    this.#state = 'done';
    this.#cancellation?.end();
    this.connection.onStatementDone();
    this.#turn?.onTurnOver();
  }
}
