import { type Context, onDone } from '@ctx/core';
import type { Lane } from '../lease/lease.ts';

/** Somewhere a job waits: for a pool's client, or for its turn on a connection. */
export interface Queue {
  withdraw(job: Job): void;
}

/**
 * Work that needs a connection to itself. One subscription to its context covers every phase.
 *
 * Invariant: while `queue` is set nothing of the job has been sent, so stopping it is exact.
 */
export abstract class Job {
  readonly ctx: Context;
  queue: Queue | undefined;
  previous: Job | undefined;
  next: Job | undefined;
  #unwatch: (() => boolean) | undefined;

  constructor(ctx: Context) {
    this.ctx = ctx;
  }

  /** Makes the end of its context stop the job. */
  watch(): void {
    this.#unwatch ??= onDone(this.ctx, (err) => this.stop(err));
  }

  unwatch(): void {
    this.#unwatch?.();
  }

  /** Ends the job as soon as can be, wherever it is. Does nothing once it has ended. */
  stop(reason: Error): void {
    const { queue } = this;
    if (!queue) return this.interrupt(reason);
    this.queue = undefined;
    this.refuse(reason);
    queue.withdraw(this);
  }

  /** Whether its caller is still waiting for it, or still using it. */
  abstract get pending(): boolean;

  /** Whether it would begin or end a transaction. */
  get controlsTransaction(): boolean {
    return false;
  }

  /** Its turn has come. It calls `lane.leave()` when over, never from within this call. */
  abstract start(lane: Lane): void;

  /** It will never start. */
  abstract refuse(reason: unknown, lane?: Lane): void;

  protected abstract interrupt(reason: Error): void;
}
