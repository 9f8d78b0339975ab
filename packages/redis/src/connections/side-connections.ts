// Prevents side connections from outliving their client, or from staying on a server that the
// client has moved away from. This file listens to the client's events, and retires or closes them.
import { background, type CancelContext, type Context, onDone, withCancel } from '@ctx/core';
import { ignore } from '@ctx/internals';
import type { RedisOptions } from 'ioredis';
import { connectionClosed, DEMOTED, UNBLOCKED } from '../driver/errors.ts';
import { type Client, isClosed, isCluster } from '../driver/ioredis.ts';
import { settingsOf } from '../driver/settings.ts';
import { runDetached } from '../support/detached.ts';
import { ClientCommandSupport } from './client-command-support.ts';
import { Connection, peerOf, ServerFullError } from './connection.ts';
import { Pool } from './pool.ts';
import type { Target } from './target.ts';
import { Unblocker } from './unblocker.ts';

/**
 * A connection that blocks or subscribes waits on purpose, so ioredis must not time it. Its user
 * applies the client's timeouts to overdue replies instead.
 */
const NO_TIMEOUTS = {
  commandTimeout: undefined,
  socketTimeout: undefined,
} as unknown as RedisOptions;
/** This package expects that these commands may be denied, and gets by without them. */
const OPTIONAL_COMMANDS = new Set([
  'client',
  'exists',
  'info',
  'ping',
  'publish',
  'unwatch',
  'xrevrange',
]);
/** A last attempt takes only a round trip, so a few connections serve many calls. */
const LAST_ATTEMPT_CONNECTIONS = 4;
/** What `reconnectOnError` returns to have the failed command sent again. */
const RECONNECT_AND_RESEND = 2;
/** `watch` keeps the client's timeouts, since none of its commands waits on purpose. */
const CLIENT_TIMEOUTS: RedisOptions = {};
const CLOSE_POLL_MS = 100;

const byClient = new WeakMap<Client, SideConnections>();

/** All the connections that this package keeps beside one client. */
export class SideConnections {
  readonly client: Client;
  /** Ends when the client is closed. */
  readonly lifetime: CancelContext = withCancel(background);
  readonly unblocker: Unblocker;
  readonly blockingPool: Pool;
  /** `watch` has its own pool, so that long-blocked consumers cannot starve transactions. */
  readonly watchPool: Pool;
  /** Gives a last attempt to the commands whose time ran out while `blockingPool` was full. */
  readonly lastAttemptPool: Pool;
  readonly #pools: Pool[];
  readonly #connections = new Set<Connection>();
  readonly #clientCommandSupport = new ClientCommandSupport();
  #closePoll: NodeJS.Timeout | undefined;

  readonly #listeners = Object.entries({
    end: () => this.#close(),
    ready: () => this.#onReady(),
    reconnecting: () => this.#onOutage(),
  });

  private constructor(client: Client) {
    this.client = client;
    const open = (target: Target): Connection => this.open(target);
    const settings = settingsOf(client);
    const limit = (): number => settings.maxBlocking;
    this.unblocker = new Unblocker(open);
    this.blockingPool = new Pool(limit, open, (idle) => this.unblocker.prepare(idle));
    this.watchPool = new Pool(limit, (target) => this.open(target, CLIENT_TIMEOUTS), ignore);
    this.lastAttemptPool = new Pool(
      () => Math.min(limit(), LAST_ATTEMPT_CONNECTIONS),
      open,
      ignore,
    );
    this.#pools = [this.blockingPool, this.watchPool, this.lastAttemptPool];
    for (const [event, listener] of this.#listeners) client.on(event, listener);
    if (client.status === 'reconnecting') this.#onOutage();
  }

  /** Throws if the client is closed. A client that connects again gets new side connections. */
  static of(client: Client): SideConnections {
    if (isClosed(client)) throw connectionClosed();
    let side = byClient.get(client);
    if (!side) byClient.set(client, (side = runDetached(() => new SideConnections(client))));
    return side;
  }

  open(target: Target, options: RedisOptions = NO_TIMEOUTS): Connection {
    const reconnectOnError = (error: Error): false => {
      this.#onErrorReply(connection, error);
      return false;
    };
    const connection = runDetached(
      () => new Connection(target, { ...options, reconnectOnError }, this.#clientCommandSupport),
    );
    this.#connections.add(connection);
    void connection.closed.then(() => this.#connections.delete(connection));
    connection.opened.catch((error: unknown) => {
      if (error instanceof ServerFullError) for (const pool of this.#pools) pool.onServerFull();
    });
    return connection;
  }

  /** Runs `task` under a context that also ends when the client closes, or when the task is over. */
  async run<T>(ctx: Context, task: (ctx: Context) => Promise<T>): Promise<T> {
    const scope = withCancel(ctx);
    const stop = onDone(this.lifetime, () => scope.cancel(connectionClosed()));
    try {
      return await task(scope);
    } catch (error) {
      throw error && error === scope.err && error !== ctx.err ? connectionClosed() : error;
    } finally {
      stop();
      scope.cancel();
    }
  }

  /** Does for a side connection what `reconnectOnError` would have done for the client's own. */
  #onErrorReply(connection: Connection, error: Error & { command?: { name: string } }): void {
    const isExpected =
      OPTIONAL_COMMANDS.has(error.command?.name ?? '') || UNBLOCKED.test(error.message);
    if (isExpected || !connection.isOpen) return;
    const { client } = this;
    const decision = connection.target.template.options.reconnectOnError?.(error);
    if (decision === RECONNECT_AND_RESEND) connection.wantsResend = true;
    if (connection.isRetired || !(decision || DEMOTED.test(error.message))) return;
    if (isCluster(client)) {
      connection.isRetired = true;
      return;
    }
    this.#retireAll();
    if (decision && client.status === 'ready') client.disconnect(true);
  }

  #retireAll(): void {
    for (const connection of this.#connections) connection.isRetired = true;
    for (const pool of this.#pools) pool.dropIdle();
    this.unblocker.stopSharingControls();
  }

  #onOutage(): void {
    // Whatever disconnected the client may have silently broken the side connections too.
    this.#retireAll();
    // ioredis 5 emits nothing if it is closed between two attempts to reconnect, so we poll.
    this.#closePoll ??= setInterval(
      () => isClosed(this.client) && this.#close(),
      CLOSE_POLL_MS,
    ).unref();
  }

  #onReady(): void {
    clearInterval(this.#closePoll);
    this.#closePoll = undefined;
    const { client } = this;
    const followsMaster =
      !isCluster(client) && client.options.sentinels && client.options.role === 'master';
    for (const connection of this.#connections) {
      if (!connection.isRetired || !connection.peer) continue;
      // Nothing more will be pushed to the old master, and that server may never tell us so.
      if (followsMaster && connection.peer !== peerOf(client)) connection.destroy();
      else connection.onClientReconnect();
    }
  }

  /**
   * Closes what is idle or still opening. A connection in use is closed by its user, who first
   * waits for the reply.
   */
  #close(): void {
    byClient.delete(this.client);
    clearInterval(this.#closePoll);
    for (const [event, listener] of this.#listeners) this.client.off(event, listener);
    for (const pool of this.#pools) pool.close();
    for (const connection of this.#connections) if (!connection.peer) connection.destroy();
    this.lifetime.cancel();
  }
}
