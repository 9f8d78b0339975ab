import type { Context } from '@ctx/core';
import type { ClientBase, PoolClient } from 'pg';
import type { Queue } from '../dispatch.ts';
import type { Attachments, Listener } from './attachments.ts';
import { clientQuery, type Runner } from './call-forms.ts';
import { overlay } from './overlay.ts';
import { sendOrRollBack } from './rollback.ts';

/** Decides where, and under which context, each call on a client runs. */
export interface Router extends Runner {
  /** Where `query(ctx, client, …)` goes. */
  readonly queue: Queue;
}

/** Everything runs under one context. */
export function fixedRouter(ctx: Context, queue: Queue): Router {
  return { queue, run: (command) => sendOrRollBack(ctx, queue, command) };
}

const ATTACHMENTS: unique symbol = Symbol('attachments');

/**
 * What every view of a client replaces. ORMs take a view for each query, and a class costs far less
 * than an object literal. Its methods are called on the view, so they cannot use private fields.
 */
export class ClientMembers {
  readonly query: ReturnType<typeof clientQuery>;
  readonly release: (destroy?: unknown) => void;
  readonly [ATTACHMENTS]: Attachments;
  readonly #router: Router;

  constructor(router: Router, attachments: Attachments, release: (destroy?: unknown) => void) {
    this.#router = router;
    this[ATTACHMENTS] = attachments;
    this.query = clientQuery(router);
    this.release = release;
  }

  static {
    const { on, off } = Object.getOwnPropertyDescriptors(this.prototype);
    Object.defineProperties(this.prototype, { addListener: on, removeListener: off });
  }

  get '~target'(): Queue {
    return this.#router.queue;
  }

  on(event: string | symbol, listener: Listener): this {
    this[ATTACHMENTS].listen('on', event, listener);
    return this;
  }

  prependListener(event: string | symbol, listener: Listener): this {
    this[ATTACHMENTS].listen('prependListener', event, listener);
    return this;
  }

  off(event: string | symbol, listener: Listener): this {
    this[ATTACHMENTS].unlisten(event, listener);
    return this;
  }

  removeAllListeners(...events: [event?: string | symbol]): this {
    this[ATTACHMENTS].unlistenAll(...events);
    return this;
  }

  setTypeParser(oid: number, format: unknown, parser?: unknown): void {
    this[ATTACHMENTS].setTypeParser(oid, format, parser);
  }
}

/** A view of `client` whose `query` goes through `router`. */
export function clientHandle(
  client: ClientBase,
  router: Router,
  attachments: Attachments,
  release: () => void,
): PoolClient {
  const members = new ClientMembers(router, attachments, release);
  return overlay(client as PoolClient, members);
}
