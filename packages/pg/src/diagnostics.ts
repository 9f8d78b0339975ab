import { channel } from 'node:diagnostics_channel';

const failures = channel('ctx.pg.failure');

/** Publishes a failure that no caller can see. */
export function report(operation: 'cancel' | 'discard' | 'hook', error: unknown): void {
  failures.publish({ operation, error });
}
