import { constants } from 'node:os';
import { withCancel } from '../derive.ts';
import { ContextNode } from '../context.ts';
import { throwBadArgument } from '../bad-argument.ts';
import type { CancelContext, Context } from '../types.ts';

/**
 * A second signal this soon is not the user insisting: `npm start` passes on a Ctrl-C that the
 * terminal has sent too, and libraries raise a signal again.
 */
const REPEAT_MS = 250;

/**
 * A child that is cancelled by the first of `signals` the process receives, with a cause that names
 * it. A signal within 250 ms of that one is taken for a repeat. A later one kills the process as usual.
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
  if (!Array.isArray(signals)) throwBadArgument('a list of signals such as ["SIGTERM"]', signals);
  for (const name of signals as readonly string[]) {
    if (!Object.hasOwn(constants.signals, name) || name === 'SIGKILL' || name === 'SIGSTOP') {
      throwBadArgument('a signal that can be handled, such as "SIGTERM"', name, RangeError);
    }
  }
  if (ctx.err) return ctx;
  const names = new Set<string>(signals);
  let isSignalled = false;
  const stopListening = (): void => names.forEach((name) => process.off(name, onSignal));
  const onSignal = (name: string): void => {
    if (isSignalled) return;
    isSignalled = true;
    ctx.cancel(new Error(`received ${name}`));
    // The wait starts when the other listeners have run, however long they take.
    process.nextTick(() => setTimeout(stopListening, REPEAT_MS).unref());
  };
  for (const name of names) process.on(name, onSignal);
  // If the context ends for any other reason, signals get their default effect back at once.
  ContextNode.from(ctx).scope?.addSyncListener(() => isSignalled || stopListening());
  return ctx;
}
