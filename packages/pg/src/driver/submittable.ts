// A submittable is pg's name for an object that speaks the protocol by itself: a cursor, a COPY
// stream or a `pg.Query`. Left alone with pg, it would report a raw cancel error or a success that
// has not committed, and it could go on writing after its context has ended.
//
// So a Proxy is put on each side of it:
//
//   pg's client ──messages──▶ query proxy (this file) ──▶ submittable
//   pg's connection ◀── connection proxy (guarded-connection.ts) ◀──writes── submittable
//   its socket ◀─────── socket proxy (the same, for COPY FROM) ◀──────┘
//
// The query proxy passes on every message but the last, an error or ReadyForQuery. That one goes to
// our statement, whose verdict comes back through `deliverSuccess` or `deliverError`.
import { Readable, Writable } from 'node:stream';
import { ignore } from '@ctx/internals';
import type { ClientBase, Submittable } from 'pg';
import { internalsOf, type PgConnection, type QueryCallback } from './client.ts';
import { GuardedConnection, type StreamHooks } from './guarded-connection.ts';
import { unbound } from './unbound.ts';

/** The members of pg.Query, pg-cursor, pg-query-stream and pg-copy-streams that are used here. */
interface SubmittableInternals extends Submittable {
  text?: unknown;
  name?: string;
  callback?: unknown;
  /** pg-query-stream wraps a pg-cursor. */
  cursor?: SubmittableInternals;
  state?: string;
  connection?: unknown;
  handleError(error: unknown, connection?: PgConnection): void;
  handleReadyForQuery(connection: PgConnection): void;
}

export interface SubmitListener {
  /** Receives pg's last message in place of the submittable. */
  readonly onEnd: QueryCallback;
  /** The submittable's `submit` has returned an error instead of writing. `onEnd` gets it next. */
  readonly onNothingSent: () => void;
}

/** A COPY TO is special throughout this file, because it takes the socket from pg and reads it. */
function isCopyTo(stream: SubmittableInternals): stream is SubmittableInternals & Readable {
  return stream instanceof Readable && !(stream instanceof Writable) && !stream.cursor;
}

export function isSubmittable(config: unknown): config is Submittable {
  return typeof (config as Partial<Submittable> | undefined)?.submit === 'function';
}

export function textOf(stream: Submittable): string | undefined {
  const { text } = (stream as SubmittableInternals).cursor ?? (stream as SubmittableInternals);
  return typeof text === 'string' ? text : undefined;
}

/** Gives a submittable its callback, as `client.query` would have done. */
export function setCallback(stream: Submittable, callback: unknown): void {
  (stream as SubmittableInternals).callback ||= callback;
}

/**
 * Runs one submittable for a statement. The statement calls, in this order: `send`, unless it never
 * starts; `interrupt`, if it is told to stop; `detach` or `abandon`, when it settles; and a tick later
 * `deliverSuccess` or `deliverError`.
 */
export class SubmittableAdapter {
  readonly #stream: SubmittableInternals;
  readonly #hooks: StreamHooks;
  /** Set by `send`. */
  #connection: GuardedConnection | undefined;
  /** The server's messages are dropped once the statement has been abandoned. */
  #messages: 'forwarded' | 'dropped' = 'forwarded';
  #wasInterrupted = false;
  #completedCount = 0;
  /** Ends a COPY TO that has received all of its data. */
  #pushDeferredEnd: (() => void) | undefined;

  constructor(stream: Submittable, hooks: StreamHooks) {
    this.#stream = stream as SubmittableInternals;
    this.#hooks = hooks;
  }

  /** Whether the server has not been sent the message that would let the statement commit. */
  get isCommitWithheld(): boolean {
    return this.wasFailedByUs || this.#connection?.isAwaitingCommit === true;
  }

  /** Whether `interrupt` has made the statement fail on the server. */
  get wasFailedByUs(): boolean {
    return this.#connection?.wasFailedByUs === true;
  }

  /** In the simple protocol, how many statements of the text the server has completed. */
  get completedCount(): number {
    return this.#completedCount;
  }

  /**
   * Whether the user has read everything or closed the cursor, so that only the server is awaited.
   */
  get isConsumed(): boolean {
    const stream = this.#stream;
    const hasEnded = stream instanceof Readable && stream.readableEnded;
    return hasEnded || (stream.cursor ?? stream).state === 'done';
  }

