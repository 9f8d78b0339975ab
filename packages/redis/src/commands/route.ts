import type { Redis } from 'ioredis';
import { builtinCommands, type Methods } from '../driver/build.ts';
import { type Client, isCluster, offlineQueue } from '../driver/ioredis.ts';
import { asClient, type Settings, settingsOf } from '../driver/settings.ts';
import type { RedisClient } from '../types.ts';
import { Backlog } from './backlog.ts';
import { deliveryOf } from './delivery.ts';

/** What `watch` needs to know about the calls on its connection. */
export interface Observer {
  /** A call that may write has been made. */
  onWrite(outcome: Promise<unknown>, isTransaction: boolean): void;
  /** An EXEC has been written. */
  onExec(): void;
}

/** Where bound commands go. */
export class Route {
  /** The user's client, which builds the commands. */
  readonly client: Client;
  /** What sends them: that client, or the connection of one `watch`. */
  readonly sender: Client;
  readonly observer: Observer | undefined;
  readonly builtins: Methods;
  readonly settings: Settings;
  readonly backlog: Backlog;

  constructor(client: Client, sender: Client, observer?: Observer) {
    this.client = client;
    this.sender = sender;
    this.observer = observer;
    this.builtins = builtinCommands(client);
    this.settings = settingsOf(client);
    this.backlog = new Backlog(sender);
  }

  get isShared(): boolean {
    return this.sender === this.client;
  }
}

const routes = new WeakMap<RedisClient, Route>();

/** The route over the user's own connection. */
export function sharedRoute(redis: RedisClient): Route {
  const known = routes.get(redis);
  if (known) return known;
  const client = asClient(redis);
  const route = new Route(client, client);
  if (!isCluster(client)) client.on('close', () => noteRefusals(client));
  routes.set(redis, route);
  return route;
}

/**
 * When `reconnectOnError` asks for a resend, ioredis queues the refused command without rejecting
 * it. That is the only way from the socket that has just closed into the offline queue.
 */
function noteRefusals(redis: Redis): void {
  if (!redis.options.reconnectOnError) return;
  for (const { command } of offlineQueue(redis).toArray()) {
    const delivery = deliveryOf(command);
    if (delivery?.socket === redis.stream) delivery?.onResendWanted();
  }
}
