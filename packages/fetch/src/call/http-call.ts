/**
 * Ties one call of `fetch`, `request` or a bound function to its context.
 *
 * A call is not over when its promise resolves: the response's body may still be arriving, and the
 * request's may still be leaving. Unsubscribing from the context then would leave those sockets
 * open after a cancel. Never unsubscribing would leak the call into a long-lived context, and let a
 * deadline keep the process alive. So a call is subscribed exactly until it is closed:
 *
 *   pending ── resolve ──> resolved ── no body is in transit, or abort ──> closed
 *      └─────────────────────── fail, or abort ──────────────────────────────^
 */
import type { EventEmitter } from 'node:events';
import {
  background,
  type Context,
  isCanceled,
  isDeadlineExceeded,
  onDone,
  throwIfDone,
  withSignal,
} from '@ctx/core';
import { CutReporter, ignore } from '@ctx/internals';
import { createUpload, type Upload } from './upload.ts';

/** What undici takes as a caller's own signal. */
export type CallerSignal = AbortSignal | EventEmitter;

/**
 * How far a call is known to have come. While it is `connecting`, no server has seen it.
 * `reconnecting` is the same wait after a redirect, when one server has.
 */
export type Progress = 'connecting' | 'reconnecting' | 'sent';

/** Throws `ctx.err` if the context has ended, after closing the body that will never be sent. */
export function throwIfDoneClosingBody(ctx: Context, getBody: () => unknown): void {
  try {
    throwIfDone(ctx);
  } catch (error) {
    // Any other error says that `ctx` is not a context, and the body stays usable.
    if (error === ctx?.err) createUpload(getBody(), ignore)?.stop(error);
    throw error;
  }
}

export class HttpCall<T> {
  readonly ctx: Context;
  /**
   * The object that the caller's signal came from, held here only to keep it from being collected.
   * A Request forwards an abort to its own signal only while that Request lives.
   */
  signalOwner: unknown;
  progress: Progress = 'connecting';
  /** The response's body, if we cannot see when it has arrived. `watchBody` sets it. */
  watchedBody: WeakRef<ReadableStream> | undefined;
  readonly #cutReporter: CutReporter;
  /**
   * These two are dropped once used. Through the promise they hold the response, and undici closes
   * a response that nobody reads only when it is collected.
   */
  #resolve: ((value: T) => void) | undefined;
  #reject: ((reason: unknown) => void) | undefined;
  /** Aborts the signal that the driver was given. */
  readonly #controller: { abort(reason: unknown): void };
  readonly #unsubscribeFromContext: () => void;
  #unsubscribeFromSignal: (() => void) | undefined;
  #upload: Upload | undefined;
  #state: 'pending' | 'resolved' | 'closed' = 'pending';
  /** How many responses are awaited or still arriving. Each hop of a redirect has one. */
  #openTransfers = 0;

  constructor(
    ctx: Context,
    operation: 'fetch' | 'request',
    controller: { abort(reason: unknown): void },
    resolve: (value: T) => void,
    reject: (reason: unknown) => void,
  ) {
    this.ctx = ctx;
    this.#cutReporter = new CutReporter(ctx, 'fetch', operation);
    this.#controller = controller;
    this.#resolve = resolve;
    this.#reject = reject;
    this.#unsubscribeFromContext = onDone(ctx, this.#abort.bind(this));
  }

  /** Whether the request's body is a stream, which can be sent only once. */
  get isStreaming(): boolean {
    return this.#upload !== undefined;
  }

  /** Arranges for a streamed body to be closed on abort. Returns the body to hand to the driver. */
  trackUpload<Body>(body: Body): Body {
    this.#upload = createUpload(body, this.#closeIfIdle.bind(this));
    return this.#upload ? (this.#upload.body as Body) : body;
  }

  /** Aborts the call when `signal` aborts. Throws its reason if it already has. */
  followSignal(signal: CallerSignal): void {
    const abort = (): void => this.#abort(reasonOf(signal));
    if ((signal as AbortSignal).aborted) {
      abort();
      throw reasonOf(signal);
    }
    this.#unsubscribeFromSignal = onAbort(signal, abort);
  }

