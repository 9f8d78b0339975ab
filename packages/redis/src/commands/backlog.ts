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
import { afterLastRead } from '../support/waiting.ts';
import { findTracked } from './tracked-command.ts';

/** How many abandoned commands a silent server may owe replies to. */
export const MAX_ABANDONED = 10_000;
/** The same for a server that answers, but more slowly than commands arrive. */
const MAX_ABANDONED_WHILE_REPLYING = 100_000;
const SILENCE_MS = 25;

/** Marks the PING that stands in for an abandoned command. */
const PLACEHOLDER = Symbol('placeholder');

const isAbandoned = ({ command }: QueueItem): boolean =>
  findTracked(command)?.owner.isAbandoned ?? PLACEHOLDER in command;

interface Overflow {
  readonly count: number;
  /** The command whose reply was next. */
  readonly oldest: unknown;
  /** When the server was first found to be over the limit. */
  readonly since: number;
}

/**
 * Bounds the abandoned commands of one client: those that ioredis still holds though their callers
 * have been answered. An unwritten one is removed. A written one must stay until its reply comes,
 * so past a limit new calls are refused. Holding them back would let unbound calls overtake them.
 *
 * One cancelled burst, however large, says nothing about the server. Calls are refused only once a
 * later one has been abandoned too.
 */
export class Backlog {
  readonly #client: Client;
  /** Per server, so that a silent node of a Cluster holds up no other. */
  readonly #overflows = new Map<Redis, Overflow>();
  #sinceSweep = 0;
  /** At least as many as there are. */
  #estimate = 0;
  #isCounting = false;
  /** When the newest abandoned call began. */
  #latestStart = 0;

  constructor(client: Client) {
    this.#client = client;
  }

  /** Throws if the server that `commands` would go to is over the limit. */
  admit(commands: readonly { command: Command }[]): void {
    if (this.#overflows.size === 0) return;
    for (const [redis, { count, oldest, since }] of this.#overflows) {
      const queue = commandQueue(redis);
      const isSilent = queue.peekFront() === oldest;
      const isFarBehind = Math.min(count, queue.length) >= MAX_ABANDONED_WHILE_REPLYING;
      if (redis.status !== 'ready' || !(isSilent || isFarBehind)) {
        this.#overflows.delete(redis);
        continue;
      }
      const lasts = this.#latestStart > since;
      if (lasts && commands.some(({ command }) => this.#serves(redis, command))) {
        const problem = `Redis has not answered ${count} commands whose callers gave up`;
        throw new Error(`${problem}, so this one was not sent`);
      }
    }
  }

  /** Notes that `count` commands, of a call that began at `startedAt`, may have been abandoned. */
  add(count: number, startedAt: number): void {
    this.#latestStart = Math.max(this.#latestStart, startedAt);
    this.#sinceSweep += count;
    this.#estimate += count;
    // Only once they may be half of the queue, so the cost per command is constant.
    if (this.#sinceSweep * 2 >= offlineQueue(this.#client).length) {
      this.#sinceSweep = 0;
      sweep(this.#client);
    }
    if (this.#estimate >= MAX_ABANDONED && !this.#isCounting) this.#count();
  }

  #count(): void {
    const client = this.#client;
    const servers = isCluster(client) ? client.nodes('all') : [client];
    const before = servers.map((redis) => commandQueue(redis).peekFront());
    const now = performance.now();
    this.#isCounting = true;
    afterLastRead(SILENCE_MS, () => {
      this.#isCounting = false;
      this.#estimate = 0;
      for (const [at, redis] of servers.entries()) {
        if (redis !== client) sweep(redis);
        const abandoned = commandQueue(redis).toArray().filter(isAbandoned);
        const count = abandoned.length;
        if (count === 0) continue;
        shrink(redis, abandoned);
        this.#estimate += count;
        if (count < MAX_ABANDONED) continue;
        const since = this.#overflows.get(redis)?.since ?? now;
        this.#overflows.set(redis, { count, oldest: before[at], since });
      }
    });
  }

  #serves({ options }: Redis, command: Command): boolean {
    if (!isCluster(this.#client)) return true;
    const slot = command.getSlot();
    return slot !== null && this.#client.slots[slot]?.[0] === `${options.host}:${options.port}`;
  }
}

/** In the offline queue they would hold memory, and make `quit()` wait for a connection. */
function sweep(client: Client): void {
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

/** Lets go of written commands, their arguments and their callers. A PING takes each one's reply. */
function shrink(redis: Redis, items: QueueItem[]): void {
  const error = new WithdrawnError();
  const ping = Object.assign(placeholderPing(redis), { [PLACEHOLDER]: true });
  for (const item of items) {
    if (PLACEHOLDER in item.command) continue;
    item.command.reject(error);
    // An object of its own, since ioredis and tracers write to a command that they resend.
    item.command = Object.create(ping) as Command;
    item.stream = undefined;
  }
}
