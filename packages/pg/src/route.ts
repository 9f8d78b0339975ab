import type { Context } from '@ctx/core';
import type { Pool } from 'pg';
import { checkOut } from './pool/checkout.ts';
import type { Db, TxLike } from './db.ts';
import { isClient, isPool } from './driver/client.ts';
import { Job } from './connection/task.ts';
import { Lane } from './lease/lease.ts';
import { Session } from './connection/connection.ts';
import { Control } from './statement/statement.ts';

/** The pool or lane behind one of our handles, or else `db` itself. */
export function unwrap(db: Db): unknown {
  return (db as TxLike | undefined)?.['~target'] ?? db;
}

/** Where the jobs of `db` go. Throws for anything that is not a database. */
export function targetOf(db: Db): Pool | Lane {
  const target = unwrap(db);
  if (isPool(target)) return target;
  if (target !== db) return target as Lane;
  if (isClient(target)) return Session.of(target).root;
  throw new TypeError('expected a pg.Pool, a pg.Client or a Tx as the second argument');
}

export function poolOf(db: Db): Pool {
  const target = unwrap(db);
  if (!isPool(target)) throw new TypeError('expected a pg.Pool as the second argument');
  return target;
}

export function dispatch(target: Pool | Lane, job: Job): void {
  if (isPool(target)) checkOut(target, job);
  else target.submit(job);
}

/** Waits for the connection, and then holds it as a lane of its own. */
class Turn extends Job {
  readonly #resolve: (lane: Lane) => void;
  readonly #reject: (error: unknown) => void;
  #lane: Lane | undefined;

  constructor(ctx: Context, resolve: (lane: Lane) => void, reject: (error: unknown) => void) {
    super(ctx);
    this.#resolve = resolve;
    this.#reject = reject;
  }

  get pending(): boolean {
    return this.#lane?.held === true;
  }

  start(parent: Lane): void {
    this.watch();
    this.#lane = new Lane(parent.session, parent, this);
    this.#resolve(this.#lane);
  }

  refuse(reason: unknown): void {
    this.unwatch();
    this.#reject(reason);
  }

  protected interrupt(reason: Error): void {
    this.#lane?.fail(reason);
  }
}

/** Takes a connection of `target` for the caller alone, who must release it. It fails when `ctx` ends. */
export function openLane(ctx: Context, target: Pool | Lane): Promise<Lane> {
  return new Promise((resolve, reject) => {
    if (ctx.err) return reject(ctx.err);
    // An empty statement tells whether the client's owner has a transaction open.
    if (!isPool(target) && !target.session.status) {
      const probe = new Control(ctx, ';');
      probe.promise.catch(() => {});
      target.submit(probe);
    }
    dispatch(target, new Turn(ctx, resolve, reject));
  });
}
