/**
 * Enforces `responseTimeout` and `idleTimeout`, which stop a request that is stuck without stopping
 * a download, an upload or an event stream that is merely long.
 *
 * Neither can be a deadline of the context. A deadline never moves, and adapters send it upstream,
 * where it would later cut a healthy stream. So the limits keep a timer of their own, and end the
 * context when it fires.
 *
 *     ready ── start ──▶ waiting ── the first output ──▶ sending ── the request ends ──▶ stopped
 *                    (responseTimeout)                (idleTimeout)
 *
 * Progress only notes the time. When the timer fires too early for that, it is set again.
 */
import { background, type Context, withTimeout } from '@ctx/core';
import { TIME_OUT, WATCH, type Watchable } from '@ctx/internals';
import { IDLE_TIMEOUT, RESPONSE_TIMEOUT } from './causes.ts';
import type { LimitDurations } from './options.ts';

/** What the limits need of a `RequestScope`. */
interface LimitedScope {
  readonly hasBegun: boolean;
  readonly isWaitingForClient: boolean;
  needsHandler(): boolean;
}

type RootContext = Context & {
  [TIME_OUT](ms: number, options: { cause: Error; label: string }): void;
};

const TIMEOUT_OPTIONS = {
  responseTimeout: { cause: RESPONSE_TIMEOUT, label: "the server's responseTimeout" },
  idleTimeout: { cause: IDLE_TIMEOUT, label: "the server's idleTimeout" },
};

/** The two limits of one scope. */
export class ResponseLimits {
  readonly #root: RootContext;
  readonly #scope: LimitedScope;
  readonly #durations: LimitDurations;
  #state: 'ready' | 'waiting' | 'sending' | 'stopped' = 'ready';
  /** When bytes last moved in either direction, by `performance.now()`, or 0 if none have. */
  #movedAt = 0;
  #clearTimer: (() => void) | undefined;

  constructor(root: Context, scope: LimitedScope, durations: LimitDurations) {
    this.#scope = scope;
    this.#durations = durations;
    this.#root = root as RootContext;
  }

  /** Without an `idleTimeout`, the response's writes need not be observed. */
  get hasIdleTimeout(): boolean {
    return this.#durations.idleTimeout !== Infinity;
  }

  /** Starts the clock. Returns false if it has been started or stopped before. */
  start(): boolean {
    if (this.#state !== 'ready') return false;
    this.#state = 'waiting';
    if (this.#scope.hasBegun) this.onOutput();
    else this.#setTimer(this.#durations.responseTimeout);
    return true;
  }

  stop(): void {
    this.#state = 'stopped';
    this.#clearTimer?.();
  }

  /** Part of the request's body has arrived. */
  onUpload(): void {
    this.#movedAt = performance.now();
  }

  /** The response has begun, or has moved on. */
  onOutput(): void {
    this.#movedAt = performance.now();
    if (this.#state !== 'waiting') return;
    this.#state = 'sending';
    this.#setTimer(this.#durations.idleTimeout);
  }

  /** A context with a timeout serves as the timer, because core shares native timers among those. */
  #setTimer(ms: number): void {
    this.#clearTimer?.();
    if (ms === Infinity) return;
    const timer = withTimeout(background, ms) as Context as Watchable;
    this.#clearTimer = timer[WATCH](() => this.#checkAfterIo());
  }

  /** After a stall of the event loop, timers run first. Bytes that are ready must get to move. */
  #checkAfterIo(): void {
    const immediate = setImmediate(() => this.#check());
    this.#clearTimer = () => clearImmediate(immediate);
  }

  #check(): void {
    const scope = this.#scope;
    if (this.#state === 'stopped' || this.#root.err || !scope.needsHandler()) return;
    const isWaiting = this.#state === 'waiting';
    if (isWaiting && scope.hasBegun) return this.onOutput();
    const name = isWaiting ? 'responseTimeout' : 'idleTimeout';
    const limit = this.#durations[name];
    if (limit === Infinity) return;
    // The kernel takes a slow reader's bytes in bursts that can be far apart, so back-pressure
    // cannot be told from silence, and does not count as silence.
    if (!isWaiting && scope.isWaitingForClient) return this.#setTimer(limit);
    const left = this.#movedAt ? this.#movedAt + limit - performance.now() : 0;
    if (left > 0) this.#setTimer(left);
    else this.#root[TIME_OUT](limit, TIMEOUT_OPTIONS[name]);
  }
}
