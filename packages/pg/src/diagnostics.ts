import { channel } from 'node:diagnostics_channel';
import { type Context, type Cut, reportCut } from '@ctx/core';

const failures = channel('ctx.pg.failure');

/** Publishes a failure that no caller can see. */
export function report(operation: 'cancel' | 'discard' | 'hook', error: unknown): void {
  failures.publish({ operation, error });
}

/** The public call that some work belongs to, for `ctx.err.cut` and the channel `ctx.cut`. */
export class Call {
  readonly #ctx: Context;
  readonly #operation: string;
  readonly #startedAt = performance.now();

  constructor(ctx: Context, operation: string) {
    this.#ctx = ctx;
    this.#operation = operation;
  }

  /** Call just before settling it, in the caller's async context. Does nothing on a live context. */
  reportIfCut(phase: string, outcome: Cut['outcome']): void {
    if (!this.#ctx.err) return;
    const [operation, startedAt] = [this.#operation, this.#startedAt];
    reportCut(this.#ctx, { adapter: 'pg', operation, phase, outcome, startedAt });
  }
}
