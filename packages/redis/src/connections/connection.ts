// Prevents a side connection from losing its state unnoticed. ioredis reconnects by itself, and a
// new socket has another client id, no WATCH and no subscriptions. So a side connection is one
// socket for life: once that closes, its user must open another.
import { ignore, setTimeoutAfterIo } from '@ctx/internals';
import type { Redis, RedisOptions } from 'ioredis';
import { buildCommand } from '../driver/build.ts';
import { connectionClosed, isReplyError } from '../driver/errors.ts';
import { isWritable, sendUntraced } from '../driver/ioredis.ts';
import type { ClientCommandSupport } from './client-command-support.ts';
import { isAuthError, OtherUserError, type User, userIn } from './login.ts';
import { isServerFull } from './server-info.ts';
import type { Target } from './target.ts';
import { ReplyTimeoutError, replyTimeout } from './timeouts.ts';

/** Turns off whatever would let ioredis reconnect, resend or change a command. */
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

const DEFAULT_CONNECT_TIMEOUT_MS = 10_000;
const MAX_CLIENTS_REPLY = '-ERR max number of clients';

export class ServerFullError extends Error {}

/** The address that a connection reached. */
export function peerOf({ stream }: Redis): string {
  return `${stream.remoteAddress}:${stream.remotePort}`;
}

/** A side connection: one that this package opens beside the client's own. */
export class Connection {
  readonly target: Target;
  readonly redis: Redis;
  /** Rejects with the reason if the connection cannot be opened. */
  readonly opened: Promise<void>;
  readonly closed: Promise<void>;
  /** The address of the server, set once the connection is open. */
  peer: string | undefined;
  /** The reply to CLIENT INFO, which may be an error. Undefined if that was not sent. */
  info: unknown;
  /** Whether the connection may lead to the wrong server, and so must not be checked out again. */
  isRetired = false;
  /** Whether `reconnectOnError` has asked that a command which failed here be sent again. */
  wantsResend = false;
  /**
   * Called when the client has reconnected, since the same outage may have silently broken this
   * connection. Whoever is using the connection sets this.
   */
  onClientReconnect: () => void = ignore;
  readonly #clientCommandSupport: ClientCommandSupport;
  /** The state is `closed` if we closed the connection, and `lost` if the other end did. */
  #state: 'live' | 'closed' | 'lost' = 'live';
  #firstError: unknown;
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
    redis.on('error', (error) => (this.#firstError ??= error));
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
        throw await this.#diagnoseOpenFailure(error);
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

  /**
   * Sends a subcommand of CLIENT, and resolves with its reply, even an error reply. Resolves with
   * undefined, having sent nothing, if a proxy might hang up on it.
   */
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
    const limit = Math.min(
      this.redis.options.connectTimeout || DEFAULT_CONNECT_TIMEOUT_MS,
      this.replyTimeout,
    );
    const timeout = setTimeoutAfterIo(limit, () => {
      this.#firstError ??= new ReplyTimeoutError(limit);
      this.destroy();
    });
    return step.finally(() => timeout.clear());
  }

  /** Closes the connection at once. Commands that await a reply are rejected. */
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
    const firstReply = this.info ?? (await this.send('ping').catch((error: unknown) => error));
    const hasReplied = !(firstReply instanceof Error) || isReplyError(firstReply);
    if (!hasReplied || isAuthError(firstReply)) throw firstReply;
    this.peer = peer;
  }

  /** Returns the error that best says why the connection could not be opened. */
  async #diagnoseOpenFailure(error: unknown): Promise<unknown> {
    const cause = this.#firstError ?? error;
    if (isAuthError(cause)) return new OtherUserError(cause);
    if (cause instanceof ReplyTimeoutError) return cause;
    // A full server says so and hangs up, but its message can be lost, and always is under TLS. So
    // we also ask over the client's own connection.
    if (!this.#sawMaxClientsReply && !(await isServerFull(this.target.template))) return cause;
    const problem = 'Redis refused another connection: max number of clients reached';
    return new ServerFullError(`${problem}, so raise its maxclients or lower maxBlocking`, {
      cause,
    });
  }
}
