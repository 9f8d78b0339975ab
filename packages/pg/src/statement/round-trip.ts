import type { ClientBase, QueryConfig, QueryResult } from 'pg';
import {
  hasUnanswered,
  isClosed,
  isReady,
  type ServerError,
  type ServerListener,
  type Status,
} from '../driver/client.ts';
import { plain } from '../driver/plain.ts';
import {
  completedResults,
  isNameConflict,
  isPaging,
  isReadTimeout,
  recoverFromBadValue,
} from '../driver/query.ts';
import { isResult, judgeWrapper, type WrapperFacts } from './wrapper.ts';

export const QUERY_CANCELED = '57014';

const NONE: readonly never[] = [];

export interface RoundTripListener {
  /** The server has failed our query. pg has yet to hear of it, or is hearing of it now. */
  onServerError(): void;
  /** pg's `query_timeout` has passed. The query runs on. */
  onReadTimeout(error: Error): void;
  /** pg has closed the client. */
  onClosed(): void;
  /** A wrapper has hidden which answer is ours. */
  onUnheard(cause: Error | undefined): void;
  /** The answer is complete. */
  onOver(): void;
}

/**
 * Picks the answer to one query out of all that the server says on its connection, where a tracer
 * or plain pg may send other queries before and after.
 *
 * Invariant: only pg's callback says which messages are ours. It reports success while handling our
 * ReadyForQuery, and an error before it, so that the next one is ours.
 */
export class RoundTrip implements ServerListener {
  /** What pg passed to the callback. */
  result: QueryResult | undefined;
  error: Error | undefined;
  /** The server's error, which pg may have replaced with one from a type parser. */
  serverError: ServerError | undefined;
  /** The statements that were completed before that error. */
  completed: readonly QueryResult[] = NONE;
  /** Whether that error came before the query's Sync was sent. */
  paging = false;
  status: Status | undefined;
  /** These three cover a tracer's queries too, which share the transaction with ours. */
  tags: readonly string[] = NONE;
  unreplicated: Error | undefined;
  sawCancel = false;

  #state: 'unanswered' | 'awaiting ready' | 'over' = 'unanswered';
  #lastError: ServerError | undefined;
  #lastErrorIsOpen = false;
  #readies = 0;
  /** Whether it is known that no ReadyForQuery follows the error that is about to be reported. */
  #nothingFollows = false;
  readonly #client: ClientBase;
  readonly #listener: RoundTripListener;

  constructor(client: ClientBase, listener: RoundTripListener) {
    this.#client = client;
    this.#listener = listener;
  }

  get over(): boolean {
    return this.#state === 'over';
  }

  send(config: string | QueryConfig, values?: unknown[]): void {
    const client = plain(this.#client);
    const returned: unknown = values
      ? client.query(config as string, values, this.reply)
      : client.query(config as string, this.reply);
    if (!(returned instanceof Promise)) return;
    returned.then(
      (value) => this.#onWrapperSettled(isResult(value) ? 'result' : 'something else', value),
      (error: unknown) => this.#onWrapperSettled('error', error || new Error('the query failed')),
    );
  }

  /** Nothing was written, and the error that pg is about to report says why. */
  onRefusal(): void {
    this.#nothingFollows = true;
  }

  /** pg's callback. */
  readonly reply = (error: Error | null | undefined, result?: QueryResult): void => {
    if (this.#state !== 'unanswered') return;
    if (!error) {
      this.result = result;
      this.#state = 'over';
      return this.#listener.onOver();
    }
    const timedOut = isReadTimeout(error);
    if (this.#lastErrorIsOpen && !timedOut && !isClosed(this.#client)) {
      this.#awaitReady(error);
      this.#failedOnServer(this.#lastError);
    } else if (error === this.#lastError) {
      // A tracer has put off the callback, or the client is closing.
      this.serverError = this.error = error;
      if (!this.#lastErrorIsOpen) this.#endSoon();
    } else if (isClosed(this.#client)) {
      this.#listener.onClosed();
    } else if (timedOut) {
      this.#awaitReady(error);
      this.#listener.onReadTimeout(error);
    } else if (this.#nothingFollows || isReady(this.#client) || isNameConflict(error)) {
      // Never sent, or answered in full and then failed by a type parser.
      this.error = error;
      this.#endSoon();
    } else {
      this.#awaitReady(error);
      recoverFromBadValue(this.#client);
    }
  };

  onCommandTag(tag: string): void {
    if (this.over) return;
    // Most queries have one, and a push on an empty array makes room for seventeen.
    if (this.tags === NONE) this.tags = [tag];
    else (this.tags as string[]).push(tag);
  }

  onUnreplicated(warning: Error): void {
    if (!this.over) this.unreplicated = warning;
  }

  onError(error: ServerError): void {
    if (this.over) return;
    this.#lastError = error;
    this.#lastErrorIsOpen = true;
    this.sawCancel ||= error.code === QUERY_CANCELED;
    this.completed = completedResults(this.#client);
    this.paging = isPaging(this.#client);
    if (this.#state === 'awaiting ready' && !this.serverError) this.#failedOnServer(error);
  }

  onReady(status: Status): void {
    if (this.over) return;
    this.status = status;
    this.#readies++;
    this.#lastErrorIsOpen = false;
    if (this.#state === 'awaiting ready') this.#endSoon();
  }

  #onWrapperSettled(settledWith: WrapperFacts['settledWith'], value: unknown): void {
    if (this.#state !== 'unanswered') return;
    const verdict = judgeWrapper({
      settledWith,
      answers: this.#readies + Number(this.#lastErrorIsOpen),
      serverFailed: this.#lastError !== undefined,
      busy: hasUnanswered(this.#client),
    });
    const error = settledWith === 'error' ? (value as Error) : undefined;
    if (verdict === 'nobody') this.#listener.onUnheard(error ?? this.#lastError);
    else if (verdict === 'server') this.reply(this.#lastError);
    else if (verdict === 'wrapper') {
      this.#nothingFollows = true;
      this.reply(error, value as QueryResult);
    }
  }

  #awaitReady(error: Error): void {
    this.error = error;
    this.#state = 'awaiting ready';
  }

  #failedOnServer(error: ServerError | undefined): void {
    this.serverError = error;
    this.#listener.onServerError();
  }

  /** Once pg has finished with the message that it is handling. */
  #endSoon(): void {
    this.#state = 'over';
    queueMicrotask(() => this.#listener.onOver());
  }
}
