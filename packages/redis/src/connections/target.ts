import type { Cluster, Redis, RedisOptions } from 'ioredis';
import { connectionClosed } from '../driver/errors.ts';
import { type Client, isCluster } from '../driver/ioredis.ts';

/** A server and database, and the client whose options reach them. */
export interface Target {
  /** Targets with the same key can use each other's connections. */
  readonly key: string;
  readonly template: Redis;
  readonly options: RedisOptions;
}

function target(template: Redis, options: RedisOptions): Target {
  // Applications change these in place, for example to rotate a password.
  const { host, port, db, username, password } = { ...template.options, ...options };
  return { key: JSON.stringify([host, port, db, username, password]), template, options };
}

/**
 * Returns where a connection for `slot` should go. With no slot, any node will do. The client must
 * be ready.
 */
export function targetFor(client: Client, slot: number | null, db: number): Target {
  if (!isCluster(client)) return target(client, { db });
  const owner = client.slots[slot ?? Math.floor(Math.random() * client.slots.length)]?.[0];
  if (!owner) throw new Error('no node of the Redis Cluster serves this key');
  return nodeTarget(client, parseAddress(owner));
}

/** The node that a MOVED or ASK reply names. */
export function redirectTarget(cluster: Cluster, address: string): Target {
  const { natMap } = cluster.options;
  const mapped = typeof natMap === 'function' ? natMap(address) : natMap?.[address];
  return nodeTarget(cluster, mapped ?? parseAddress(address));
}

function parseAddress(address: string): { host: string; port: number } {
  const colon = address.lastIndexOf(':');
  return { host: address.slice(0, colon), port: Number(address.slice(colon + 1)) };
}

function nodeTarget(cluster: Cluster, { host, port }: { host: string; port: number }): Target {
  const nodes: Redis[] = cluster.nodes('all');
  // A node may have options of its own. A node that is new to the client borrows those of another.
  const template =
    nodes.find(({ options }) => options.host === host && options.port === port) ?? nodes[0];
  if (!template) throw connectionClosed();
  return target(template, { host, port, readOnly: false });
}
