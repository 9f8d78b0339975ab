import type { ContextSource } from '@ctx/internals';
import type { ClientBase } from 'pg';
import { ClientQueue } from '../connection/client-queue.ts';
import { clientHandle } from './client.ts';
import { CurrentRouter } from './current-router.ts';

/** A view of a client that is in no pool, connected or not, whose queries run under `source`. */
export function bindClient<Client extends ClientBase>(
  source: ContextSource,
  client: Client,
): Client {
  const router = new CurrentRouter(source, { queue: ClientQueue.of(client) });
  return clientHandle(client, router) as ClientBase as Client;
}
