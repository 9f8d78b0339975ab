import { background, type CancelContext, type Context, onDone, withCancel } from '@ctx/core';
import type { RedisOptions } from 'ioredis';
import { connectionClosed, DEMOTED, ignore, UNBLOCKED } from '../driver/errors.ts';
import { type Client, isClosed, isCluster } from '../driver/ioredis.ts';
import { settingsOf } from '../driver/settings.ts';
import { runDetached } from '../support/detached.ts';
import { ClientCommandSupport } from './client-command-support.ts';
import { Connection, peerOf, ServerFullError } from './connection.ts';
import { Pool } from './pool.ts';
import type { Target } from './target.ts';
import { Unblocker } from './unblocker.ts';

/** For connections that wait on purpose. Their users apply these limits to overdue replies. */
const NO_TIMEOUTS = {
  commandTimeout: undefined,
  socketTimeout: undefined,
} as unknown as RedisOptions;
/** Commands whose refusal this package expects, and gets by without. */
const OPTIONAL_COMMANDS = new Set([
  'client',
  'exists',
  'info',
  'ping',
  'publish',
  'unwatch',
  'xrevrange',
]);
/** Each use takes a round trip, so a few serve many. */
const LAST_ATTEMPT_CONNECTIONS = 4;

const byClient = new WeakMap<Client, SideConnections>();

/** The connections that this package keeps beside one client. They follow it, and close with it. */
export class SideConnections {
  readonly client: Client;
  /** Ends when the client is closed. */
  readonly lifetime: CancelContext = withCancel(background);
  readonly unblocker: Unblocker;
  readonly blockingPool: Pool;
  /** Apart, so that consumers that block for hours cannot starve transactions. */
  readonly watchPool: Pool;
  /** For a last look by the commands whose time ran out while `blockingPool` was full. */
  readonly lastAttemptPool: Pool;
  readonly #pools: Pool[];
  readonly #connections = new Set<Connection>();
  readonly #clientCommandSupport = new ClientCommandSupport();
  #closeCheck: NodeJS.Timeout | undefined;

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
    this.watchPool = new Pool(limit, (target) => this.open(target, {}), ignore);
    this.lastAttemptPool = new Pool(
      () => Math.min(limit(), LAST_ATTEMPT_CONNECTIONS),
      open,
      ignore,
    );
    this.#pools = [this.blockingPool, this.watchPool, this.lastAttemptPool];
    for (const [event, listener] of this.#listeners) client.on(event, listener);
    if (client.status === 'reconnecting') this.#onOutage();
  }

  /** Throws if the client is closed. One that connects again gets new side connections. */
  static of(client: Client): SideConnections {
    if (isClosed(client)) throw connectionClosed();
    let side = byClient.get(client);
    if (!side) byClient.set(client, (side = runDetached(() => new SideConnections(client))));
    return side;
  }

  open(target: Target, options: RedisOptions = NO_TIMEOUTS): Connection {
    const reconnectOnError = (error: Error): false => {
      this.#onRefusal(connection, error);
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
  #onRefusal(connection: Connection, error: Error & { command?: { name: string } }): void {
    const isOwn = OPTIONAL_COMMANDS.has(error.command?.name ?? '') || UNBLOCKED.test(error.message);
    if (isOwn || !connection.isOpen) return;
    const { client } = this;
    const reply = connection.target.template.options.reconnectOnError?.(error);
    if (reply === 2) connection.wantsResend = true;
    if (connection.isRetired || !(reply || DEMOTED.test(error.message))) return;
    if (isCluster(client)) {
      connection.isRetired = true;
      return;
    }
    this.#retireAll();
    if (reply && client.status === 'ready') client.disconnect(true);
  }

  #retireAll(): void {
    for (const connection of this.#connections) connection.isRetired = true;
    for (const pool of this.#pools) pool.dropIdle();
    this.unblocker.stopSharingControls();
  }

  #onOutage(): void {
    // What cut the client off may have silently cut these too.
    this.#retireAll();
    this.#closeCheck ??= setInterval(() => isClosed(this.client) && this.#close(), 100).unref();
  }

  #onReady(): void {
    clearInterval(this.#closeCheck);
    this.#closeCheck = undefined;
    const { client } = this;
    const followsMaster =
      !isCluster(client) && client.options.sentinels && client.options.role === 'master';
    for (const connection of this.#connections) {
      if (!connection.isRetired || !connection.peer) continue;
      // Nothing more will be pushed to the old master, which may never say so.
      if (followsMaster && connection.peer !== peerOf(client)) connection.destroy();
      else connection.onClientReconnect();
    }
  }

  /** Connections in use are closed by their users, who first get the server's verdict. */
  #close(): void {
    byClient.delete(this.client);
    clearInterval(this.#closeCheck);
    for (const [event, listener] of this.#listeners) this.client.off(event, listener);
    for (const pool of this.#pools) pool.close();
    for (const connection of this.#connections) if (!connection.peer) connection.destroy();
    this.lifetime.cancel();
  }
}
