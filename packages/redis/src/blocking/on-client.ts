import { type Context, throwIfDone } from '@ctx/core';
import type { Command, Redis } from 'ioredis';
import { Step } from '../commands/operation.ts';
import { sharedRoute } from '../commands/route.ts';
import type { Progress } from '../connections/borrow.ts';
import { copy, draft } from '../driver/build.ts';
import { selectedDb } from '../driver/ioredis.ts';
import { detached } from '../support/detached.ts';
import { Slots } from '../support/slots.ts';
import { LONGEST_SHORT_SLICE_MS, SHORT_SLICE_MS, type Slices } from './slices.ts';

const turns = new WeakMap<Redis, Slots>();

/**
 * Runs a blocking command on the client's own connection, for when no other has the rights. It
 * blocks in short slices, one call at a time, so other commands wait for one slice at most.
 */
export async function blockOnClient(
  ctx: Context,
  client: Redis,
  { slices, db, progress }: { slices: Slices; db: number; progress: Progress },
): Promise<unknown> {
  const turn = turns.get(client) ?? new Slots(() => 1);
  turns.set(client, turn);
  const send = (command: Command): Promise<unknown> => {
    throwIfDone(ctx);
    if (selectedDb(client) !== db && slices.request.on !== 'replicas') {
      throw new Error('the client selected another database under a blocking command');
    }
    return new Step(ctx, sharedRoute(client), command, LONGEST_SHORT_SLICE_MS).start();
  };
  await slices.pinStreamEnds((name, ...args) =>
    // The keys have their prefix already.
    detached(() => send(draft(client, name, args, {}))),
  );
  let isTraced = false;
  return slices.run(SHORT_SLICE_MS, async (args) => {
    await turn.take(ctx);
    try {
      throwIfDone(ctx);
      const command = copy(slices.request.command, args);
      Object.assign(progress, { phase: 'blocked', isSent: true });
      const reply = isTraced ? detached(() => send(command)) : send(command);
      isTraced = true;
      return await reply;
    } finally {
      turn.giveBack();
    }
  });
}
