// The parts of a blocking call that run on the client's own connection.
import { type Context, throwIfDone } from '@ctx/core';
import { CountingSemaphore } from '@ctx/internals';
import type { Progress } from '../commands/cut-reporter.ts';
import { SubOperation } from '../commands/operation.ts';
import { sharedTransport } from '../commands/transport.ts';
import { buildCommand, cloneCommand } from '../driver/build.ts';
import { type Client, selectedDb } from '../driver/ioredis.ts';
import { runDetached } from '../support/detached.ts';
import { acquirePermit } from '../support/waiting.ts';
import { SHORT_SLICE_MAX_MS, SHORT_SLICE_MS, type Slices } from './slices.ts';

/** Lets one slice at a time block a client's connection. */
const mutexes = new WeakMap<Client, CountingSemaphore>();

/** Sends a read that the user did not ask for. The keys in `args` already have their prefix. */
export function readOnClient(
  ctx: Context,
  client: Client,
  name: string,
  args: unknown[],
): Promise<unknown> {
  throwIfDone(ctx);
  return runDetached(() =>
    new SubOperation(ctx, sharedTransport(client), buildCommand(client, name, args, {})).start(),
  );
}

/**
 * Runs a blocking command on the client's own connection, for when no side connection has the
 * rights. The command blocks in short slices, and one call at a time, so that the client's other
 * commands wait for one slice at most.
 */
export async function blockOnClient(
  ctx: Context,
  client: Client,
  { slices, db, progress }: { slices: Slices; db: number; progress: Progress },
): Promise<unknown> {
  const { command, on } = slices.call;
  if (!slices.canResend) {
    throw new Error('XREAD would miss entries here: give an id in place of $, or allow XREVRANGE');
  }
  const mutex = mutexes.get(client) ?? new CountingSemaphore(() => 1);
  mutexes.set(client, mutex);
  let isTraced = false;
  return slices.run(SHORT_SLICE_MS, async (args) => {
    await acquirePermit(ctx, mutex);
    try {
      throwIfDone(ctx);
      if (selectedDb(client) !== db && on !== 'replicas') {
        throw new Error('the client selected another database under a blocking command');
      }
      Object.assign(progress, { phase: 'blocked', isSent: true });
      const slice = new SubOperation(
        ctx,
        sharedTransport(client),
        cloneCommand(command, args),
        SHORT_SLICE_MAX_MS,
      );
      // Only the first slice belongs in the caller's trace.
      const reply = isTraced ? runDetached(() => slice.start()) : slice.start();
      isTraced = true;
      return await reply;
    } finally {
      mutex.release();
    }
  });
}
