import type { EventEmitter } from 'node:events';
import {
  background,
  type Context,
  type Cut,
  isCanceled,
  isDeadlineExceeded,
  onDone,
  reportCut,
  throwIfDone,
  withSignal,
} from '@ctx/core';
import { ignore, startUpload, type Upload } from './upload.ts';

/** What undici takes as a caller's own signal. */
export type CallerSignal = AbortSignal | EventEmitter;

/** How far a call is known to have come. `reconnecting` is a hop after a redirect. */
export type Progress = 'connecting' | 'reconnecting' | 'sent';

/** Throws `ctx.err` if the context has ended, and closes the body that will never be sent. */
export function refuseIfDone(ctx: Context, getBody: () => unknown): void {
  try {
    throwIfDone(ctx);
  } catch (error) {
    if (error === ctx?.err) startUpload(getBody(), ignore)?.stop(error);
    throw error;
  }
}

/**
 * One call's subscription to its context and to the caller's own signal.
 *
 * Invariant: it is subscribed exactly while there is something to stop, that is until the caller
 * has an answer, no response is still arriving and the upload has ended.
 */
export class Call<T> {
  readonly ctx: Context;
  /** What the signal came from. A Request forwards an abort to its signal only while it lives. */
  source: unknown;
  progress: Progress = 'connecting';
  /** A response's body, where we cannot see whether it has arrived. */
  watchedBody: WeakRef<ReadableStream> | undefined;
  readonly #operation: 'fetch' | 'request';
  readonly #startedAt = performance.now();
  /** Let go once used: they hold the response, which undici closes only if it can be collected. */
  #resolve: ((value: T) => void) | undefined;
  #reject: ((reason: unknown) => void) | undefined;
  readonly #controller: { abort(reason: unknown): void };
  readonly #stopContext: () => void;
  #stopSignal: (() => void) | undefined;
  #upload: Upload | undefined;
  #state: 'waiting' | 'answered' | 'over' = 'waiting';
  #transfers = 0;

  constructor(
    ctx: Context,
    operation: 'fetch' | 'request',
    controller: { abort(reason: unknown): void },
    resolve: (value: T) => void,
    reject: (reason: unknown) => void,
  ) {
    this.ctx = ctx;
    this.#operation = operation;
    this.#controller = controller;
    this.#resolve = resolve;
    this.#reject = reject;
    this.#stopContext = onDone(ctx, this.#abort.bind(this));
  }

  /** Whether the request's body is a stream, which can be sent only once. */
  get isStreaming(): boolean {
    return this.#upload !== undefined;
  }

  /** Ties a streamed body to the call. Returns the body to hand to the driver. */
  send<Body>(body: Body): Body {
    this.#upload = startUpload(body, this.#releaseIfIdle.bind(this));
    return this.#upload ? (this.#upload.body as Body) : body;
  }

  /** Aborts the call when `signal` aborts. Throws its reason if it already has. */
  follow(signal: CallerSignal): void {
    const abort = (): void => this.#abort(reasonOf(signal));
    if ((signal as AbortSignal).aborted) {
      abort();
      throw reasonOf(signal);
    }
    this.#stopSignal = onAbort(signal, abort);
  }

  transferStarted(): void {
    this.#transfers++;
  }

  transferEnded(): void {
    this.#transfers--;
    this.#releaseIfIdle();
  }

  answer(value: T): void {
    if (this.#state !== 'waiting') return;
    this.#state = 'answered';
    this.#resolve?.(value);
    this.#resolve = this.#reject = undefined;
    this.#releaseIfIdle();
  }

  /** A failure after the context's end is most likely its effect, so `ctx.err` takes its place. */
  fail(error: unknown): void {
    if (this.#state !== 'waiting') return;
    const { err } = this.ctx;
    if (err) return this.#abort(err);
    const upload = this.#upload;
    this.#reject?.(error);
    this.#release();
    upload?.abandon(error);
  }

  /** Rejects without waiting for the driver, which may not look until it has a connection. */
  #abort(reason: unknown): void {
    if (this.#state === 'over') return;
    const [upload, isAnswered] = [this.#upload, this.#state === 'answered'];
    const cut = reason === this.ctx.err ? this.#describe() : undefined;
    if (cut) {
      const call = { adapter: 'fetch', operation: this.#operation, startedAt: this.#startedAt };
      reportCut(this.ctx, { ...call, ...cut });
    }
    this.#reject?.(reason);
    this.#release();
    upload?.stop(reason);
    // Once there is a response, the reason is what reading its body rejects with.
    this.#controller.abort(isAnswered ? reason : unshared(reason));
  }

  /** What an abort would cut at this moment, if anything. */
  #describe(): Pick<Cut, 'phase' | 'outcome'> | undefined {
    if (this.#state === 'answered') {
      const isArriving = this.watchedBody ? this.watchedBody.deref()?.locked : true;
      if (this.#transfers === 0 || !isArriving) return undefined;
      return { phase: 'reading the response', outcome: 'stopped' };
    }
    if (this.progress !== 'sent') {
      const outcome = this.progress === 'connecting' ? 'withdrawn' : 'unknown';
      return { phase: 'waiting for a connection', outcome };
    }
    const phase = this.#upload?.isOpen ? 'sending the request' : 'waiting for the response';
    return { phase, outcome: 'unknown' };
  }

  #releaseIfIdle(): void {
    if (this.#state !== 'answered' || this.#transfers > 0 || this.#upload?.isOpen) return;
    this.#release();
  }

  #release(): void {
    this.#state = 'over';
    this.source = this.#resolve = this.#reject = this.#upload = undefined;
    this.#stopContext();
    this.#stopSignal?.();
  }
}

/** Listens to `signal` until the returned function is called. */
function onAbort(signal: CallerSignal, abort: () => void): () => void {
  if (typeof (signal as EventEmitter).once === 'function') {
    const emitter = (signal as EventEmitter).once('abort', abort);
    return () => emitter.off('abort', abort);
  }
  // Through core, which puts one listener on a signal however many calls share it.
  const follower = withSignal(background, signal as AbortSignal);
  const stop = onDone(follower, abort);
  return () => {
    stop();
    follower.cancel();
  };
}

function reasonOf(signal: CallerSignal): unknown {
  const { reason } = signal as { reason?: unknown };
  return reason === undefined
    ? new DOMException('This operation was aborted', 'AbortError')
    : reason;
}

/**
 * A context's error is shared between requests. `fetch` rewrites the stack of the reason it rejects
 * with, and undici's `deduplicate` passes it to other callers, so they get a copy.
 */
function unshared(reason: unknown): unknown {
  if (!isCanceled(reason) && !isDeadlineExceeded(reason)) return reason;
  const { message, name } = reason as Error;
  return new DOMException(message, name);
}
