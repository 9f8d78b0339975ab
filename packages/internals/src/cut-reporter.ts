import { type Context, type Cut, reportCut } from '@ctx/core';

/**
 * Reports one public call to `ctx.err.cut` and the channel `ctx.cut`, if its context ends under it.
 * Make the reporter when the call begins, or pass that moment as `startedAt`.
 */
export class CutReporter {
  readonly #ctx: Context;
  readonly #adapter: string;
  readonly #operation: string;
  readonly startedAt: number;

  constructor(
    ctx: Context,
    adapter: string,
    operation: string,
    startedAt: number = performance.now(),
  ) {
    this.#ctx = ctx;
    this.#adapter = adapter;
    this.#operation = operation;
    this.startedAt = startedAt;
  }

  /** Call just before settling the call, in its async context. Does nothing on a live context. */
  reportIfCut(phase: string, outcome: Cut['outcome']): void {
    if (!this.#ctx.err) return;
    reportCut(this.#ctx, {
      adapter: this.#adapter,
      operation: this.#operation,
      phase,
      outcome,
      startedAt: this.startedAt,
    });
  }
}
