import type { RedisClient } from '../types.ts';
import type { Client } from './ioredis.ts';

export interface ClientSettings {
  grace: number;
  maxBlocking: number;
}

const settings = new WeakMap<Client, ClientSettings>();

/** Returns `redis` as a client, or throws a TypeError that says what to pass. */
export function asClient(redis: RedisClient): Client {
  const has = (name: string): boolean =>
    typeof (redis as unknown as Record<string, unknown> | undefined)?.[name] === 'function';
  if (has('sendCommand') && has('duplicate') && has('defineCommand')) return redis as Client;
  let hint = '';
  if (has('defineCommand')) {
    hint = has('sendCommand')
      ? ': this one is bound already, so pass the client itself'
      : ': a mock such as ioredis-mock has no connection to cancel on, so use it in place of what bind returns';
  } else if (has('sendCommand')) {
    hint = ': node-redis (the package "redis") and other clients are not supported';
  }
  throw new TypeError(`expected an ioredis client, from new Redis() or new Cluster()${hint}`);
}

export function settingsOf(client: Client): ClientSettings {
  let found = settings.get(client);
  if (!found) settings.set(client, (found = { grace: 250, maxBlocking: 100 }));
  return found;
}
