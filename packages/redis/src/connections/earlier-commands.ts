// Prevents a call on a side connection from overtaking the commands that were made before it:
//
//   void redis.del('jobs');                     // still on its way, on the client's connection
//   await bind(ctx, redis).blpop('jobs', 0);    // on a side connection: could pop a deleted job
//
// Redis keeps order only within one connection. So we send a probe behind the earlier commands, and
// wait for its reply. The probe is CLIENT INFO where possible, because that also shows whether one
// of those commands was an AUTH, which would leave the side connection with another user's rights.
//
//   1. Poll while a blocking command of the plain client is queued behind other commands.
//   2. Wait until the client is connected.  ◀────────────────────────────────────┐
//   3. Look at its `ConnectionState`:                                            │
//        subscribed or blocked ──▶ 4, since a probe would get no reply           │
//        idle ───────────────────▶ 4, unless the user may have changed ─┐        │
//        busy ───────────────────▶ wait for a probe ◀───────────────────┘        │
//                                    ├── disconnected ───────────────────────────┘
//                                    └── replied ──▶ 4
//   4. Compare the client's user with the side connection's, and let the call go on.
import { type Context, onDone, throwIfDone } from '@ctx/core';
import { setTimeoutAfterIo } from '@ctx/internals';
import type { Command, Redis } from 'ioredis';
import { blockingOf } from '../commands/classify.ts';
import { SubOperation } from '../commands/operation.ts';
import { findTracked } from '../commands/tracked-command.ts';
import { sharedTransport } from '../commands/transport.ts';
import { flushAutoPipelines } from '../driver/auto-pipelining.ts';
import { buildCommand } from '../driver/build.ts';
import { ignoreReplyError, isReplyError } from '../driver/errors.ts';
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
import { sleep } from '../support/waiting.ts';
import { isOtherUser, OtherUserError, type User, userIn } from './login.ts';
import { ReplyTimeoutError, replyTimeout } from './timeouts.ts';

const POLL_MS = 5;

/** Resolves once the client is connected. In an outage, it waits or fails as the options say. */
export async function waitUntilConnected(ctx: Context, client: Client): Promise<void> {
  throwIfDone(ctx);
  const ping = new SubOperation(ctx, sharedTransport(client), buildCommand(client, 'ping', []));
  // An error reply, such as NOPERM, proves the connection as well as PONG does.
  await runDetached(() => ping.start()).catch(ignoreReplyError);
}

/**
 * Resolves once `server` has replied to the calls made on `client` so far. `server` is the client
 * itself, or one node of a Cluster. A connection that is blocked or subscribed is not waited for, so
 * the commands queued on it can be overtaken.
 *
 * `sideUser` is the ACL user that the side connection is logged in as. This rejects with
 * `OtherUserError` if the earlier calls leave the client logged in as someone else.
 */
export async function waitForEarlierCommands(
  ctx: Context,
  client: Client,
  server: Redis,
  sideUser?: User,
): Promise<void> {
  flushAutoPipelines(client);
  while (hasQueuedBlockingCommand(server)) await sleep(ctx, POLL_MS);
  if (isCluster(client)) {
    // A Cluster's user is not checked, so an ordinary PING to the node serves as the probe.
    const isBusy = commandQueue(server).length + offlineQueue(server).length > 0;
    if (isBusy && !isBlocked(server)) await waitUntilConnected(ctx, server);
    return;
  }
  // Some proxies hang up on CLIENT. The application's connection is sent CLIENT INFO only after a
  // side connection has survived that command, and has thereby learned its ACL user.
  const kind: ProbeKind = sideUser === undefined ? 'ping' : 'client';
  let prober = probers.get(server);
  if (!prober) probers.set(server, (prober = new Prober(server)));
  for (;;) {
    while (!isWritable(server)) await waitUntilConnected(ctx, server);
    throwIfDone(ctx);
    if (!prober.isProbeNeeded(kind)) break;
    if ((await prober.probe(ctx, kind)) === 'replied') break;
  }
  if (isOtherUser(server, prober.user, sideUser)) throw new OtherUserError();
}

/** Whether a command made on `client` now might never get a reply, or would not be allowed. */
export function isBlockedOrSubscribed(client: Client): boolean {
  flushAutoPipelines(client);
  const servers = isCluster(client) ? client.nodes('all') : [client];
  return servers.some(
    (redis) => isSubscribed(redis) || isBlocked(redis) || hasQueuedBlockingCommand(redis),
  );
}

/** What the client's own connection is doing. */
type ConnectionState =
  /** The connection is in subscriber mode, where ordinary commands are not allowed. */
  | 'subscribed'
  /** The next reply is that of a blocking command, and may never come. */
  | 'blocked'
  /** Replies to ordinary commands are outstanding. */
  | 'busy'
  /** Every command has had its reply. */
  | 'idle';

function stateOf(redis: Redis): ConnectionState {
  if (isSubscribed(redis)) return 'subscribed';
  if (commandQueue(redis).length === 0) return 'idle';
  return isBlocked(redis) ? 'blocked' : 'busy';
}

