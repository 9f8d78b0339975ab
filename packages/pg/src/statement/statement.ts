import { background, type Context, OutcomeUnknownError } from '@ctx/core';
import type { ClientBase, QueryConfig, QueryResult } from 'pg';
import { Canceller } from '../cancel/canceller.ts';
import { isReadTimeout, type Reply, recoverFromBadValue, trackResults } from '../driver/client.ts';
import { Job } from '../connection/task.ts';
import type { Lane } from '../lease/lease.ts';
import { countStatements, type Kind, kindOf } from '../sql/sql.ts';

const QUERY_CANCELED = '57014';
const ignore = (): void => {};

/** What is set up when a running statement is told to stop. */
interface Overtime {
  readonly reason: Error;
  timer: NodeJS.Timeout;
  readonly canceller: Canceller | undefined;
  readonly completed: (() => QueryResult[]) | undefined;
}

/** The error for a COMMIT that could not commit, because of an earlier error that was caught. */
export function abortedError(cause: unknown): Error {
  return new Error('the transaction was rolled back, because a statement in it failed', { cause });
}

/**
 * One round trip, from the caller's request to the server's ReadyForQuery.
 *
 * Invariant: only ReadyForQuery is a verdict. The caller may be answered earlier, when the grace
 * period is over, but the lane is kept until the verdict is in and no cancel can still arrive, or
 * until the connection is destroyed.
 */
export class Statement extends Job {
  readonly promise: Promise<QueryResult>;
  readonly text: string;
  readonly kind: Kind;
  /** Whether the server ran it without error, whatever the caller was told. */
  succeeded = false;
  /** The server's error. */
  error: (Error & { code?: string }) | undefined;
  #state: 'unsent' | 'sending' | 'running' | 'ready' | 'judged' | 'over' = 'unsent';
  #resolve: ((result: QueryResult | Promise<never>) => void) | undefined;
  #reject!: (error: unknown) => void;
  readonly #request: string | QueryConfig;
  readonly #values: unknown[] | undefined;
  #lane!: Lane;
  #inTransaction = false;
  #reply: QueryResult | undefined;
  /** An error from pg itself: a bad value, a type parser, `query_timeout`. */
  #driverError: Error | undefined;
  #overtime: Overtime | undefined;

