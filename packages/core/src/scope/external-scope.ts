import { type RequestState, WATCH, type Watch } from '@ctx/protocol';
import type { ContextError } from '../errors.ts';
import { defer, onAbort } from '../platform.ts';
import { Scope } from './scope.ts';
import type { Context } from '../types.ts';

type Foreign = Context & { [WATCH]?: Watch<ContextError> };

/**
 * Mirrors a context that is hand-written, or comes from another copy of this package. Given a
 * `request`, it mirrors any context, but not an end that came after the request's answer.
 */
export class ForeignScope extends Scope {
  readonly context: Foreign;
  readonly #request: RequestState<ContextError> | undefined;
  #stop: (() => void) | undefined;

  constructor(context: Foreign, request?: RequestState<ContextError>) {
    super(undefined);
    this.context = context;
    this.#request = request;
    this.foreign = this;
  }

  override get hasDeadline(): boolean {
    return this.context.deadline !== undefined;
  }

  override poll(): void {
    const err = this.ending ? undefined : this.context.err;
    if (err) this.adopt(err);
  }

  protected override adopt(error: ContextError): void {
    if (!this.#request?.endedAfterAnswer(error)) super.adopt(error);
  }

  protected override onWatched(): void {
    const { context } = this;
    this.#stop = context[WATCH]?.((err) => this.adopt(err));
    if (this.#stop) return;
    const { signal } = context;
    const adopt = (): void => this.adopt(context.err ?? (signal.reason as ContextError));
    // It may have ended since it was polled. No watcher expects a call before `watch` returns.
    if (signal.aborted) defer(adopt, undefined);
    else this.#stop = onAbort(signal, adopt);
  }

  protected override onUnwatched(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
