import type { Redis } from 'ioredis';
import { builtinCommands, type Methods } from '../driver/build.ts';
import { type Client, isCluster, offlineQueue } from '../driver/ioredis.ts';
import { asClient, type ClientSettings, settingsOf } from '../driver/settings.ts';
import type { RedisClient } from '../types.ts';
import { Backlog } from './backlog.ts';
import { findTracked } from './tracked-command.ts';

/** What `watch` needs to know about the calls on its connection. */
export interface WriteObserver {
  /** A call that may write has been made. */
  onWrite(outcome: Promise<unknown>, isTransaction: boolean): void;
  /** An EXEC has been written. */
  onExec(): void;
}

/** Where bound commands are sent, with the state that all calls on that connection share. */
export class Transport {
  /** The user's client, which builds the commands. */
  readonly client: Client;
  /** The client that sends the commands: the user's, or the side connection of one `watch`. */
  readonly sender: Client;
  readonly observer: WriteObserver | undefined;
  readonly builtins: Methods;
  readonly settings: ClientSettings;
  readonly backlog: Backlog;

  constructor(client: Client, sender: Client, observer?: WriteObserver) {
    this.client = client;
    this.sender = sender;
    this.observer = observer;
    this.builtins = builtinCommands(client);
    this.settings = settingsOf(client);
    this.backlog = new Backlog(sender);
  }

  /** Whether commands go over the user's own connection, which other callers use too. */
  get isShared(): boolean {
    return this.sender === this.client;
  }
}

const transports = new WeakMap<RedisClient, Transport>();

/** Returns the transport over the user's own connection. */
export function sharedTransport(redis: RedisClient): Transport {
  const known = transports.get(redis);
  if (known) return known;
  const client = asClient(redis);
  const transport = new Transport(client, client);
  if (!isCluster(client)) client.on('close', () => recordWantedResends(client));
  transports.set(redis, transport);
  return transport;
}

/**
 * When `reconnectOnError` asks for a resend, ioredis queues the failed command again without
 * rejecting it, so we would take the error reply for a lost one. We recognise such a command by
 * where it is: nothing else moves from the socket that has just closed into the offline queue.
 */
function recordWantedResends(redis: Redis): void {
  if (!redis.options.reconnectOnError) return;
  for (const { command } of offlineQueue(redis).toArray()) {
    const tracked = findTracked(command);
    if (tracked?.socket === redis.stream) tracked?.onResendWanted();
  }
}
