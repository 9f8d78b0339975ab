// Prevents reporting a false outcome for a cancelled call. A cancel races the call's completion, so rejecting
// as soon as the context ends could report as stopped a write that then takes effect.
import { throwBadArgument } from '../bad-argument.ts';
import { type Duration, parseDuration } from '../duration.ts';
import { type ContextError, OutcomeUnknownError } from '../errors.ts';
import { onDone, throwIfDone } from '../observe.ts';
import { reportCut } from '../report-cut.ts';
import type { Context } from '../types.ts';

/** Describes one call to a driver, as `cancellable` needs it. The functions are called as its methods. */
export interface CancellableCall<T> {
  /** Such as `'mysql'`. Like `operation` and `phase`, it goes to logs, so use fixed words. */
  readonly adapter: string;
  /** Such as `'query'`. */
  readonly operation: string;
  /** What the call is doing, read when the context ends. By default `'running'`. */
  readonly phase?: string | undefined;
  /** How long to wait for the call to settle once it is cancelled. By default 250 ms. */
  readonly grace?: Duration | undefined;
  /** Starts the call. It is not called if the context has already ended. */
  start(): PromiseLike<T>;
  /**
   * Asks the server to stop the call, at most once, if the context ends first. A failure to ask is
   * ignored, because only the call's own result shows what happened.
   */
  cancel(err: ContextError): unknown;
  /**
   * Says what a failure of the call proves, whether or not the context has ended.
   *
   * - `'withdrawn'` or `'stopped'`: the call was cancelled before or after it was sent, and will
   *   never take effect. The caller gets `ctx.err`, or the error itself while the context is live.
   * - `'failed'`: it met an error of its own, which the caller gets.
   * - `'unknown'`: nothing, as when the connection was lost. The caller gets `OutcomeUnknownError`.
   */
  classify(error: unknown): 'withdrawn' | 'stopped' | 'failed' | 'unknown';
  /**
   * Asked when `grace` runs out. Return false if the call cannot take effect whatever the server
   * does, like a transaction that will never be sent its COMMIT. The caller then gets `ctx.err`
   * rather than `OutcomeUnknownError`.
   */
  mayTakeEffect?(): boolean;
}

type Verdict = ReturnType<CancellableCall<unknown>['classify']>;

const DEFAULT_GRACE_MS = 250;
const MAX_GRACE_MS = 86_400_000;

function parseGrace(grace: Duration = DEFAULT_GRACE_MS): number {
  const ms = parseDuration(grace);
  if (ms < 0 || ms > MAX_GRACE_MS) throwBadArgument('a grace from 0 to 24h', grace, RangeError);
  return ms;
}

/** Throws at once for a missing function, which would otherwise show only at the first cancel. */
function assertCall(call: CancellableCall<unknown>): void {
  if (
    typeof call?.start !== 'function' ||
    typeof call.cancel !== 'function' ||
    typeof call.classify !== 'function'
  ) {
    throwBadArgument('a call with the functions start, cancel and classify', call);
  }
}

/**
 * Runs one call to a driver under `ctx`. If the context ends first, it asks the server to stop the
 * call, waits up to `grace` for the outcome, and lists the call in `ctx.err.cut`. A result that
 * arrives in that time is returned.
 *
 * @example
 * cancellable(ctx, {
 *   adapter: 'printer',
 *   operation: 'print',
 *   start: () => printer.submit(id, text),
 *   cancel: () => printer.withdraw(id),
 *   classify: (error) => (error instanceof JobWithdrawn ? 'stopped' : 'unknown'),
 * });
 */
export function cancellable<T>(ctx: Context, call: CancellableCall<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    throwIfDone(ctx);
    assertCall(call);
    const graceMs = parseGrace(call.grace);
    const startedAt = performance.now();
    let isSettled = false;
    let phase: string | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const settle = (verdict: Verdict | 'finished'): void => {
      isSettled = true;
      stopListening();
      clearTimeout(timer);
      if (!ctx.err) return;
      const { adapter, operation } = call;
      const outcome = verdict === 'failed' ? 'finished' : verdict;
      phase ??= call.phase ?? 'running';
      reportCut(ctx, { adapter, operation, phase, outcome, startedAt });
    };

    const fail = (cause: unknown, judge: () => Verdict): void => {
      if (isSettled) return;
      let verdict: Verdict = 'unknown';
      try {
        verdict = judge();
      } catch (error) {
        cause = error;
      }
      const isCancelled = verdict === 'withdrawn' || verdict === 'stopped';
      settle(isCancelled || verdict === 'failed' ? verdict : 'unknown');
      if (isCancelled) reject(ctx.err ?? cause);
      else reject(verdict === 'failed' ? cause : new OutcomeUnknownError(undefined, { cause }));
    };

    Promise.resolve(call.start()).then(
      (result) => {
        if (!isSettled) settle('finished');
        resolve(result);
      },
      (error: unknown) => fail(error, () => call.classify(error)),
    );

    const stopListening = onDone(ctx, (err) => {
      // This runs a microtask after the context ended, and the call may have settled in between.
      if (isSettled) return;
      phase = call.phase ?? 'running';
      const giveUp = () =>
        fail(err, () => (call.mayTakeEffect?.() === false ? 'stopped' : 'unknown'));
      // After a stall, Node runs timers before it reads sockets. The second timer lets it read a
      // reply that has already arrived.
      timer = setTimeout(() => (timer = setTimeout(giveUp, 0)), graceMs);
      new Promise((asked) => asked(call.cancel(err))).catch(() => {});
    });
  });
}
