import type { EventEmitter } from 'node:events';
import { background, type Context, onDone, withSignal } from '@ctx/core';

/** What undici takes as a caller's own signal. */
export type CallerSignal = AbortSignal | EventEmitter;

/**
 * One call's subscription to its context and to the caller's own signal.
 *
 * Invariant: it is subscribed exactly while there is something to stop, that is until the caller
 * has an answer and no hop is left on the network. So it does not matter whether a body that has
 * arrived is ever read, and one that is still arriving is released by the context's end.
 */
export class Call<T> {
  readonly ctx: Context;
  /** What the signal came from. A Request forwards an abort to its signal only while it lives. */
  source: unknown;
  /** Let go once used: it holds the response, which undici closes only if it can be collected. */
  #caller: { resolve(value: T): void; reject(reason: unknown): void } | undefined;
  readonly #controller: { abort(reason: unknown): void };
  readonly #stopContext: () => void;
  #stopSignal: (() => void) | undefined;
  #state: 'waiting' | 'answered' | 'over' = 'waiting';
  #hops = 0;

  constructor(
    ctx: Context,
    controller: { abort(reason: unknown): void },
    resolve: (value: T) => void,
    reject: (reason: unknown) => void,
  ) {
    this.ctx = ctx;
    this.#controller = controller;
    this.#caller = { resolve, reject };
    this.#stopContext = onDone(ctx, this.abort.bind(this));
  }

  /** Aborts the call when `signal` aborts. Throws its reason if it already has. */
  follow(signal: CallerSignal): void {
    const abort = (): void => this.abort(reasonOf(signal));
    if ((signal as AbortSignal).aborted) throw reasonOf(signal);
    if (typeof (signal as EventEmitter).once === 'function') {
      const emitter = (signal as EventEmitter).once('abort', abort);
      this.#stopSignal = () => emitter.off('abort', abort);
      return;
    }
    // Through core, which puts one listener on a signal however many calls share it.
    const follower = withSignal(background, signal as AbortSignal);
    const stop = onDone(follower, abort);
    this.#stopSignal = () => {
      stop();
      follower.cancel();
    };
  }

  hopStarted(): void {
    this.#hops++;
  }

  hopEnded(): void {
    if (--this.#hops === 0 && this.#state === 'answered') this.#release();
  }

  answer(value: T): void {
    if (this.#state !== 'waiting') return;
    this.#state = 'answered';
    this.#caller?.resolve(value);
    this.#caller = undefined;
    if (this.#hops === 0) this.#release();
  }

  /** A failure after the context's end is most likely its effect, so `ctx.err` takes its place. */
  fail(error: unknown): void {
    if (this.#state !== 'waiting') return;
    this.#caller?.reject(this.ctx.err ?? error);
    this.#release();
  }

  /** Rejects without waiting for undici, which may not look until it has a connection. */
  abort(reason: unknown): void {
    if (this.#state === 'over') return;
    this.#caller?.reject(reason);
    this.#release();
    this.#controller.abort(reason);
  }

  #release(): void {
    this.#state = 'over';
    this.source = this.#caller = undefined;
    this.#stopContext();
    this.#stopSignal?.();
  }
}

function reasonOf(signal: CallerSignal): unknown {
  const { reason } = signal as { reason?: unknown };
  return reason === undefined
    ? new DOMException('This operation was aborted', 'AbortError')
    : reason;
}
