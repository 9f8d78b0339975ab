// Prevents a statement from being judged by another query's response, or by half of its own.
//
// A tracer, or plain pg, may send other queries on the same connection just before and after ours,
// and the server's messages do not say which query they belong to. Only pg's callback does. But the
// callback alone is not enough: it reports an error before the ReadyForQuery that gives the
// transaction status, and it also reports errors that never came from the server.
//
// So this file listens to both. pg reports a success while it handles our ReadyForQuery. It reports
// an error earlier, so the next ReadyForQuery after that is ours.
import type { ClientBase, QueryConfig, QueryResult } from 'pg';
import {
  hasPendingQuery,
  isClosed,
  isReady,
  type ServerError,
  type ServerListener,
  type TransactionStatus,
} from '../driver/client.ts';
import {
  completedResults,
  isNameConflict,
  isPaging,
  isReadTimeout,
  recoverFromBadValue,
} from '../driver/query.ts';
import { unbound } from '../driver/unbound.ts';
import { isQueryResult, judgeWrapper, type WrapperFacts } from './wrapper.ts';

export const QUERY_CANCELED = '57014';

const NONE: readonly never[] = [];

export interface RoundTripListener {
  /** The server has failed our query. pg has yet to handle that error, or is handling it now. */
  onServerError(): void;
  /** pg's `query_timeout` has passed. The query is still running on the server. */
  onReadTimeout(error: Error): void;
  /** pg has closed the client. */
  onClientClosed(): void;
  /** A wrapper around `client.query` has made it impossible to tell which response is ours. */
  onResponseHidden(cause: Error | undefined): void;
  /** The whole response has been recorded in the round trip's fields. */
  onResponseComplete(): void;
}

/**
 * What a round trip still waits for: pg's callback, the server's ReadyForQuery, or both.
 *
 *   callback and ready ──callback: success, or an error with nothing to follow──▶ nothing
 *     │    └──callback: any other error──▶ ready ──ReadyForQuery──▶ nothing
 *     └──nothing was sent, or a wrapper has the whole response──▶ callback ──callback──▶ nothing
 */
type Awaiting = 'callback and ready' | 'callback' | 'ready' | 'nothing';

/** Why pg has called back with an error. */
type ErrorSource =
  /** pg is handling the server's ErrorResponse right now. */
  | 'server'
  /** The error is the server's, but a tracer has delayed the callback or the client is closing. */
  | 'server, reported late'
  | 'closed client'
  | 'query_timeout'
  /** The query was never sent, or a type parser threw after the whole response had arrived. */
  | 'client, server idle'
  /** A value could not be serialised, so the query was sent only in part. */
  | 'bad value';

/** Sends one query and records its response. Other classes only read the public fields. */
export class RoundTrip implements ServerListener {
  /** The result or the error that pg passed to the callback. */
  result: QueryResult | undefined;
  error: Error | undefined;
  /** The server's error. It differs from `error` if pg replaced it with one from a type parser. */
  serverError: ServerError | undefined;
  /** The results of the statements that were completed before the server's error. */
  completedResults: readonly QueryResult[] = NONE;
  /** Whether the server's error came while pg was fetching pages, and so had not sent its Sync. */
  failedWhilePaging = false;
  status: TransactionStatus | undefined;

  // These three also cover a tracer's queries, which share the transaction with ours.
  commandTags: readonly string[] = NONE;
  replicationWarning: Error | undefined;
  hasSeenCancelError = false;

  #awaiting: Awaiting = 'callback and ready';
  /** The server's latest error, whichever query it was for. */
  #lastError: ServerError | undefined;
  /** Which of these two messages the server sent last. A ReadyForQuery follows every error. */
  #lastMessage: 'none' | 'ErrorResponse' | 'ReadyForQuery' = 'none';
  #readyCount = 0;
  readonly #client: ClientBase;
  readonly #listener: RoundTripListener;

  constructor(client: ClientBase, listener: RoundTripListener) {
    this.#client = client;
    this.#listener = listener;
  }

  get isComplete(): boolean {
    return this.#awaiting === 'nothing';
  }