  send(client: ClientBase, callback: unknown, listener: SubmitListener): void {
    const real = internalsOf(client).connection;
    const guarded = (this.#connection = new GuardedConnection(real, this.#hooks));
    if (isCopyTo(this.#stream)) this.#deferEnd(this.#stream);
    const queryProxy = this.#createQueryProxy(real, guarded, listener);
    (unbound(client).query as (...args: unknown[]) => void)(
      queryProxy,
      ...(callback ? [callback] : []),
    );
  }

  onServerError(): void {
    this.#connection?.onServerError();
  }

  /**
   * A cancel request has no effect on a server that is waiting for its client, so this ends the
   * wait.
   */
  interrupt(): void {
    this.#wasInterrupted = true;
    const connection = this.#connection;
    if (!connection?.isWritable) return;
    if (connection.isAwaitingCommit) connection.abort();
    // A paused COPY TO has stopped reading the socket, where the cancel's error is behind its data.
    else if (isCopyTo(this.#stream)) this.#stream._read(0);
  }

  /** Blocks the submittable's writes for good. Call this before the connection's next statement. */
  detach(): void {
    this.#connection?.blockWrites();
  }

  /** Detaches the submittable while the server is still running it, and drops its later messages. */
  abandon(): void {
    this.#messages = 'dropped';
    // A COPY TO keeps the socket. It writes nothing, and pg sees the response only if it reads on.
    if (!isCopyTo(this.#stream)) this.detach();
  }

  deliverSuccess(): void {
    this.#stream.handleReadyForQuery(this.#connection?.proxy as PgConnection);
    this.#pushDeferredEnd?.();
    this.#connection?.flushReadyListeners();
  }

  deliverError(error: unknown): void {
    const stream = this.#stream;
    const proxy = this.#connection?.proxy;
    const cursor = stream.cursor ?? stream;
    // pg-cursor ignores an error that follows its last row, and would leave its reader waiting.
    if (cursor.state === 'done') cursor.state = 'busy';
    this.#connection?.flushReadyListeners();
    // A user who has destroyed the stream need not be listening for the error of our interrupt.
    if (this.#wasInterrupted && stream instanceof Readable && stream.destroyed) {
      stream.on('error', ignore);
    }
    // The `handleError` of a COPY TO would make it stop reading, which an abandoned one must not.
    if (this.#messages === 'dropped' && isCopyTo(stream)) return void stream.emit('error', error);
    try {
      stream.handleError(error, proxy);
    } finally {
      // pg-copy-streams forgets its connection, and would throw at a write that is under way.
      if (stream.connection === null && proxy) stream.connection = proxy;
    }
    // pg-query-stream notices its cursor's error only when it is next read, so listeners are told now.
    if (this.#wasInterrupted && stream.cursor && stream instanceof Readable) {
      if (stream.listenerCount('error') > 0) stream.destroy(error as Error);
    }
  }

  /** Creates the object that pg is given in place of the submittable. */
  #createQueryProxy(
    real: PgConnection,
    guarded: GuardedConnection,
    { onEnd, onNothingSent }: SubmitListener,
  ): Submittable {
    const stream = this.#stream;
    const overrides: Record<string | symbol, unknown> = {
      submit() {
        const error: unknown = stream.submit(guarded.proxy as never);
        if (error) onNothingSent();
        return error;
      },
      handleError: (error: Error) => onEnd(error),
      handleReadyForQuery: () => onEnd(null),
      // A tracer that adds comments to SQL copies a query without a name, and so loses its methods.
      name: stream.name ?? '',
    };
    return new Proxy(stream, {
      has: (_, key) => key in overrides || key in stream,
      get: (_, key) => {
        if (Object.hasOwn(overrides, key)) return overrides[key];
        const member: unknown = Reflect.get(stream, key);
        // pg delivers each message to a method such as `handleDataRow`, often with its connection.
        if (typeof member !== 'function' || !String(key).startsWith('handle')) return member;
        return (...args: unknown[]) => {
          if (key === 'handleCopyInResponse') this.#onCopyIn(guarded);
          if (key === 'handleCommandComplete' && guarded.usesSimpleProtocol) this.#completedCount++;
          if (this.#messages === 'dropped') return;
          const guardedArgs = args.map((each) => (each === real ? guarded.proxy : each));
          this.#hooks.runAsCaller(() => member.apply(stream, guardedArgs));
        };
      },
    });
  }

  /** The server is ready for the data of a COPY FROM, which may be after we have tried to stop it. */
  #onCopyIn(connection: GuardedConnection): void {
    // Any other submittable has no data to send, and fails the COPY by itself.
    if (!(this.#stream instanceof Writable)) return;
    if (this.#messages === 'dropped') return connection.failCopy();
    connection.onCopyIn();
    if (this.#wasInterrupted) this.interrupt();
  }

  /**
   * A COPY TO ends with its last row, which the server sends before it commits, so its reader could
   * see a success that then fails. This holds back the end, `push(null)`, until `deliverSuccess`.
   */
  #deferEnd(stream: Readable): void {
    const push = stream.push.bind(stream);
    stream.push = (chunk, encoding) => {
      if (chunk === null) {
        // The stream has given the socket back to pg, and must not read from it again.
        stream._read = ignore;
        this.#pushDeferredEnd = () => push(null);
        return false;
      }
      if (this.#messages === 'dropped') return true;
      // Once interrupted, the stream ignores backpressure, in order to reach the server's error.
      return this.#hooks.runAsCaller(() => push(chunk, encoding)) || this.#wasInterrupted;
    };
  }
}
