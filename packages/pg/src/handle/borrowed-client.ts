// The client that `connect()` on a bound pool returns.
//
// With plain pg, a client that is never released keeps its pool slot for ever, and cancellation makes
// that likely: Drizzle never releases a client whose BEGIN failed, and a callback can sleep for ever.
// So this client goes back to the pool by itself when its context ends or its connection breaks.
import { background, type Context } from '@ctx/core';
import { type ContextSource, ignore, resolveContext } from '@ctx/internals';
import type { Client, Pool, PoolClient } from 'pg';
import { hasStateAfterRollback } from '../connection/cleanup-plan.ts';
import type { Connection } from '../connection/connection.ts';
import type { Turn } from '../connection/task.ts';
import { createCutReporter } from '../diagnostics.ts';
import { acquire, borrow } from '../dispatch.ts';
import { Lease } from '../lease/lease.ts';
import { Stream } from '../statement/stream.ts';
import { Attachments } from './attachments.ts';
import { callBack } from './call-forms.ts';
import { ClientMembers, fixedRouter, type Router } from './client.ts';
import { CurrentRouter, type SharedClient } from './current-router.ts';
import { overlay } from './overlay.ts';

/**
 * Borrows a client of `pool`. If `source` is a context, the client lasts as long as that does. If it
 * is a function, the client can serve many requests: see `LongLivedClient`.
 */
export async function borrowClient(source: ContextSource, pool: Pool): Promise<PoolClient> {
  const ctx = resolveContext(source);
  if (ctx.err) throw ctx.err;
  const lease = await borrow(pool, new ConnectLease(ctx), createCutReporter(ctx, 'connect'));
  const client = lease.connection?.client as PoolClient;
  const members =
    typeof source === 'function' ? longLivedMembers(source, pool, lease) : fixedMembers(lease);
  return overlay(client, members);
}

function fixedMembers(lease: Lease): BorrowedMembers {
  lease.releaseOnFailure();
  const attachments = new Attachments(lease);
  const leased = { queue: lease, attachments };
  return new BorrowedMembers(fixedRouter(lease.ctx, lease), leased, (destroy) => {
    attachments.onUserRelease();
    releaseAsPgDoes(lease, destroy);
  });
}

function longLivedMembers(source: ContextSource, pool: Pool, lease: Lease): BorrowedMembers {
  const client = new LongLivedClient(pool, lease);
  // The lease can fail just before it is detached from its context. A caller that kept such a client
  // could never use it.
  if (lease.failure) throw lease.failure;
  const router = new CurrentRouter(source, client);
  return new BorrowedMembers(router, client, (destroy) => {
    router.close();
    client.release(destroy);
  });
}

/** A lease whose holder called `connect()`, which the clean-up needs to know. */
class ConnectLease extends Lease {
  override start(connection: Connection, turn: Turn): void {
    connection.history?.onLentByConnect();
    super.start(connection, turn);
  }
}

/**
 * Implements `client.release(destroy)`. As in pg, queries that are under way finish first, unless
 * `destroy` is truthy. A stream that waits for its user would never finish, so that is stopped.
 */
function releaseAsPgDoes(lease: Lease, destroy: unknown): void {
  const { connection } = lease;
  const running = lease.isOpen ? connection?.running : undefined;
  if (destroy && lease.isOpen && connection?.history) {
    const error = destroy instanceof Error ? destroy : new Error('the client has been released');
    connection.history.onReleasedWithError(error);
    // Closing a connection does not stop its query. If one runs, it is cancelled below, and the
    // lease's clean-up closes the connection afterwards.
    if (!running) connection.close(error);
  }
  if (running && (destroy || (running instanceof Stream && running.isAwaitingUser))) {
    lease.fail(new Error('the client was released before this query had finished'));
  }
  lease.releaseWhenDone();
}

/** Stands in for any lease that was handed back without a failure, so that it can be collected. */
const RELEASED_LEASE = /* @__PURE__ */ (() => {
  const lease = new Lease(background);
  lease.releaseWhenDone();
  return lease;
})();

interface LeasedClient {
  /** The present lease. */
  readonly queue: Lease;
  readonly attachments: Attachments;
}

/**
 * A client from `bind(current, pool)`. We cannot tell whether its user keeps it for one request or
 * for many. So it outlives the context that borrowed it, but frees its pool slot at the moments when
 * an ORM may forget it, and takes a new slot if it is used after all.
 *
 *   holding ──a transaction, or a call of the borrowing request, is cancelled──▶ returned
 *   holding ◀──────────────────────a call on a live context───────────────────── returned
 *
 * `release` leads to `closed` from either state. So does that cancel, if the session may hold state.
 */
class LongLivedClient implements SharedClient, LeasedClient {
  readonly attachments: Attachments;
  readonly #pool: Pool;
  /** The context of the request that called `connect()`. */
  #borrowerContext: Context;
  #lastCallContext: Context;
  #lease: Lease;
  #state: 'holding' | 'returned' | 'closed' = 'holding';

  constructor(pool: Pool, lease: Lease) {
    this.#pool = pool;
    this.#lease = lease;
    this.attachments = new Attachments(lease);
    this.#borrowerContext = this.#lastCallContext = lease.ctx;
    lease.detachFromContext();
    lease.releaseOnFailure();
  }

  get queue(): Lease {
    return this.#lease;
  }

  onCall(ctx: Context): void {
    this.#lastCallContext = ctx;
    if (this.#state !== 'returned' || ctx.err) return;
    this.#state = 'holding';
    const lease = (this.#lease = new ConnectLease(background));
    lease.detachFromContext();
    lease.releaseOnFailure();
    // If this fails, the calls that wait in the lease report the error.
    acquire(this.#pool, lease).then(() => this.attachments.follow(lease), ignore);
  }

  /** Kysely never releases a client whose `onCreateConnection` or `onReserveConnection` failed. */
  onCallCancelled(err: Error): void {
    if (err === this.#borrowerContext.err) this.#freeSlot();
  }

  onTransactionFailed(): void {
    this.#freeSlot();
  }

  release(destroy: unknown): void {
    this.#state = 'closed';
    this.attachments.onUserRelease();
    if (this.#lastCallContext.err) this.#lease.markInterrupted();
    releaseAsPgDoes(this.#lease, destroy);
    if (this.#lease.client || this.#lease.failure) return;
    // Kysely keeps each client in a WeakMap, where all that it refers to stays in memory until a full
    // garbage collection. So we let go of the lease and the contexts.
    this.#lease = RELEASED_LEASE;
    this.#borrowerContext = this.#lastCallContext = background;
  }

  #freeSlot(): void {
    if (this.#state !== 'holding') return;
    const lease = this.#lease;
    // Another connection would lack what the user set up on this one, such as a `search_path`. It is
    // better that later queries fail than that they run without it.
    const history = lease.connection?.history;
    const isReplaceable = lease.isOpen && !(history && hasStateAfterRollback(history));
    this.#state = isReplaceable ? 'returned' : 'closed';
    lease.markInterrupted();
    lease.releaseWhenDone();
  }
}

/**
 * The connection can go back to the pool before the user knows. `end()` and `processID` must not
 * reach it then, since it may have another borrower, so they go through the present lease.
 */
class BorrowedMembers extends ClientMembers {
  readonly #leased: LeasedClient;

  constructor(router: Router, leased: LeasedClient, release: (destroy: unknown) => void) {
    super(router, leased.attachments, release);
    this.#leased = leased;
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
    return this.#leased.queue.client as (Client & { processID: number }) | undefined;
  }
}
