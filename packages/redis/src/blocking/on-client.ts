import { type Context, throwIfDone } from '@ctx/core';
import { Step } from '../commands/operation.ts';
import { sharedTransport } from '../commands/transport.ts';
import type { Progress } from '../connections/pooled-task.ts';
import { cloneCommand, buildCommand } from '../driver/build.ts';
import { type Client, selectedDb } from '../driver/ioredis.ts';
import { runDetached } from '../support/detached.ts';
import { Slots } from '../support/slots.ts';
import { SHORT_SLICE_MAX_MS, SHORT_SLICE_MS, type Slices } from './slices.ts';

const permits = new WeakMap<Client, Slots>();

/** Sends a read that the user did not ask for. Its keys have their prefix already. */
export function readOnClient(
  ctx: Context,
  client: Client,
  name: string,
  args: unknown[],
): Promise<unknown> {
  throwIfDone(ctx);
  return runDetached(() =>
    new Step(ctx, sharedTransport(client), buildCommand(client, name, args, {})).start(),
  );
}

/**
 * Runs a blocking command on the client's own connection, for when no other has the rights. It
 * blocks in short slices, one call at a time, so other commands wait for one slice at most.
 */
export async function blockOnClient(
  ctx: Context,
  client: Client,
  { slices, db, progress }: { slices: Slices; db: number; progress: Progress },
): Promise<unknown> {
  const { command, on } = slices.request;
  if (!slices.canResend) {
    throw new Error('XREAD would miss entries here: give an id in place of $, or allow XREVRANGE');
  }
  const permit = permits.get(client) ?? new Slots(() => 1);
  permits.set(client, permit);
  let isTraced = false;
  return slices.run(SHORT_SLICE_MS, async (args) => {
    await permit.take(ctx);
    try {
      throwIfDone(ctx);
      if (selectedDb(client) !== db && on !== 'replicas') {
        throw new Error('the client selected another database under a blocking command');
      }
      Object.assign(progress, { phase: 'blocked', isSent: true });
      const step = new Step(
        ctx,
        sharedTransport(client),
        cloneCommand(command, args),
        SHORT_SLICE_MAX_MS,
      );
      const reply = isTraced ? runDetached(() => step.start()) : step.start();
      isTraced = true;
      return await reply;
    } finally {
      permit.giveBack();
    }
  });
}
