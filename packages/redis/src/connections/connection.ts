import type { Redis, RedisOptions } from 'ioredis';
import { buildCommand } from '../driver/build.ts';
import { connectionClosed, ignore, isReplyError } from '../driver/errors.ts';
import { isWritable, sendUntraced } from '../driver/ioredis.ts';
import { afterLastRead } from '../support/waiting.ts';
import type { ClientCommandSupport } from './client-command-support.ts';
import { isAuthError, OtherUserError, type User, userIn } from './login.ts';
import { isServerFull } from './server-info.ts';
import type { Target } from './target.ts';
import { ReplyTimeoutError, replyTimeout } from './timeouts.ts';

/** Whatever would let a connection reconnect, resend or change a command. */
const SINGLE_SOCKET_OPTIONS = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: null,
  failoverDetector: false,
  maintNotifications: 'disabled',
  autoResendUnfulfilledCommands: false,
  enableOfflineQueue: true,
  enableAutoPipelining: false,
  blockingTimeout: undefined,
  disconnectTimeout: 0,
  // The user's client builds the commands, and has put its prefix on their keys.
  keyPrefix: '',
} as unknown as RedisOptions;

const MAX_CLIENTS_REPLY = '-ERR max number of clients';

export class ServerFullError extends Error {}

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
  /** Its reply to CLIENT INFO, or the refusal. Undefined if it did not ask. */
  info: unknown;
  /** Whether it may lead to the wrong server, and must not be lent out again. */
  isRetired = false;
  /** Whether `reconnectOnError` has asked that what failed on it be sent again. */
  wantsResend = false;
  /** Set by its present user, to hear that the client has reconnected and this may be cut off. */
  onClientReconnect: () => void = ignore;
  readonly #clientCommandSupport: ClientCommandSupport;
  /** `lost` if the other end closed it. */
  #state: 'live' | 'closed' | 'lost' = 'live';
  #failure: unknown;
  #sawMaxClientsReply = false;
  #resolveClosed: () => void = ignore;

  constructor(target: Target, options: RedisOptions, clientCommandSupport: ClientCommandSupport) {
    this.target = target;
    this.#clientCommandSupport = clientCommandSupport;
    const redis = target.template.duplicate({
      ...target.options,
      ...SINGLE_SOCKET_OPTIONS,
      ...options,
    }) as Redis;
    this.redis = redis;
    this.closed = new Promise((resolve) => (this.#resolveClosed = resolve));
    redis.on('error', (error) => (this.#failure ??= error));
    redis.once('end', () => this.#close('lost'));
    redis.once('connect', () => {
      redis.stream.once(
        'data',
        (chunk: Buffer) => (this.#sawMaxClientsReply = chunk.indexOf(MAX_CLIENTS_REPLY) === 0),
      );
    });
    const lost = this.closed.then(() => Promise.reject(connectionClosed()));
    this.opened = this.withConnectTimeout(Promise.race([this.#open(), lost])).catch(
      async (error: unknown) => {
        this.destroy();
        throw await this.#explain(error);
      },
    );
  }

  get isOpen(): boolean {
    return this.#state === 'live' && isWritable(this.redis);
  }

  get user(): User {
    return userIn(this.info);
  }

  /** How long a reply may be overdue. */
  get replyTimeout(): number {
    return replyTimeout(this.target.template);
  }

  /** Sends a command that the user did not ask for. */
  send(name: string, ...args: unknown[]): Promise<unknown> {
    const command = buildCommand(this.redis, 'call', [name, args]);
    sendUntraced(this.redis, command);
    return command.promise;
  }

  /** Sends a subcommand of CLIENT. Gives its reply or refusal, or undefined if it is not safe to. */
  async sendClientCommand(subcommand: string, ...args: unknown[]): Promise<unknown> {
    if (!this.#clientCommandSupport.isSafe(subcommand)) return undefined;
    if (!this.isOpen) throw connectionClosed();
    const reply = await this.send('client', subcommand, ...args).catch((error: unknown) => {
      if (isReplyError(error)) return error;
      if (this.#state !== 'closed') this.#clientCommandSupport.onHangUp(subcommand);
      throw error;
    });
    this.#clientCommandSupport.onReply(subcommand);
    return reply;
  }

  /** Closes the connection if `step`, a part of setting it up, outlasts the client's timeouts. */
  withConnectTimeout<T>(step: Promise<T>): Promise<T> {
    const limit = Math.min(this.redis.options.connectTimeout || 10_000, this.replyTimeout);
    const stop = afterLastRead(limit, () => {
      this.#failure ??= new ReplyTimeoutError(limit);
      this.destroy();
    });
    return step.finally(stop);
  }

  /** Closes it at once. Commands that await a reply are rejected. */
  destroy(): void {
    this.#close('closed');
  }

  #close(state: 'closed' | 'lost'): void {
    if (this.#state !== 'live') return;
    this.#state = state;
    if (this.redis.status !== 'end') this.redis.disconnect();
    this.redis.stream?.destroy();
    this.#resolveClosed();
  }

  async #open(): Promise<void> {
    await this.redis.connect();
    const peer = peerOf(this.redis);
    this.info = await this.sendClientCommand('info');
    const greeting = this.info ?? (await this.send('ping').catch((error: unknown) => error));
    const hasReplied = !(greeting instanceof Error) || isReplyError(greeting);
    if (!hasReplied || isAuthError(greeting)) throw greeting;
    this.peer = peer;
  }

  /** Why it could not be opened. */
  async #explain(error: unknown): Promise<unknown> {
    const cause = this.#failure ?? error;
    if (isAuthError(cause)) return new OtherUserError(cause);
    if (cause instanceof ReplyTimeoutError) return cause;
    // A full server says so and hangs up, but its words can be lost, and always are under TLS.
    if (!this.#sawMaxClientsReply && !(await isServerFull(this.target.template))) return cause;
    const problem = 'Redis refused another connection: max number of clients reached';
    return new ServerFullError(`${problem}, so raise its maxclients or lower maxBlocking`, {
      cause,
    });
  }
}
