import type { EventEmitter } from 'node:events';
import type { Context } from '@ctx/core';
import type { ClientBase, PoolClient } from 'pg';
import type { Queue } from '../route.ts';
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

type Listen = (this: unknown, event: string, listener: () => void) => unknown;

/** ORMs listen for errors around each query, and an emitter's methods are slow on a proxy. */
function listenOn(client: EventEmitter, method: 'on' | 'removeListener'): Listen {
  return function (event, listener) {
    client[method](event, listener);
    return this;
  };
}

/**
 * What every view of a client replaces. ORMs take a view for each query, and getters on a class cost
 * far less than those of an object literal.
 */
export class ClientMembers {
  readonly query: ReturnType<typeof clientQuery>;
  readonly #client: ClientBase;
  readonly #router: Router;

  constructor(client: ClientBase, router: Router) {
    this.#client = client;
    this.#router = router;
    this.query = clientQuery(router);
  }

  get '~target'(): Queue {
    return this.#router.queue;
  }

  get on(): Listen {
    return listenOn(this.#client, 'on');
  }

  get removeListener(): Listen {
    return listenOn(this.#client, 'removeListener');
  }
}

/** A view of `client` whose `query` goes through `router`, and in which `members` replace its own. */
export function clientHandle(client: ClientBase, router: Router, members?: object): PoolClient {
  return overlay(client as PoolClient, Object.assign(new ClientMembers(client, router), members));
}