  onTransferStarted(): void {
    this.#openTransfers++;
  }

  onTransferEnded(): void {
    this.#openTransfers--;
    this.#closeIfIdle();
  }

  resolve(response: T): void {
    if (this.#state !== 'pending') return;
    this.#state = 'resolved';
    this.#resolve?.(response);
    this.#resolve = this.#reject = undefined;
    this.#closeIfIdle();
  }

  /**
   * Rejects the call. If the context has ended, that most likely caused `error`, so `ctx.err` wins.
   */
  fail(error: unknown): void {
    if (this.#state !== 'pending') return;
    const { err } = this.ctx;
    if (err) return this.#abort(err);
    const upload = this.#upload;
    this.#reject?.(error);
    this.#close();
    upload?.stopIfStarted(error);
  }

  /**
   * Rejects without waiting for the driver, which may ignore its signal until it has a connection.
   */
  #abort(reason: unknown): void {
    if (this.#state === 'closed') return;
    const upload = this.#upload;
    const hasResponse = this.#state === 'resolved';
    if (reason === this.ctx.err) this.#reportCut();
    this.#reject?.(reason);
    this.#close();
    upload?.stop(reason);
    // Once there is a response, reading its body rejects with this reason, so it must be the
    // original.
    this.#controller.abort(hasResponse ? reason : cloneIfContextError(reason));
  }

  /** Reports what the end of the context interrupts at this moment, if anything. */
  #reportCut(): void {
    const reporter = this.#cutReporter;
    if (this.#state === 'resolved') {
      // A watched body may have arrived long ago, so it counts only while someone is reading it.
      const isArriving = this.watchedBody ? this.watchedBody.deref()?.locked : true;
      if (this.#openTransfers > 0 && isArriving) {
        reporter.reportIfCut('reading the response', 'stopped');
      }
    } else if (this.progress === 'sent') {
      const phase = this.#upload?.isOpen ? 'sending the request' : 'waiting for the response';
      reporter.reportIfCut(phase, 'unknown');
    } else {
      const outcome = this.progress === 'connecting' ? 'withdrawn' : 'unknown';
      reporter.reportIfCut('waiting for a connection', outcome);
    }
  }

  #closeIfIdle(): void {
    if (this.#state !== 'resolved' || this.#openTransfers > 0 || this.#upload?.isOpen) return;
    this.#close();
  }

  #close(): void {
    this.#state = 'closed';
    this.signalOwner = this.#resolve = this.#reject = this.#upload = undefined;
    this.#unsubscribeFromContext();
    this.#unsubscribeFromSignal?.();
  }
}

/** Listens to `signal` until the returned function is called. */
function onAbort(signal: CallerSignal, abort: () => void): () => void {
  if (typeof (signal as EventEmitter).once === 'function') {
    const emitter = (signal as EventEmitter).once('abort', abort);
    return () => emitter.off('abort', abort);
  }
  // We listen through core, which puts one listener on a signal however many calls share it.
  const signalContext = withSignal(background, signal as AbortSignal);
  const unsubscribe = onDone(signalContext, abort);
  return () => {
    unsubscribe();
    signalContext.cancel();
  };
}

function reasonOf(signal: CallerSignal): unknown {
  const { reason } = signal as { reason?: unknown };
  return reason === undefined
    ? new DOMException('This operation was aborted', 'AbortError')
    : reason;
}

/**
 * A context's error is shared between requests, so the driver must not get the original. `fetch`
 * rewrites the stack of the reason that it rejects with, and undici's `deduplicate` passes the
 * reason on to other callers.
 */
function cloneIfContextError(reason: unknown): unknown {
  if (!isCanceled(reason) && !isDeadlineExceeded(reason)) return reason;
  const { message, name } = reason as Error;
  return new DOMException(message, name);
}
