import { type Context, onDone, withCancel, withTimeout, withValue } from '@ctx/core';
import { CALLER_TIMEOUT, CLIENT_DISCONNECTED, SERVER_TIMEOUT } from './causes.ts';
import { type HeaderValues, inboundTimeout } from './inbound-timeout.ts';
import type { Settings } from './options.ts';
import { type Answer, answerFor } from '../response/answer.ts';

const BY_SERVER = { cause: SERVER_TIMEOUT };
const BY_CALLER = { cause: CALLER_TIMEOUT };
// The codes or messages that Node's streams and body parsers throw when the other side has gone.
const DISCONNECTS = new Set([
  'ERR_STREAM_PREMATURE_CLOSE',
  'ERR_STREAM_UNABLE_TO_PIPE',
  'ECONNABORTED',
  'Client connection prematurely closed.',
]);

/** One request's context and the errors thrown under it, whatever carries the request. */
export class Lifetime {
  readonly ctx: Context;
  readonly cancel: (cause: Error) => void;
  readonly #onError: Settings['onError'];
  #tooLong: Answer | undefined;
  #state: 'open' | 'closed' = 'open';
  #unwatch: (() => void) | undefined;

  /** `outer` is an earlier lifetime of the same request, which this one narrows. */
  constructor(headers: HeaderValues, settings: Settings, outer: Lifetime | undefined) {
    const parent = outer?.ctx ?? settings.parent;
    const inbound = inboundTimeout(headers);
    const timeout = Math.min(inbound, settings.timeout);
    const root =
      timeout === Infinity
        ? withCancel(parent)
        : withTimeout(parent, timeout, timeout === inbound ? BY_CALLER : BY_SERVER);
    let ctx: Context = root;
    for (const { name, key } of settings.keys) {
      const value = headers[name];
      if (typeof value !== 'string') continue;
      if (value.length <= settings.maxValueLength) ctx = withValue(ctx, key, value);
      else {
        const text = `the ${name} header is longer than ${settings.maxValueLength} characters`;
        this.#tooLong = { status: 431, text };
      }
    }
    this.ctx = ctx;
    this.cancel = root.cancel;
    this.#onError = settings.onError ?? (outer && outer.#onError);
  }

  /** The answer to a request whose handler must not start. */
  get refusal(): Answer | undefined {
    return this.ctx.err ? answerFor(this.ctx) : this.#tooLong;
  }

  /**
   * Calls `overdue` if the context ends while the response is open.
   *
   * Invariant: the handler hears first. `overdue` waits one turn of the event loop, so a handler
   * that answers as soon as its context ends, say with partial results, keeps its answer.
   */
  watch(overdue: () => void): void {
    if (this.#state === 'closed') return;
    this.#unwatch = onDone(this.ctx, () => setImmediate(overdue));
  }

  /** The response is over. With our watcher gone first, core makes no error unless asked for it. */
  close(cause: Error): void {
    this.#state = 'closed';
    this.#unwatch?.();
    this.cancel(cause);
  }

  /**
   * Shows `error` to `onError`, or without one to `log`, unless it only repeats that the context
   * has ended.
   */
  report(error: unknown, req: unknown, log: (error: unknown) => void = console.error): void {
    if (this.isEcho(error)) return;
    const onError = this.#onError;
    if (!onError) return log(error);
    new Promise((resolve) => resolve(onError(error, this.ctx, req as never))).catch((failure) => {
      console.error(new AggregateError([error, failure], 'onError failed'));
    });
  }

  protected isEcho(error: unknown): boolean {
    const { err } = this.ctx;
    if (!err) return false;
    const { name, cause, code, message } = Object(error) as NodeJS.ErrnoException;
    if (error === err || (name === 'AbortError' && cause === err)) return true;
    return err.cause === CLIENT_DISCONNECTED && DISCONNECTS.has(code ?? message);
  }
}
