import { background, type CancelContext, type Context, onDone, withCancel } from '@ctx/core';
import type { Redis } from 'ioredis';
import { Operation } from '../commands/operation.ts';
import { sharedRoute } from '../commands/route.ts';
import { connectionClosed, ignore, unlessRefused } from '../driver/errors.ts';
import { build, type Client, isClosed, isCluster } from '../driver/ioredis.ts';
import { settingsOf } from '../driver/settings.ts';
import { Connection, peerOf, type Target } from './connection.ts';
import { Pool } from './pool.ts';
import { Unblocker } from './unblocker.ts';

const byClient = new WeakMap<Client, SideConnections>();

/** The connections that this package keeps beside one client. They close when that client does. */
export class SideConnections {
  readonly client: Client;
  /** Ends when the client is closed. */
  readonly lifetime: CancelContext = withCancel(background);
  readonly unblocker: Unblocker;
  readonly blockingPool: Pool;
  /** Apart, so that consumers that block for hours cannot starve transactions. */
  readonly watchPool: Pool;
  readonly #connections = new Set<Connection>();
  #closeCheck: NodeJS.Timeout | undefined;

  readonly #listeners = Object.entries({
    end: () => this.#close(),
    ready: () => this.#followFailover(),
    reconnecting: () => this.#onOutage(),
  });

  private constructor(client: Client) {
    this.client = client;
    const open = (target: Target): Connection => this.open(target);
    const settings = settingsOf(client);
    this.unblocker = new Unblocker(open);
    this.blockingPool = new Pool(settings, open, (connection) =>
      this.unblocker.prepare(connection),
    );
    this.watchPool = new Pool(settings, open, ignore);
    for (const [event, listener] of this.#listeners) client.on(event, listener);
    if (client.status === 'reconnecting') this.#onOutage();
  }

  /** Throws if the client is closed. One that connects again gets a new side. */
  static of(client: Client): SideConnections {
    if (isClosed(client)) throw connectionClosed();
    let side = byClient.get(client);
    if (!side) byClient.set(client, (side = new SideConnections(client)));
    return side;
  }

  open(target: Target): Connection {
    const connection = new Connection(target);
    this.#connections.add(connection);
    void connection.closed.then(() => this.#connections.delete(connection));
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

  /**
   * Resolves when the client has answered all that it was sent before. In an outage it waits or
   * fails as the client's options say.
   */
  ping(ctx: Context): Promise<unknown> {
    const operation = new Operation(ctx, sharedRoute(this.client));
    build(this.client, 'ping', [], operation);
    // A refusal is an answer too.
    return operation.start().catch(unlessRefused);
  }

  #onOutage(): void {
    // What cut the client off may have silently cut these too.
    this.blockingPool.dropIdle();
    this.watchPool.dropIdle();
    this.#closeCheck ??= setInterval(() => isClosed(this.client) && this.#close(), 100).unref();
  }

  #followFailover(): void {
    clearInterval(this.#closeCheck);
    this.#closeCheck = undefined;
    const { client } = this;
    if (isCluster(client) || !client.options.sentinels || client.options.role !== 'master') return;
    // Nothing more will be pushed to the old master, which may never say so.
    const master = peerOf(client as Redis);
    for (const connection of this.#connections)
      if (connection.peer && connection.peer !== master) connection.destroy();
  }

  /** Connections in use are closed by their users, who first get the server's verdict. */
  #close(): void {
    byClient.delete(this.client);
    clearInterval(this.#closeCheck);
    for (const [event, listener] of this.#listeners) this.client.off(event, listener);
    this.blockingPool.close();
    this.watchPool.close();
    for (const connection of this.#connections) if (!connection.peer) connection.destroy();
    this.lifetime.cancel();
  }
}
