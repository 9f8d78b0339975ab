import { channel } from 'node:diagnostics_channel';
import type { Context } from '@ctx/core';
import { CutReporter } from '@ctx/internals';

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
/** Why queries cannot be cancelled. */
export type CannotCancelCause = keyof typeof CAUSES;

const warned = new WeakSet<object>();

/** Tells the user, once for each `owner`, that queries on `server` cannot be stopped. */
export function warnOnce(owner: object, server: string, cause: CannotCancelCause): void {
  if (warned.has(owner)) return;
  warned.add(owner);
  const advice =
    'Set statement_timeout for the database role, so that the server stops them itself. ' +
    'To free their connections sooner, give configure() a cleanupTimeout.';
  const message = `@ctx/pg cannot stop queries on ${server}: ${CAUSES[cause]}. ${advice}`;
  process.emitWarning(message, { code: 'CTX_PG_CANCEL' });
}

/** Starts the clock on a public call, for `ctx.err.cut` and the channel `ctx.cut`. */
export function createCutReporter(ctx: Context, operation: string): CutReporter {
  return new CutReporter(ctx, 'pg', operation);
}
