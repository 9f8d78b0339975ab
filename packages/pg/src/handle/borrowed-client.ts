// What `connect()` on a bound pool returns.
import { background, type Context } from '@ctx/core';
import { type ContextSource, resolveContext } from '@ctx/internals';
import type { Client, Pool, PoolClient } from 'pg';
import { Call } from '../diagnostics.ts';
import { Lease } from '../lease/lease.ts';
import { acquire } from '../dispatch.ts';
import { Stream } from '../statement/stream.ts';
import { Attachments } from './attachments.ts';
import { callBack } from './call-forms.ts';
import { ClientMembers, fixedRouter, type Router } from './client.ts';
import { type Base, CurrentRouter } from './current-router.ts';
import { overlay } from './overlay.ts';

/** Takes a connection of `pool` for `call`, which is reported if its context ends first. */
export async function borrow<L extends Lease>(pool: Pool, lease: L, call: Call): Promise<L> {
  try {
    return await acquire(pool, lease);
  } catch (error) {
    call.reportIfCut('waiting for a connection', 'withdrawn');
    throw error;
  }
}

/** As in pg, whoever calls `connect` says at `release` whether the connection is to be closed. */
function leaseToKeep(ctx: Context): Lease {
  const lease = new Lease(ctx);
  lease.handlesFailures = true;
  return lease;
}

/** As in pg, queries that are under way finish. A stream that is left open never would. */
function release(lease: Lease, destroy: unknown): void {
  const { connection } = lease;
  const running = lease.open ? connection?.running : undefined;
  if (destroy && lease.open && connection?.sessionState) {
    const error = destroy instanceof Error ? destroy : new Error('the client has been released');
    // A query that runs is cancelled first: closing its connection would not stop it.
    connection.sessionState.unfit = error;
    lease.handlesFailures = false;
    if (!running) connection.close(error);
  }
  if (running && (destroy || (running instanceof Stream && running.awaitsUser))) {
    lease.fail(new Error('the client was released before this query had finished'));
  }
  lease.releaseWhenDone();
}

/** Stands for any lease that was handed back without a failure. */
const RELEASED = /* @__PURE__ */ (() => {
  const lease = new Lease(background);
  lease.releaseWhenDone();
  return lease;
})();

/**
 * The connection of a client that its user may keep for one request or for many. Its slot is given
 * back when a transaction, or a call of the request that borrowed it, is cut. It is taken again if
 * the client is used after that.
 */
class Kept implements Base {
  readonly attachments: Attachments;
  readonly #pool: Pool;
  #borrower: Context;
  #lease: Lease;
  #lastContext: Context;
  #state: 'holding' | 'given back' | 'closed' = 'holding';

  constructor(pool: Pool, lease: Lease) {
    this.#pool = pool;
    this.#lease = lease;
    this.attachments = new Attachments(lease);
    this.#borrower = this.#lastContext = lease.ctx;
    lease.untie();
    lease.onFail(() => lease.releaseWhenDone());
  }

  get queue(): Lease {
    return this.#lease;
  }

  onCall(ctx: Context): void {
    this.#lastContext = ctx;
    if (this.#state !== 'given back' || ctx.err) return;
    this.#state = 'holding';
    const lease = (this.#lease = leaseToKeep(background));
    lease.untie();
    lease.onFail(() => lease.releaseWhenDone());
    acquire(this.#pool, lease).then(
      () => this.attachments.follow(lease),
      () => {},
    );
  }

  /** Kysely never releases a client whose `onCreateConnection` or `onReserveConnection` failed. */
  onCallCut(err: Error): void {
    if (err === this.#borrower.err) this.onTransactionCut();
  }

  onTransactionCut(): void {
    if (this.#state !== 'holding') return;
    const lease = this.#lease;
    // Another connection would lack what was set up on this one, which its user must see closed.
    const replaceable = lease.open && !lease.connection?.sessionState?.mayRemain;
    this.#state = replaceable ? 'given back' : 'closed';
    lease.cutShort();
    lease.releaseWhenDone();
  }

  release(destroy: unknown): void {
    this.#state = 'closed';
    this.attachments.release();
    if (this.#lastContext.err) this.#lease.cutShort();
    release(this.#lease, destroy);
    if (this.#lease.client || this.#lease.failure) return;
    // Kysely keeps each client in a WeakMap, where all it refers to lasts until a full collection.
    this.#lease = RELEASED;
    this.#borrower = this.#lastContext = background;
  }
}

interface Holder {
  readonly queue: Lease;
  readonly attachments: Attachments;
}

/** A client can go back to the pool before its user knows, and must not then reach its next borrower. */
class BorrowedMembers extends ClientMembers {
  readonly #holder: Holder;

  constructor(router: Router, holder: Holder, release: (destroy: unknown) => void) {
    super(router, holder.attachments, release);
    this.#holder = holder;
  }

  get processID(): number | null {
    return this.#client?.processID ?? null;
  }

  get end(): (callback?: () => void) => Promise<void> | undefined {
    return (callback) => {
      const ended = this.#client?.end() ?? Promise.resolve();
      return callback ? callBack(ended, callback) : ended;
    };
  }

  get #client(): (Client & { processID: number }) | undefined {
    return this.#holder.queue.client as (Client & { processID: number }) | undefined;
  }
}

function fixedMembers(lease: Lease): BorrowedMembers {
  lease.onFail(() => lease.releaseWhenDone());
  const attachments = new Attachments(lease);
  const holder = { queue: lease, attachments };
  return new BorrowedMembers(fixedRouter(lease.ctx, lease), holder, (destroy) => {
    attachments.release();
    release(lease, destroy);
  });
}

function currentMembers(source: ContextSource, pool: Pool, lease: Lease): BorrowedMembers {
  const kept = new Kept(pool, lease);
  // It can fail in the moment before it is untied, and a caller that keeps it could never use it.
  if (lease.failure) throw lease.failure;
  const router = new CurrentRouter(source, kept);
  return new BorrowedMembers(router, kept, (destroy) => {
    router.close();
    kept.release(destroy);
  });
}

/**
 * Drizzle never releases a client whose BEGIN failed, and a callback can sleep for ever, so the
 * client goes back by itself when its context ends or its connection breaks. With a function as the
 * source, that is the context of a transaction on it.
 */
export async function borrowClient(source: ContextSource, pool: Pool): Promise<PoolClient> {
  const ctx = resolveContext(source);
  if (ctx.err) throw ctx.err;
  const lease = await borrow(pool, leaseToKeep(ctx), new Call(ctx, 'connect'));
  const client = lease.connection?.client as PoolClient;
  const members =
    typeof source === 'function' ? currentMembers(source, pool, lease) : fixedMembers(lease);
  return overlay(client, members);
}
