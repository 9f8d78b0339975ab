import { ignore, setTimeoutAfterIo } from '@ctx/internals';
import type { Redis } from 'ioredis';
import { buildCommand } from '../driver/build.ts';
import { sendUntraced } from '../driver/ioredis.ts';
import { LIVENESS_TIMEOUT_MS } from './timeouts.ts';

/**
 * Fetches one section of INFO. The text is empty if no reply comes soon, or if the client's options
 * avoid INFO.
 */
function info(redis: Redis, section: string): Promise<string> {
  if (!redis.options.enableReadyCheck) return Promise.resolve('');
  const command = buildCommand(redis, 'info', [section]);
  sendUntraced(redis, command);
  return new Promise((resolve) => {
    const timeout = setTimeoutAfterIo(LIVENESS_TIMEOUT_MS, () => resolve(''));
    void command.promise.catch(ignore).then((text: unknown) => {
      timeout.clear();
      resolve(typeof text === 'string' ? text : '');
    });
  });
}

const field = (text: string, name: string): string | undefined =>
  new RegExp(`^${name}:(\\w+)`, 'm').exec(text)?.[1];

/** Returns the server's `run_id`, which tells apart the servers behind one address. */
export async function serverId(redis: Redis): Promise<string | undefined> {
  return field(await info(redis, 'server'), 'run_id');
}

/** Whether the server has as many connections as `maxclients` allows. */
export async function isServerFull(redis: Redis): Promise<boolean> {
  const text = await info(redis, 'clients');
  const count = (name: string): number => Number(field(text, name) ?? 0);
  const limit = count('maxclients') || Infinity;
  return count('connected_clients') + count('cluster_connections') >= limit;
}
