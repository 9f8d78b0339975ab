import type { Redis, RedisOptions } from 'ioredis';
import { connectionClosed, ignore } from '../driver/errors.ts';

/** A server and database, and the client whose options reach them. */
export interface Target {
  /** Equal for targets whose connections are interchangeable. */
  readonly key: string;
  readonly template: Redis;
  readonly options: RedisOptions;
}

/** Whatever would let a connection reconnect, resend, time out or change a command. */
const EXCLUSIVE = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: null,
  reconnectOnError: null,
  failoverDetector: false,
  maintNotifications: 'disabled',
  autoResendUnfulfilledCommands: false,
  enableOfflineQueue: true,
  enableAutoPipelining: false,
  commandTimeout: undefined,
  blockingTimeout: undefined,
  socketTimeout: undefined,
  disconnectTimeout: 0,
  // The user's client builds the commands, and has put its prefix on their keys.
  keyPrefix: '',
} as unknown as RedisOptions;

/** The address that a connection reached. */
export function peerOf({ stream }: Redis): string {
  return `${stream.remoteAddress}:${stream.remotePort}`;
}

/**
 * A connection of this package's own. It is one socket for life, so its client id, WATCH and
 * subscriptions cannot change unnoticed.
 */
export class Connection {
  readonly target: Target;
  readonly redis: Redis;
  /** Rejects with the reason if it cannot connect. */
  readonly opened: Promise<void>;
  readonly closed: Promise<void>;
  /** Set once it is open. */
  peer: string | undefined;
  #state: 'live' | 'closed' = 'live';
  #announceClosed: () => void = ignore;

  constructor(target: Target) {
    this.target = target;
    const redis = target.template.duplicate({ ...target.options, ...EXCLUSIVE }) as Redis;
    this.redis = redis;
    this.closed = new Promise((resolve) => (this.#announceClosed = resolve));
    let failure: unknown;
    redis.on('error', (error) => (failure ??= error));
    redis.once('end', () => this.destroy());
    const lost = this.closed.then(() => Promise.reject(connectionClosed()));
    this.opened = this.promptly(Promise.race([redis.connect(), lost])).then(
      () => void (this.peer = peerOf(redis)),
      (error: unknown) => {
        this.destroy();
        throw failure ?? error;
      },
    );
  }

  get isOpen(): boolean {
    return this.#state === 'live' && this.redis.status === 'ready' && this.redis.stream.writable;
  }

  /** Closes the connection if `step`, a part of setting it up, outlasts the connect timeout. */
  promptly<T>(step: Promise<T>): Promise<T> {
    const limit = this.redis.options.connectTimeout || 10_000;
    const timer = setTimeout(() => this.destroy(), limit).unref();
    return step.finally(() => clearTimeout(timer));
  }

  /** Closes it at once. Commands that await a reply are rejected. */
  destroy(): void {
    if (this.#state === 'closed') return;
    this.#state = 'closed';
    if (this.redis.status !== 'end') this.redis.disconnect();
    this.redis.stream?.destroy();
    this.#announceClosed();
  }
}