  constructor(ctx: Context, request: string | QueryConfig, values?: unknown[]) {
    super(ctx);
    this.#request = request;
    this.#values = values;
    this.text = typeof request === 'string' ? request : (request.text ?? '');
    this.kind = kindOf(this.text);
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  get pending(): boolean {
    return this.#resolve !== undefined;
  }

  override get controlsTransaction(): boolean {
    return this.kind === 'begin' || this.kind === 'commit' || this.kind === 'rollback';
  }

  /** Whether its caller has given up on a server that has not answered. */
  get overdue(): boolean {
    return !this.pending && this.#state === 'running';
  }

  /**
   * Cancelling a COMMIT can skip replication and still report success, and cancelling a savepoint
   * command would abort the transaction around it.
   */
  protected get cancellable(): boolean {
    return this.kind === 'plain' || (this.kind === 'begin' && countStatements(this.text) > 1);
  }

  start(lane: Lane): void {
    const { session } = lane;
    this.#lane = lane;
    this.#inTransaction = session.inTransaction;
    this.#state = 'sending';
    session.run(this);
    try {
      this.send(session.client, (error, result) => this.#onReply(error, result));
      if (this.#driverError)
        recoverFromBadValue(session.client, (this.#request as QueryConfig).name);
    } catch (error) {
      // pg may have written half a message.
      this.#fail(error);
      queueMicrotask(() => session.discard(error as Error));
    }
    this.#state = 'running';
  }

  refuse(reason: unknown, lane?: Lane): void {
    this.#state = 'over';
    if (lane) this.#lane = lane;
    this.#fail(reason);
  }

  /** The server sent an error. One that follows the verdict is about the connection. */
  onError(error: Error): void {
    if (this.#state === 'running') this.error ??= error;
  }

  /** The server sent ReadyForQuery, which pg has yet to see. */
  onReady(): void {
    if (this.#state !== 'running') return;
    this.#state = 'ready';
    this.succeeded = !this.error;
    // After an error pg does not call back again.
    if (this.error || this.#driverError) this.judgeSoon();
  }

  /** The connection is gone. Closing it does not stop the backend, so that is still cancelled. */
  onLost(error: Error): void {
    if (this.#state === 'ready') this.#answer();
    else this.#giveUp(this.#overtime?.reason ?? this.error ?? error, true);
    const runsOn = this.#state === 'running' && !this.error && this.cancellable;
    (this.#overtime?.canceller ?? (runsOn ? this.#cancel() : undefined))?.detach();
    this.#leave();
  }

  protected send(client: ClientBase, reply: Reply): void {
    client.query(this.#request as string, this.#values as unknown[], reply);
  }

  /** Judges once pg has finished with the current message. */
  protected judgeSoon(): void {
    queueMicrotask(() => this.#judge());
  }

  /** How long after the grace period the connection is destroyed. */
  protected cleanupTimeout(lane: Lane): number {
    return lane.session.settings.cleanupTimeout;
  }

  protected interrupt(reason: Error): void {
    if (this.#state !== 'running' || this.#overtime || this.#lane.session.lost) return;
    const { session } = this.#lane;
    const { cancellable } = this;
    if (cancellable) session.interrupted = true;
    const overtime: Overtime = {
      reason,
      completed: trackResults(session.client),
      canceller: cancellable ? this.#cancel() : undefined,
      timer: setTimeout(() => {
        overtime.timer = setTimeout(() => {
          const message = 'the connection was closed: the server did not finish in time';
          session.discard(new Error(message, { cause: reason }));
        }, this.cleanupTimeout(this.#lane));
        this.#giveUp(reason, false);
      }, session.settings.grace),
    };
    this.#overtime = overtime;
  }

  #cancel(): Canceller {
    const { client, route, settings } = this.#lane.session;
    // Half the time there is, so that a request that hangs is followed by another.
    return new Canceller(
      client,
      route,
      Math.max((settings.grace + settings.cleanupTimeout) / 2, 500),
    );
  }

  #onReply(error: Error | null | undefined, result: QueryResult | undefined): void {
    if (this.#driverError || this.error) return;
    if (error) this.#driverError = error;
    else this.#reply = result;
    if (this.#state === 'ready') this.#judge();
    else if (error && this.#state === 'running') {
      if (isReadTimeout(error)) return this.interrupt(error);
      // pg refused to send it, unless this is the first news of a lost connection.
      queueMicrotask(() => this.#lane.session.isAlive() && this.#judge());
    }
  }

  #judge(): void {
    if (this.#state === 'judged' || this.#state === 'over') return;
    this.#state = 'judged';
    this.#answer();
    this.#lane.checkStillInTransaction();
    const canceller = this.#overtime?.canceller;
    if (!canceller) return this.#leave();
    canceller.finish((safe) => {
      if (safe) this.#leave();
      else this.#lane.session.discard(new Error('the connection was closed: a cancel went astray'));
    });
  }

  /** Tells the caller the server's verdict. */
  #answer(): void {
    const { error } = this;
    const overtime = this.#overtime;
    if (error?.code === QUERY_CANCELED && overtime?.canceller?.asked) {
      // A cancel that arrives during an implicit commit can be raised after it, when the server
      // logs the statement. The simple protocol completes its last statement only once committed.
      const results = overtime.completed?.() ?? [];
      const committed =
        results.length > 0 &&
        !this.#lane.session.inTransaction &&
        results.length === countStatements(this.text);
      if (!committed) this.#fail(overtime.reason);
      else this.#succeed((results.length === 1 ? results[0] : results) as QueryResult);
    } else if (error) {
      this.#fail(error, true);
    } else if (this.#driverError) {
      if (isReadTimeout(this.#driverError)) this.#giveUp(this.#driverError, false);
      else this.#fail(this.#driverError);
    } else if (this.kind === 'commit' && this.#reply?.command === 'ROLLBACK') {
      this.#fail(abortedError(this.#lane.session.abortedBy));
    } else {
      this.#succeed(this.#reply as QueryResult);
    }
  }

  /** Answers without a verdict, which is not needed if the statement's transaction cannot commit. */
  #giveUp(cause: Error, lost: boolean): void {
    if (!this.pending) return;
    const lane = this.#lane;
    const contained =
      this.kind === 'begin' ? !this.cancellable : this.#inTransaction && this.kind !== 'commit';
    if (contained && (lost || lane.tied)) {
      lane.fail(cause);
      this.#fail(cause);
    } else {
      const what = this.kind === 'commit' ? 'COMMIT' : 'statement';
      const message = `the ${what} may or may not have taken effect: the server's verdict never came`;
      this.#fail(new OutcomeUnknownError(message, { cause }));
    }
  }

  #succeed(result: QueryResult | Promise<never>): void {
    this.unwatch();
    this.#resolve?.(result);
    this.#resolve = undefined;
  }

  #fail(error: unknown, retrace = false): void {
    if (!this.pending) return;
    // The transaction reports the failure, so a query that nobody awaited need not crash Node too.
    if (this.#lane?.doomed) this.promise.catch(ignore);
    if (retrace) return this.#succeed(rejectFromCaller(error as Error));
    this.#reject(error);
    this.unwatch();
    this.#resolve = undefined;
  }

  #leave(): void {
    if (this.#state === 'over') return;
    this.#state = 'over';
    clearTimeout(this.#overtime?.timer);
    this.#lane.session.running = undefined;
    this.#lane.leave();
  }
}

/** As pg does, swaps a stack that leads to the socket for one that leads to the awaiting code. */
async function rejectFromCaller(error: Error): Promise<never> {
  // Two turns, after which the statement's promise has subscribed to this one.
  await Promise.resolve().then(ignore);
  Error.captureStackTrace(error);
  throw error;
}

/** A statement of our own that begins or ends a lane's work, and is never cancelled. */
export class Control extends Statement {
  protected override get cancellable(): boolean {
    return false;
  }
}

/** A statement that puts a connection in order: no context stops it, and its time is bounded. */
export class Cleanup extends Control {
  constructor(text: string) {
    super(background, text);
    this.promise.catch(ignore);
  }

  override start(lane: Lane): void {
    super.start(lane);
    this.interrupt(new Error(`no answer to ${this.text}`));
  }
}
