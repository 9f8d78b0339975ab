import type { Command } from 'ioredis';
import { type Client, isCluster } from '../driver/ioredis.ts';
import { asClient, type Settings, settingsOf } from '../driver/settings.ts';
import type { RedisClient } from '../types.ts';
import { Lane } from './lane.ts';

/** Where bound commands go. */
export class Route {
  /** The user's client, which builds the commands. */
  readonly client: Client;
  /** What sends them: that client, or the connection of one `watch`. */
  readonly connection: Client;
  readonly settings: Settings;
  /** Is shown the outcome of every call that may write. */
  onWrite: ((outcome: Promise<unknown>, isTransaction: boolean) => void) | undefined;
  /** How many commands were given up since the offline queue was last swept. */
  abandoned = 0;
  readonly #lane: Lane;
  /** One for each node of a Cluster, so that a silent node holds up no other. */
  readonly #nodeLanes = new Map<string, Lane>();

  constructor(client: Client, connection: Client) {
    this.client = client;
    this.connection = connection;
    this.settings = settingsOf(client);
    this.#lane = new Lane(connection);
  }

  get isShared(): boolean {
    return this.connection === this.client;
  }

  laneFor(commands: Command[]): Lane {
    const { connection } = this;
    if (!isCluster(connection)) return this.#lane;
    const slot = commands.find((command) => command.getSlot() !== null)?.getSlot();
    const node = connection.slots[slot ?? -1]?.[0];
    if (!node) return this.#lane;
    let lane = this.#nodeLanes.get(node);
    if (!lane) this.#nodeLanes.set(node, (lane = new Lane(connection)));
    return lane;
  }

  resetLanes(): void {
    for (const lane of [this.#lane, ...this.#nodeLanes.values()]) lane.reset();
  }
}

const routes = new WeakMap<RedisClient, Route>();

/** The route over the user's own connection. */
export function sharedRoute(redis: RedisClient): Route {
  const known = routes.get(redis);
  if (known) return known;
  const client = asClient(redis);
  const route = new Route(client, client);
  for (const event of ['ready', 'end']) client.on(event, () => route.resetLanes());
  routes.set(redis, route);
  return route;
}
