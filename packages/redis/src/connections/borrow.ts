import { type Context, throwIfDone } from '@ctx/core';
import { connectionClosed, isReplyError } from '../driver/errors.ts';
import { isCluster } from '../driver/ioredis.ts';
import { pause } from '../support/waiting.ts';
import type { Connection, Target } from './connection.ts';
import type { Pool } from './pool.ts';
import type { SideConnections } from './side-connections.ts';
import { redirectTarget, targetFor } from './target.ts';

// ioredis's defaults for a Cluster.
const ATTEMPTS = 16;
const RETRY_MS = 100;

/** The server is no longer a master. */
export const DEMOTED: RegExp = /^(READONLY |UNBLOCKED force unblock)/;
const NOT_NOW = /^(ASK|TRYAGAIN|CLUSTERDOWN|LOADING) /;

interface Task<T> {
  readonly pool: Pool;
  readonly slot: number | null;
  /** Whether it can run on a node that is importing the slot. */
  readonly followsAsk: boolean;
  /** Must release `connection`, also when it rejects. */
  attempt(connection: Connection, asking: boolean): Promise<T>;
}

/**
 * Runs an task on a pooled connection to the right server. It tries again only when the last
 * attempt provably did nothing: it never got a connection, or the server turned it away.
 */
export async function borrow<T>(ctx: Context, side: SideConnections, task: Task<T>): Promise<T> {
  const { client } = side;
  const canMove = isCluster(client) || !!client.options.sentinels;
  let redirect: { target: Target; asking: boolean } | undefined;
  for (let attempt = 1; ; attempt++) {
    if (client.status !== 'ready') await side.ping(ctx);
    let stage: 'connecting' | 'running' = 'connecting';
    try {
      const target = redirect?.target ?? targetFor(client, task.slot);
      const connection = await task.pool.acquire(ctx, target);
      if (!connection.isOpen) {
        task.pool.release(connection);
        throw connectionClosed();
      }
      stage = 'running';
      return await task.attempt(connection, redirect?.asking ?? false);
    } catch (error) {
      const isMoved = isReplyError(error, task.followsAsk ? /^(MOVED|ASK) / : /^MOVED /);
      const isTurnedAway = isMoved || isReplyError(error, NOT_NOW) || isReplyError(error, DEMOTED);
      if (stage === 'running' && !(canMove && isTurnedAway)) throw error;
      throwIfDone(ctx);
      if (attempt === ATTEMPTS) throw error;
      redirect = undefined;
      if (isCluster(client)) {
        const [kind, , address = ''] = isMoved ? error.message.split(' ') : [];
        if (kind) redirect = { target: redirectTarget(client, address), asking: kind === 'ASK' };
        if (kind !== 'ASK') client.refreshSlotsCache();
      }
      if (!redirect) await pause(ctx, RETRY_MS);
    }
  }
}
