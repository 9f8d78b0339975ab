// Prevents unbounded memory use when the server stops replying. Callers time out and new ones
// arrive, but ioredis keeps each abandoned command: one whose call has settled without its reply.
//
// An abandoned command that was never written is removed. A written one must keep its place in
// ioredis's queue, since replies are matched by position. So it is swapped for a small placeholder,
// and past a limit new calls are rejected. We cannot hold new calls back instead, because calls on
// the plain client would overtake them.
import { setTimeoutAfterIo } from '@ctx/internals';
import type { Command, Redis } from 'ioredis';
import { placeholderPing } from '../driver/build.ts';
import { WithdrawnError } from '../driver/errors.ts';
import {
  type Client,
  commandQueue,
  isCluster,
  offlineQueue,
  type QueueItem,
} from '../driver/ioredis.ts';
import { findTracked } from './tracked-command.ts';

/** How many abandoned commands a silent server may owe replies to. */
export const MAX_ABANDONED = 10_000;
/** How many a server may owe if it does reply, but more slowly than commands arrive. */
const MAX_ABANDONED_WHILE_REPLYING = 100_000;
/** A server that sends no reply during this delay counts as silent. */
const RECOUNT_DELAY_MS = 25;

/** Marks the PING that stands in for an abandoned command. */
const PLACEHOLDER = Symbol('placeholder');

const isAbandoned = ({ command }: QueueItem): boolean =>
  findTracked(command)?.owner.isAbandoned ?? PLACEHOLDER in command;

interface OverLimit {
  readonly count: number;
  /** The command at the head of ioredis's queue. While it stays there, the server is silent. */
  readonly oldest: unknown;
  /** When the server was first found to be over the limit. */
  readonly since: number;
}

/** Bounds the abandoned commands of one client. */
export class Backlog {
  readonly #client: Client;
  /** Limits apply to each server, so that a silent node of a Cluster holds up no other. */
  readonly #overLimit = new Map<Redis, OverLimit>();
  #abandonedSinceSweep = 0;
  /** There are at most this many abandoned commands. Counting them exactly takes a full pass. */
  #upperBound = 0;
  #isCounting = false;
  /** When the newest abandoned call began. */
  #latestStart = 0;

  constructor(client: Client) {
    this.#client = client;
  }

  /** Throws if the server that `commands` would go to is over the limit. */
  throwIfOverLimit(commands: readonly { command: Command }[]): void {
    if (this.#overLimit.size === 0) return;
    for (const [redis, { count, oldest, since }] of this.#overLimit) {
      const queue = commandQueue(redis);
      const isSilent = queue.peekFront() === oldest;
      const isFarBehind = Math.min(count, queue.length) >= MAX_ABANDONED_WHILE_REPLYING;
      if (redis.status !== 'ready' || !(isSilent || isFarBehind)) {
        this.#overLimit.delete(redis);
        continue;
      }
      // A single cancelled burst, however large, says nothing about the server. So calls are
      // rejected only once a call that began after the limit was passed has been abandoned too.
      const hasLaterCallGivenUp = this.#latestStart > since;
      if (hasLaterCallGivenUp && commands.some(({ command }) => this.#isRoutedTo(redis, command))) {
        const problem = `Redis has not answered ${count} commands whose callers gave up`;
        throw new Error(`${problem}, so this one was not sent`);
      }
    }
  }

  /** Notes that `count` commands, of a call that began at `startedAt`, may have been abandoned. */
  onAbandoned(count: number, startedAt: number): void {
    this.#latestStart = Math.max(this.#latestStart, startedAt);
    this.#abandonedSinceSweep += count;
    this.#upperBound += count;
    // A sweep waits until half of the queue may be abandoned, so its cost per command is constant.
    if (this.#abandonedSinceSweep * 2 >= offlineQueue(this.#client).length) {
      this.#abandonedSinceSweep = 0;
      sweepOfflineQueue(this.#client);
    }
    if (this.#upperBound >= MAX_ABANDONED && !this.#isCounting) this.#recount();
  }

  #recount(): void {
    const client = this.#client;
    const servers = isCluster(client) ? client.nodes('all') : [client];
    const before = servers.map((redis) => commandQueue(redis).peekFront());
    const now = performance.now();
    this.#isCounting = true;
    setTimeoutAfterIo(RECOUNT_DELAY_MS, () => {
      this.#isCounting = false;
      this.#upperBound = 0;
      for (const [at, redis] of servers.entries()) {
        if (redis !== client) sweepOfflineQueue(redis);
        const abandoned = commandQueue(redis).toArray().filter(isAbandoned);
        const count = abandoned.length;
        if (count === 0) continue;
        replaceWithPlaceholders(redis, abandoned);
        this.#upperBound += count;
        if (count < MAX_ABANDONED) continue;
        const since = this.#overLimit.get(redis)?.since ?? now;
        this.#overLimit.set(redis, { count, oldest: before[at], since });
      }
    });
  }

  #isRoutedTo({ options }: Redis, command: Command): boolean {
    if (!isCluster(this.#client)) return true;
    const slot = command.getSlot();
    return slot !== null && this.#client.slots[slot]?.[0] === `${options.host}:${options.port}`;
  }
}

/**
 * Removes the abandoned commands that were never written. They would hold memory, and make `quit()`
 * wait for a connection.
 */
function sweepOfflineQueue(client: Client): void {
  const queue = offlineQueue(client);
  const swept: Command[] = [];
  for (let left = queue.length; left > 0; left--) {
    const item = queue.shift();
    if (isAbandoned(item)) swept.push(item.command);
    else queue.push(item);
  }
  if (swept.length === 0) return;
  const error = new WithdrawnError();
  for (const command of swept) command.reject(error);
}

/** Frees written commands, their arguments and their callers. A PING takes the reply of each. */
function replaceWithPlaceholders(redis: Redis, items: QueueItem[]): void {
  const error = new WithdrawnError();
  const ping = Object.assign(placeholderPing(redis), { [PLACEHOLDER]: true });
  for (const item of items) {
    if (PLACEHOLDER in item.command) continue;
    item.command.reject(error);
    // Each placeholder is an object of its own, since ioredis and tracers write to a command when
    // it is resent.
    item.command = Object.create(ping) as Command;
    item.stream = undefined;
  }
}
