import type { RedisClient } from '../types.ts';
import type { Client } from './ioredis.ts';

export interface Settings {
  grace: number;
  maxBlocking: number;
}

const settings = new WeakMap<Client, Settings>();

/** `redis` as a client, or a TypeError that says what to pass. */
export function asClient(redis: RedisClient): Client {
  const client = redis as Partial<Client> | undefined;
  if (typeof client?.sendCommand !== 'function' || typeof client.duplicate !== 'function') {
    throw new TypeError('expected an ioredis client, from new Redis() or new Cluster()');
  }
  return client as Client;
}

export function settingsOf(client: Client): Settings {
  let found = settings.get(client);
  if (!found) settings.set(client, (found = { grace: 250, maxBlocking: 100 }));
  return found;
}
