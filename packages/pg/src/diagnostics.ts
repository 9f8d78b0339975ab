import { channel } from 'node:diagnostics_channel';
import { type Context, type Cut, reportCut } from '@ctx/core';

const failures = channel('ctx.pg.failure');

/** Publishes a failure that no caller can see. */
export function report(operation: 'cancel' | 'discard' | 'hook', error: unknown): void {
  failures.publish({ operation, error });
}

const CAUSES = {
  ignored:
    'a query was cancelled, but has not been seen to end. Something on the way may be dropping cancel requests, ' +
    'as RDS Proxy does, and PgBouncer when it is full or lacks peering',
  unsendable:
    'a cancel request cannot be sent over a WebSocket or other custom stream, unless its factory ' +
    "is the pool's stream option or was passed to configure()",
};
export type Obstacle = keyof typeof CAUSES;

const warned = new WeakSet<object>();

/** Tells the user, once for each `owner`, that queries on `server` cannot be stopped. */
export function warnOnce(owner: object, server: string, obstacle: Obstacle): void {
  if (warned.has(owner)) return;
  warned.add(owner);
  const advice =
    'Set statement_timeout for the database role, so that the server stops them itself. ' +
    'To free their connections sooner, give configure() a cleanupTimeout.';
  const message = `@ctx/pg cannot stop queries on ${server}: ${CAUSES[obstacle]}. ${advice}`;
  process.emitWarning(message, { code: 'CTX_PG_CANCEL' });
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
