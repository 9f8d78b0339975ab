import type { Cluster, Redis, RedisCommander } from 'ioredis';

/** An ioredis `Redis` or `Cluster`, with any reply mapping. */
export interface RedisClient {
  readonly status: string;
  readonly isCluster: boolean;
  disconnect(): void;
}

type Stateful =
  | `${'' | 'p' | 's'}${'subscribe' | 'unsubscribe'}`
  | 'asking'
  | 'auth'
  | 'discard'
  | 'exec'
  | 'hello'
  | 'monitor'
  | 'psync'
  | 'quit'
  | 'readonly'
  | 'readwrite'
  | 'reset'
  | 'select'
  | 'sync'
  | 'unwatch'
  | 'watch';

type Offered =
  keyof RedisCommander | ForLibraries | 'pipeline' | 'multi' | `${string}scanStream` | ScanVariants;
type ForLibraries =
  | 'addBuiltinCommand'
  | 'defineCommand'
  | 'getBuiltinCommands'
  | 'isCluster'
  | 'options'
  | 'sendCommand'
  | 'status';
type ScanVariants = 'scanStream' | `${string}BufferStream`;

/**
 * The commands of `Client` under one context, with ioredis's own types. It has no events, no
 * connection management and no command that changes the connection's state.
 *
 * @example
 * const load = (cache: BoundRedis, id: string) => cache.get(`user:${id}`);
 */
export type BoundRedis<Client extends RedisClient = Redis> = Omit<
  Client,
  Exclude<keyof Redis | keyof Cluster, Offered> | Stateful | `${Stateful}Buffer`
>;

/** A published message: text decoded as UTF-8, or a Buffer for a `binary` subscription. */
export interface Message<Body extends string | Buffer = string> {
  readonly channel: string;
  readonly message: Body;
  /** The pattern that matched, from `psubscribe`. */
  readonly pattern?: string;
}

/** What may follow the names in `subscribe` and `psubscribe`. */
export interface SubscribeOptions<Binary extends boolean = boolean> {
  /** Whether each `message` is a Buffer, and not text. Default: false. */
  binary?: Binary | undefined;
  /** How many unread messages it holds before it fails. May be `Infinity`. Default: 10,000. */
  maxMessages?: number | undefined;
  /** The same for their size. Default: 32 MiB. */
  maxBytes?: number | undefined;
}

/** The messages of `subscribe` or `psubscribe`. */
export interface Subscription<Body extends string | Buffer = string>
  extends AsyncIterable<Message<Body>> {
  /**
   * Calls `callback` each time the subscription is back after losing its connection. What was
   * published in between is lost, so reload whatever the messages keep up to date.
   *
   * @returns A function that removes `callback`.
   */
  onGap(callback: () => void): () => void;
}
