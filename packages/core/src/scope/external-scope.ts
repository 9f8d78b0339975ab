import { type RequestState, WATCH, type Watch } from '@ctx/protocol';
import type { ContextError } from '../errors.ts';
import { addAbortListener, defer } from '../platform.ts';
import type { Context } from '../types.ts';
import { Scope } from './scope.ts';

type ExternalContext = Context & { [WATCH]?: Watch<ContextError> };

/**
 * An external context is hand-written, or comes from another copy of this package, so it has no scope
 * that a child could use as its parent. This scope wraps it: `poll` pulls its end by reading `err`, and
 * while the scope is watched, a listener on the context pushes its end.
 *
 * Given a `request`, the scope wraps a context of any kind, and ignores an end that came after the
 * request's response. `ContextNode.forBoundCall` uses that.
 */
export class ExternalScope extends Scope {
  readonly context: ExternalContext;
  readonly #request: RequestState<ContextError> | undefined;
  #stopListening: (() => void) | undefined;

  constructor(context: ExternalContext, request?: RequestState<ContextError>) {
    super(undefined, request !== undefined);
    this.context = context;
    this.#request = request;
    this.externalRoot = this;
  }

  override get hasExternalDeadline(): boolean {
    return this.context.deadline !== undefined;
  }

  override poll(): void {
    const err = this.reason ? undefined : this.context.err;
    if (err) this.cancelWithError(err);
  }

  protected override cancelWithError(error: ContextError): void {
    if (!this.#request?.endedAfterAnswer(error)) super.cancelWithError(error);
  }

  protected override onWatched(): void {
    const { context } = this;
    // `WATCH` is preferred because it can be undone, while reading `signal` cannot.
    this.#stopListening = context[WATCH]?.((err) => this.cancelWithError(err));
    if (this.#stopListening) return;
    const { signal } = context;
    const onAbort = (): void =>
      this.cancelWithError(context.err ?? (signal.reason as ContextError));
    // The context may have ended since it was polled, but no listener expects a call while being added.
    if (signal.aborted) defer(onAbort, undefined);
    else this.#stopListening = addAbortListener(signal, onAbort);
  }

  protected override onUnwatched(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }
}
