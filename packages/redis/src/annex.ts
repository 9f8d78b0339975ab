import { background, type CancelContext, type Context, onDone, withCancel } from '@ctx/core';
import type { Redis } from 'ioredis';
import { build, type Client, isClosed, isCluster } from './driver.ts';
import { connectionClosed, ignore, unlessRefused } from './errors.ts';
import { Link, peerOf, type Target } from './link.ts';
import { Operation } from './operation.ts';
import { Pool } from './pool.ts';
import { sharedRoute } from './route.ts';
import { settingsOf } from './settings.ts';
import { Unblocker } from './unblocker.ts';

const annexes = new WeakMap<Client, Annex>();

/** The connections that this package keeps beside one client. They close when that client does. */
export class Annex {
  readonly client: Client;
  /** Ends when the client is closed. */
  readonly lifetime: CancelContext = withCancel(background);
  readonly unblocker: Unblocker;
  readonly blockingPool: Pool;
  /** Apart, so that consumers that block for hours cannot starve transactions. */
  readonly watchPool: Pool;
  readonly #links = new Set<Link>();
  #closeCheck: NodeJS.Timeout | undefined;

  readonly #listeners = Object.entries({
    end: () => this.#close(),
    ready: () => this.#followFailover(),
    reconnecting: () => this.#onOutage(),
  });

  private constructor(client: Client) {
    this.client = client;
    const open = (target: Target): Link => this.open(target);
    const settings = settingsOf(client);
    this.unblocker = new Unblocker(open);
    this.blockingPool = new Pool(settings, open, (link) => this.unblocker.prepare(link));
    this.watchPool = new Pool(settings, open, ignore);
    for (const [event, listener] of this.#listeners) client.on(event, listener);
    if (client.status === 'reconnecting') this.#onOutage();
  }

  /** Throws if the client is closed. One that connects again gets a new annex. */
  static of(client: Client): Annex {
    if (isClosed(client)) throw connectionClosed();
    let annex = annexes.get(client);
    if (!annex) annexes.set(client, (annex = new Annex(client)));
    return annex;
  }

  open(target: Target): Link {
    const link = new Link(target);
    this.#links.add(link);
    void link.closed.then(() => this.#links.delete(link));
    return link;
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
    for (const link of this.#links) if (link.peer && link.peer !== master) link.destroy();
  }

  /** Connections in use are closed by their users, who first get the server's verdict. */
  #close(): void {
    annexes.delete(this.client);
    clearInterval(this.#closeCheck);
    for (const [event, listener] of this.#listeners) this.client.off(event, listener);
    this.blockingPool.close();
    this.watchPool.close();
    for (const link of this.#links) if (!link.peer) link.destroy();
    this.lifetime.cancel();
  }
}
