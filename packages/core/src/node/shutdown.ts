import { constants } from 'node:os';
import { withCancel } from '../derive.ts';
import { ContextNode } from '../context.ts';
import { refuse } from '../refuse.ts';
import type { CancelContext, Context } from '../types.ts';

/**
 * A child that is cancelled by the first of `signals` the process receives, with a cause that names
 * it. Its handlers are removed once it ends, so a second signal kills the process as usual.
 *
 * @example
 * using ctx = withShutdown(background);
 * await serve(ctx, server, { port: 8080 });
 */
export function withShutdown(
  parent: Context,
  signals: readonly `SIG${string}`[] = ['SIGINT', 'SIGTERM'],
): CancelContext {
  const ctx = withCancel(parent);
  if (!Array.isArray(signals)) refuse('a list of signals such as ["SIGTERM"]', signals);
  for (const name of signals as readonly string[]) {
    if (!Object.hasOwn(constants.signals, name) || name === 'SIGKILL' || name === 'SIGSTOP') {
      refuse('a signal that can be handled, such as "SIGTERM"', name, RangeError);
    }
  }
  if (ctx.err) return ctx;
  const names = new Set<string>(signals);
  const onSignal = (name: string): void => ctx.cancel(new Error(`received ${name}`));
  for (const name of names) process.on(name, onSignal);
  ContextNode.from(ctx).scope?.watch(() => {
    for (const name of names) process.off(name, onSignal);
  });
  return ctx;
}
