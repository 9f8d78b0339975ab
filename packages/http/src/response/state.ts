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

/** The phase of one response, in any framework. All the contexts of its request share it. */
export class ResponseState {
  readonly #contexts: Context[] = [];
  #phase: Phase = 'open';
  /** The contexts that were live when the handler ended the response. */
  #inTime: Context[] | undefined;
  #isWhole: (() => boolean) | undefined;

  get phase(): Phase {
    return this.#phase;
  }

  add(ctx: Context): void {
    this.#contexts.push(ctx);
  }

  /** Leaves `open`, and says whether it was for `phase`. */
  moveTo(phase: Exclude<Phase, 'open'>): boolean {
    if (this.#phase !== 'open') return false;
    const live = this.#liveContexts();
    // The usual end, with every context live, is in time whatever the body was.
    const isUsual = phase === 'ended' && live.length === this.#contexts.length;
    if (!isUsual && this.#endIfWhole()) return false;
    this.#inTime = live;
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
    this.#inTime = this.#liveContexts();
  }

  /** Whether `err` ended one of the contexts after the handler had ended the response. */
  endedAfterAnswer(err: ContextError): boolean {
    if (this.#endIfWhole()) return this.#inTime?.some((ctx) => ctx.err === err) ?? false;
    // The reply for `err` must stand even if the body proves whole later.
    this.#inTime &&= this.#liveContexts();
    return false;
  }

  /** Says whether the response is now `ended`. */
  #endIfWhole(): boolean {
    if (this.#phase === 'open' && this.#isWhole?.()) this.#phase = 'ended';
    return this.#phase === 'ended';
  }

  #liveContexts(): Context[] {
    return this.#contexts.filter((ctx) => !ctx.err);
  }
}
