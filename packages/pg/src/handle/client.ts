import type { Context } from '@ctx/core';
import type { ClientBase, PoolClient, QueryResult } from 'pg';
import type { Queue } from '../route.ts';
import { type Command, clientQuery } from './call-forms.ts';
import { overlay } from './overlay.ts';
import { sendOrRollBack } from './rollback.ts';

/** Decides where, and under which context, each call on a client runs. */
export interface Router {
  /** Where `query(ctx, client, …)` goes. */
  readonly queue: Queue;
  run(command: Command): Promise<QueryResult>;
}

/** Everything runs under one context. */
export function fixedRouter(ctx: Context, queue: Queue): Router {
  return { queue, run: (command) => sendOrRollBack(ctx, queue, command) };
}

/**
 * What every view of a client replaces. ORMs take a view for each query, and getters on a class cost
 * far less than those of an object literal.
 */
export class ClientMembers {
  readonly query: ReturnType<typeof clientQuery>;
  readonly #router: Router;

  constructor(router: Router) {
    this.#router = router;
    this.query = clientQuery((command) => router.run(command));
  }

  get '~target'(): Queue {
    return this.#router.queue;
  }
}

/** A view of `client` whose `query` goes through `router`, and in which `members` replace its own. */
export function clientHandle(client: ClientBase, router: Router, members?: object): PoolClient {
  return overlay(client as PoolClient, Object.assign(new ClientMembers(router), members));
}