function isBlocked(redis: Redis): boolean {
  const oldest = commandQueue(redis).peekFront();
  return !!oldest && !!blockingOf(oldest.command);
}

/** The queue has been searched up to each of these commands, so no command is looked at twice. */
const searchedUpTo = new WeakSet<Command>();

/**
 * Whether a blocking command of the plain client is queued behind other commands. We must wait for
 * those others, but a probe would be stuck behind the blocking command.
 */
function hasQueuedBlockingCommand(redis: Redis): boolean {
  const queue = commandQueue(redis);
  const last = queue.peekBack();
  if (!last || !isWritable(redis) || isBlocked(redis)) return false;
  for (let at = queue.length - 1; at > 0; at--) {
    const { command } = queue.peekAt(at);
    if (searchedUpTo.has(command)) break;
    if (!findTracked(command) && blockingOf(command)) return true;
  }
  searchedUpTo.add(last.command);
  return false;
}

/** The name of a probe's command. PING only keeps the order. CLIENT INFO also names the user. */
type ProbeKind = 'ping' | 'client';
type ProbeResult = 'replied' | 'disconnected';
type ProbeListener = (result: ProbeResult) => void;

/** A count of bytes that no socket has, so that the next call sends a probe. */
const UNKNOWN_BYTES = -1;

const probers = new WeakMap<Redis, Prober>();

/** Sends the probes of one client. Calls share a probe while nothing has been written behind it. */
class Prober {
  /** The client's user, according to the last CLIENT INFO on its present socket. */
  user: User;
  readonly #redis: Redis;
  /** The probes that await a reply, each with the calls that wait for it. */
  readonly #pending = new Map<Command, Set<ProbeListener>>();
  /** The socket's `bytesWritten` just after the last CLIENT INFO that got a reply. */
  #bytesAtLastProbe = UNKNOWN_BYTES;

  constructor(redis: Redis) {
    this.#redis = redis;
    redis.on('close', () => {
      this.user = undefined;
      this.#bytesAtLastProbe = UNKNOWN_BYTES;
      for (const probe of this.#pending.keys()) this.#finish(probe, 'disconnected');
    });
  }

  /** Whether a probe could get a reply, and would tell something new. */
  isProbeNeeded(kind: ProbeKind): boolean {
    switch (stateOf(this.#redis)) {
      case 'subscribed':
      case 'blocked':
        return false;
      case 'busy':
        return true;
      case 'idle':
        // The order is safe, but whatever was written since the last probe may have been an AUTH.
        return kind === 'client' && this.#redis.stream.bytesWritten !== this.#bytesAtLastProbe;
    }
  }

  /** Waits for a probe that is behind all commands so far. Rejects if its reply is overdue. */
  probe(ctx: Context, kind: ProbeKind): Promise<ProbeResult> {
    const last = commandQueue(this.#redis).peekBack()?.command;
    const listeners = (last?.name === kind && this.#pending.get(last)) || this.#send(kind);
    return new Promise((resolve, reject) => {
      const stopWaiting = (): void => {
        listeners.delete(listener);
        stopListening();
        timeout.clear();
      };
      const listener: ProbeListener = (result) => {
        stopWaiting();
        resolve(result);
      };
      const fail = (error: unknown): void => {
        stopWaiting();
        reject(error);
      };
      const timeoutMs = replyTimeout(this.#redis);
      const stopListening = onDone(ctx, fail);
      const timeout = setTimeoutAfterIo(timeoutMs, () => {
        this.#applySocketTimeout();
        fail(new ReplyTimeoutError(timeoutMs));
      });
      listeners.add(listener);
    });
  }

  #send(kind: ProbeKind): Set<ProbeListener> {
    const redis = this.#redis;
    const probe = buildCommand(redis, 'call', kind === 'ping' ? ['ping'] : ['client', 'info']);
    const listeners = new Set<ProbeListener>();
    this.#pending.set(probe, listeners);
    sendUntraced(redis, probe);
    // Reading `bytesWritten` walks the socket's write buffer, so a busy connection is not asked.
    const bytes = commandQueue(redis).length === 1 ? redis.stream.bytesWritten : UNKNOWN_BYTES;
    const onSettled = (reply: unknown): void => {
      const isLost = reply instanceof Error && !isReplyError(reply);
      if (isLost) return this.#finish(probe, 'disconnected');
      // A probe that is no longer pending was sent on an earlier socket.
      if (this.#pending.has(probe) && kind === 'client') {
        this.user = userIn(reply);
        this.#bytesAtLastProbe = bytes ?? UNKNOWN_BYTES;
      }
      this.#finish(probe, 'replied');
    };
    probe.promise.then(onSettled, onSettled);
    return listeners;
  }

  #finish(probe: Command, result: ProbeResult): void {
    for (const listener of this.#pending.get(probe) ?? []) listener(result);
    this.#pending.delete(probe);
  }

  /** A probe bypasses ioredis's timers, so we close the socket where `socketTimeout` would have. */
  #applySocketTimeout(): void {
    const { options, stream } = this.#redis;
    const oldest = commandQueue(this.#redis).peekFront()?.command;
    if (options.socketTimeout && oldest && this.#pending.has(oldest)) stream.destroy();
  }
}