  send(config: string | QueryConfig, values?: unknown[]): void {
    const client = unbound(this.#client);
    const returned: unknown = values
      ? client.query(config as string, values, this.callback)
      : client.query(config as string, this.callback);
    // Given a callback, pg returns no promise. So a promise comes from a wrapper: see wrapper.ts.
    if (!(returned instanceof Promise)) return;
    returned.then(
      (value) => this.#onWrapperSettled(isQueryResult(value) ? 'result' : 'something else', value),
      (error: unknown) => this.#onWrapperSettled('error', error || new Error('the query failed')),
    );
  }

  /** Records that no ReadyForQuery will follow the callback, as when nothing was written. */
  expectCallbackOnly(): void {
    if (this.#awaiting === 'callback and ready') this.#awaiting = 'callback';
  }

  /** The callback that pg is given for this query. */
  readonly callback = (error: Error | null | undefined, result?: QueryResult): void => {
    if (!this.#isAwaitingCallback) return;
    if (error) return this.#onCallbackError(error);
    this.result = result;
    this.#awaiting = 'nothing';
    this.#listener.onResponseComplete();
  };

  onCommandTag(tag: string): void {
    if (this.isComplete) return;
    // Most queries have one tag, and a push on an empty array would allocate room for seventeen.
    if (this.commandTags === NONE) this.commandTags = [tag];
    else (this.commandTags as string[]).push(tag);
  }

  onReplicationWarning(warning: Error): void {
    if (!this.isComplete) this.replicationWarning = warning;
  }

  onError(error: ServerError): void {
    if (this.isComplete) return;
    this.#lastError = error;
    this.#lastMessage = 'ErrorResponse';
    this.hasSeenCancelError ||= error.code === QUERY_CANCELED;
    this.completedResults = completedResults(this.#client);
    this.failedWhilePaging = isPaging(this.#client);
    // pg calls back only once, so after `query_timeout` or a bad value it will not report this error.
    if (this.#awaiting === 'ready' && !this.serverError) this.#recordServerError(error);
  }

  onReady(status: TransactionStatus): void {
    if (this.isComplete) return;
    this.status = status;
    this.#readyCount++;
    this.#lastMessage = 'ReadyForQuery';
    if (this.#awaiting === 'ready') this.#completeSoon();
  }

  get #isAwaitingCallback(): boolean {
    return this.#awaiting === 'callback and ready' || this.#awaiting === 'callback';
  }

  #sourceOf(error: Error): ErrorSource {
    const client = this.#client;
    const isTimeout = isReadTimeout(error);
    if (this.#lastMessage === 'ErrorResponse' && !isTimeout && !isClosed(client)) return 'server';
    if (error === this.#lastError) return 'server, reported late';
    if (isClosed(client)) return 'closed client';
    if (isTimeout) return 'query_timeout';
    const isServerIdle = this.#awaiting === 'callback' || isReady(client) || isNameConflict(error);
    return isServerIdle ? 'client, server idle' : 'bad value';
  }

  #onCallbackError(error: Error): void {
    switch (this.#sourceOf(error)) {
      case 'server':
        this.#awaitReady(error);
        return this.#recordServerError(this.#lastError);
      case 'server, reported late':
        this.serverError = this.error = error;
        // Without a ReadyForQuery the client is closing, and the loss will end the statement.
        if (this.#lastMessage === 'ReadyForQuery') this.#completeSoon();
        return;
      case 'closed client':
        return this.#listener.onClientClosed();
      case 'query_timeout':
        this.#awaitReady(error);
        return this.#listener.onReadTimeout(error);
      case 'client, server idle':
        this.error = error;
        return this.#completeSoon();
      case 'bad value':
        this.#awaitReady(error);
        return recoverFromBadValue(this.#client);
    }
  }

  #onWrapperSettled(settledWith: WrapperFacts['settledWith'], value: unknown): void {
    if (!this.#isAwaitingCallback) return;
    const trusted = judgeWrapper({
      settledWith,
      responses: this.#readyCount + (this.#lastMessage === 'ErrorResponse' ? 1 : 0),
      hasServerError: this.#lastError !== undefined,
      hasPendingQuery: hasPendingQuery(this.#client),
    });
    const error = settledWith === 'error' ? (value as Error) : undefined;
    if (trusted === 'nobody') this.#listener.onResponseHidden(error ?? this.#lastError);
    else if (trusted === 'server') this.callback(this.#lastError);
    else if (trusted === 'wrapper') {
      this.expectCallbackOnly();
      this.callback(error, value as QueryResult);
    }
  }

  #awaitReady(error: Error): void {
    this.error = error;
    this.#awaiting = 'ready';
  }

  #recordServerError(error: ServerError | undefined): void {
    this.serverError = error;
    this.#listener.onServerError();
  }

  /** Tells the listener in a microtask, by when pg has finished with the message in hand. */
  #completeSoon(): void {
    this.#awaiting = 'nothing';
    queueMicrotask(() => this.#listener.onResponseComplete());
  }
}
