import { type Context, onDone, throwIfDone } from '@ctx/core';
import type { Command, Redis } from 'ioredis';
import { blockingOf } from '../commands/classify.ts';
import { findTracked } from '../commands/tracked-command.ts';
import { Step } from '../commands/operation.ts';
import { sharedTransport } from '../commands/transport.ts';
import { flushAutoPipelines } from '../driver/auto-pipelining.ts';
import { buildCommand } from '../driver/build.ts';
import { isReplyError, ignoreReplyError } from '../driver/errors.ts';
import {
  type Client,
  commandQueue,
  isCluster,
  isSubscribed,
  isWritable,
  offlineQueue,
  sendUntraced,
} from '../driver/ioredis.ts';
import { runDetached } from '../support/detached.ts';
import { afterLastRead, sleep } from '../support/waiting.ts';
import { isOtherUser, OtherUserError, type User, userIn } from './login.ts';
import { ReplyTimeoutError, replyTimeout } from './timeouts.ts';

const POLL_MS = 5;

/** Resolves once the client is connected. In an outage it waits or fails as its options say. */
export async function waitUntilConnected(ctx: Context, client: Client): Promise<void> {
  throwIfDone(ctx);
  const ping = new Step(ctx, sharedTransport(client), buildCommand(client, 'ping', []));
  // A refusal is an answer too.
  await runDetached(() => ping.start()).catch(ignoreReplyError);
}

/**
 * Resolves once `server` has answered the calls made on `client` so far, so that a call on another
 * connection keeps its place after them. `server` is the client itself, or one node of a Cluster.
 *
 * Rejects if those calls leave it logged in as another user than `side`.
 */
export async function waitForEarlierCommands(
  ctx: Context,
  client: Client,
  server: Redis,
  side?: User,
): Promise<void> {
  flushAutoPipelines(client);
  while (willBlock(server)) await sleep(ctx, POLL_MS);
  if (isCluster(client)) {
    const isBusy = commandQueue(server).length + offlineQueue(server).length > 0;
    if (isBusy && !isBlocked(server)) await waitUntilConnected(ctx, server);
    return;
  }
  // Only a question that a side connection has survived is put on the user's own.
  const question = side === undefined ? 'ping' : 'client';
  let probes = probesByClient.get(server);
  if (!probes) probesByClient.set(server, (probes = new Probes(server)));
  do {
    while (!isWritable(server)) await waitUntilConnected(ctx, server);
    throwIfDone(ctx);
  } while (!probes.isUpToDate(question) && !(await probes.next(ctx, question)));
  if (isOtherUser(server, probes.user, side)) throw new OtherUserError();
}

/** Whether a command made on `client` now might never be answered, or would be refused. */
export function isBlockedOrSubscribed(client: Client): boolean {
  flushAutoPipelines(client);
  const servers = isCluster(client) ? client.nodes('all') : [client];
  return servers.some((redis) => isSubscribed(redis) || isBlocked(redis) || willBlock(redis));
}

/** An unbound blocking command may never be answered. */
function isBlocked(redis: Redis): boolean {
  const oldest = commandQueue(redis).peekFront();
  return !!oldest && !!blockingOf(oldest.command);
}

/** Commands with no unbound blocking command ahead of them, so that none is looked at twice. */
const unobstructed = new WeakSet<Command>();

/** Whether an unbound blocking command waits behind others. A probe would wait behind that. */
function willBlock(redis: Redis): boolean {
  const queue = commandQueue(redis);
  const last = queue.peekBack();
  if (!last || !isWritable(redis) || isBlocked(redis)) return false;
  for (let at = queue.length - 1; at > 0; at--) {
    const { command } = queue.peekAt(at);
    if (unobstructed.has(command)) break;
    if (!findTracked(command) && blockingOf(command)) return true;
  }
  unobstructed.add(last.command);
  return false;
}

const probesByClient = new WeakMap<Redis, Probes>();

/** PING only keeps the order. CLIENT INFO also names the user. */
type Question = 'ping' | 'client';
/** Is told whether its probe was answered. If not, the connection was lost. */
type Waiter = (isAnswered: boolean) => void;

/** Sends a question behind a client's commands. Callers share one while it is the last written. */
class Probes {
  user: User;
  readonly #redis: Redis;
  readonly #waiters = new Map<Command, Set<Waiter>>();
  /** How much had been written to the socket, up to the last probe that was answered. */
  #probedBytes = -1;

  constructor(redis: Redis) {
    this.#redis = redis;
    redis.on('close', () => {
      this.user = undefined;
      this.#probedBytes = -1;
      for (const probe of this.#waiters.keys()) this.#wake(probe, false);
    });
  }

  /** Whether a probe would tell nothing new, or could not be answered. */
  isUpToDate(question: Question): boolean {
    const redis = this.#redis;
    if (isSubscribed(redis)) return true;
    if (commandQueue(redis).length > 0) return isBlocked(redis);
    return question === 'ping' || redis.stream.bytesWritten === this.#probedBytes;
  }

  /** Resolves with false if the connection is lost first. */
  next(ctx: Context, question: Question): Promise<boolean> {
    const last = commandQueue(this.#redis).peekBack()?.command;
    const waiters = (last?.name === question && this.#waiters.get(last)) || this.#send(question);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        waiters.delete(waiter);
        stop();
        stopTimer();
      };
      const waiter: Waiter = (isAnswered) => {
        leave();
        resolve(isAnswered);
      };
      const fail = (error: unknown): void => {
        leave();
        reject(error);
      };
      const limit = replyTimeout(this.#redis);
      const stop = onDone(ctx, fail);
      const stopTimer = afterLastRead(limit, () => fail(this.#onSilence(limit)));
      waiters.add(waiter);
    });
  }

  #send(question: Question): Set<Waiter> {
    const redis = this.#redis;
    const probe = buildCommand(redis, 'call', question === 'ping' ? ['ping'] : ['client', 'info']);
    const waiters = new Set<Waiter>();
    this.#waiters.set(probe, waiters);
    sendUntraced(redis, probe);
    // Counting takes as long as the socket's buffer is, so only on an idle connection.
    const bytes = commandQueue(redis).length === 1 ? redis.stream.bytesWritten : -1;
    const onReply = (reply: unknown): void => {
      if (reply instanceof Error && !isReplyError(reply)) return this.#wake(probe, false);
      if (this.#waiters.has(probe) && question === 'client') {
        this.user = userIn(reply);
        this.#probedBytes = bytes ?? -1;
      }
      this.#wake(probe, true);
    };
    probe.promise.then(onReply, onReply);
    return waiters;
  }

  #wake(probe: Command, isAnswered: boolean): void {
    for (const waiter of this.#waiters.get(probe) ?? []) waiter(isAnswered);
    this.#waiters.delete(probe);
  }

  /** ioredis does not time a probe, so `socketTimeout` is applied here. */
  #onSilence(limit: number): Error {
    const { options, stream } = this.#redis;
    const oldest = commandQueue(this.#redis).peekFront()?.command;
    if (options.socketTimeout && oldest && this.#waiters.has(oldest)) stream.destroy();
    return new ReplyTimeoutError(limit);
  }
}
