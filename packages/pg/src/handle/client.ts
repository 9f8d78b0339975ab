import type { Context } from '@ctx/core';
import type { ClientBase, PoolClient } from 'pg';
import type { Queue } from '../dispatch.ts';
import type { Attachments, Listener } from './attachments.ts';
import { clientQuery, type QueryRunner } from './call-forms.ts';
import { overlay } from './overlay.ts';
import { sendOrRollBack } from './rollback.ts';

/** Decides where, and under which context, each call on a client runs. */
export interface Router extends QueryRunner {
  /** Where an explicit `query(ctx, client, …)` on this client goes. */
  readonly queue: Queue;
}

/** Returns a router that runs every call under `ctx`. */
export function fixedRouter(ctx: Context, queue: Queue): Router {
  return { queue, run: (call) => sendOrRollBack(ctx, queue, call) };
}

const ATTACHMENTS: unique symbol = Symbol('attachments');

/**
 * The members that every view of a client replaces. ORMs take a view for each query, so this is a
 * class, which costs far less to create than an object literal with methods. The methods are called
 * with the view as `this`, so they cannot use private fields, and use a symbol key instead.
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
    this[ATTACHMENTS].addListener('on', event, listener);
    return this;
  }

  prependListener(event: string | symbol, listener: Listener): this {
    this[ATTACHMENTS].addListener('prependListener', event, listener);
    return this;
  }

  off(event: string | symbol, listener: Listener): this {
    this[ATTACHMENTS].removeListener(event, listener);
    return this;
  }

  removeAllListeners(...events: [event?: string | symbol]): this {
    this[ATTACHMENTS].removeAllListeners(...events);
    return this;
  }

  setTypeParser(oid: number, format: unknown, parser?: unknown): void {
    this[ATTACHMENTS].setTypeParser(oid, format, parser);
  }
}

/** Returns a view of `client` whose `query` goes through `router`. */
export function clientView(
  client: ClientBase,
  router: Router,
  attachments: Attachments,
  release: () => void,
): PoolClient {
  const members = new ClientMembers(router, attachments, release);
  return overlay(client as PoolClient, members);
}
