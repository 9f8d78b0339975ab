import type { Context, ContextError } from '@ctx/core';

/**
 * Whose a response is. It starts `open` and moves once, so the first of these to happen decides.
 *
 * - `ended`: its handler ended it. It is never touched, however late its last byte goes out.
 * - `taken over`: it was answered or cut for its handler, to whom it now looks closed.
 * - `upgraded`: its connection speaks another protocol.
 * - `gone`: its client left.
 */
export type Phase = 'open' | 'ended' | 'taken over' | 'upgraded' | 'gone';

const never = (): boolean => false;

/** The phase of one response, in any framework. All the contexts of its request share it. */
export class ResponseState {
  readonly #contexts: Context[] = [];
  #phase: Phase = 'open';
  /** The errors of contexts that are known to have ended before the handler answered. */
  #beforeAnswer: Set<ContextError> | undefined;
  #isWhole: (() => boolean) | undefined;
  #isOverdue = false;

  get phase(): Phase {
    return this.#phase;
  }

  /**
   * Whether its body is a stream that a context's end has caught unfinished. Many sources close
   * cleanly when their signal aborts, so the end of such a stream proves nothing.
   */
  get isCutShort(): boolean {
    return this.#isOverdue && this.#isWhole === never && this.#phase === 'open';
  }

  add(ctx: Context): void {
    this.#contexts.push(ctx);
  }

  /** Leaves `open`, and says whether it was for `phase`. */
  moveTo(phase: Exclude<Phase, 'open'>): boolean {
    if (this.#phase !== 'open') return false;
    // The usual end, with every context live, is in time whatever the body was.
    if (phase !== 'ended' || this.#contexts.some(hasEnded)) {
      if (this.#endIfWhole()) return false;
      // A handshake has no event, and is found only once a context has ended.
      if (phase !== 'upgraded') this.#noteEndedContexts();
    }
    this.#phase = phase;
    return true;
  }

  /**
   * The handler has returned a body, which ends the response unless it is a stream. Where telling
   * the two apart is slow, `isWhole` does it, and is asked only once the answer matters.
   */
  returned(isWhole: () => boolean): void {
    if (this.#phase !== 'open') return;
    this.#isWhole = isWhole;
    this.#noteEndedContexts();
    if (this.#isOverdue) this.overdue(false);
  }

  /** The handler has handed over a stream. */
  streams(): void {
    this.returned(never);
  }

  /** A context has ended just now. A response that `hasBegun` counts as a stream. */
  overdue(hasBegun: boolean): void {
    this.#isOverdue = true;
    if (!this.#endIfWhole() && (hasBegun || this.#isWhole)) this.#isWhole = never;
  }

  /** Whether `err` ended one of the contexts after the handler's answer, or its handshake. */
  endedAfterAnswer(err: ContextError): boolean {
    if (this.#endIfWhole() || this.#phase === 'upgraded') {
      return !this.#beforeAnswer?.has(err) && this.#contexts.some((ctx) => ctx.err === err);
    }
    // The reply for `err` must stand even if the body proves whole later.
    this.#noteEndedContexts();
    return false;
  }

  /** Says whether the response is now `ended`. */
  #endIfWhole(): boolean {
    if (this.#phase === 'open' && this.#isWhole?.()) this.#phase = 'ended';
    return this.#phase === 'ended';
  }

  #noteEndedContexts(): void {
    for (const { err } of this.#contexts) if (err) (this.#beforeAnswer ??= new Set()).add(err);
  }
}

function hasEnded(ctx: Context): boolean {
  return ctx.err !== undefined;
}
