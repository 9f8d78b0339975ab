import { type Context, throwIfDone } from '@ctx/core';
import type { Annex } from './annex.ts';
import { isCluster } from './driver.ts';
import { connectionClosed, isReplyError } from './errors.ts';
import type { Link, Target } from './link.ts';
import type { Pool } from './pool.ts';
import { redirectTarget, targetFor } from './topology.ts';
import { pause } from './waiting.ts';

// ioredis's defaults for a Cluster.
const ATTEMPTS = 16;
const RETRY_MS = 100;

/** The server is no longer a master. */
export const DEMOTED: RegExp = /^(READONLY |UNBLOCKED force unblock)/;
const NOT_NOW = /^(ASK|TRYAGAIN|CLUSTERDOWN|LOADING) /;

interface Errand<T> {
  readonly pool: Pool;
  readonly slot: number | null;
  /** Whether it can run on a node that is importing the slot. */
  readonly followsAsk: boolean;
  /** Must release `link`, also when it rejects. */
  attempt(link: Link, asking: boolean): Promise<T>;
}

/**
 * Runs an errand on a pooled connection to the right server. It tries again only when the last
 * attempt provably did nothing: it never got a connection, or the server turned it away.
 */
export async function borrow<T>(ctx: Context, annex: Annex, errand: Errand<T>): Promise<T> {
  const { client } = annex;
  const canMove = isCluster(client) || !!client.options.sentinels;
  let redirect: { target: Target; asking: boolean } | undefined;
  for (let attempt = 1; ; attempt++) {
    if (client.status !== 'ready') await annex.ping(ctx);
    let stage: 'connecting' | 'running' = 'connecting';
    try {
      const target = redirect?.target ?? targetFor(client, errand.slot);
      const link = await errand.pool.acquire(ctx, target);
      if (!link.isOpen) {
        errand.pool.release(link);
        throw connectionClosed();
      }
      stage = 'running';
      return await errand.attempt(link, redirect?.asking ?? false);
    } catch (error) {
      const isMoved = isReplyError(error, errand.followsAsk ? /^(MOVED|ASK) / : /^MOVED /);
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
