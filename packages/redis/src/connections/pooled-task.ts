import { type Context, throwIfDone } from '@ctx/core';
import { flushAutoPipelines } from '../driver/auto-pipelining.ts';
import { connectionClosed, DEMOTED, isReplyError } from '../driver/errors.ts';
import { type Client, isCluster } from '../driver/ioredis.ts';
import { sleep } from '../support/waiting.ts';
import type { Connection } from './connection.ts';
import { waitForEarlierCommands, waitUntilConnected } from './earlier-commands.ts';
import { OtherUserError } from './login.ts';
import { PoolTimeoutError, type Pool } from './pool.ts';
import { redirectTarget, type Target, targetFor } from './target.ts';
import { ReplyTimeoutError } from './timeouts.ts';

// ioredis's defaults for a Cluster.
const MAX_ATTEMPTS = 16;
export const RETRY_DELAY_MS = 100;

const RETRYABLE_REPLY = /^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|LOADING) /;

/** An attempt has done nothing, and asks for another on a different connection. */
export class RetryOnAnotherConnection extends Error {}

/** What a call is doing, for the report of its cut. */
export interface Progress {
  phase: string;
  /** Whether the server has been sent the call. */
  isSent?: boolean;
}

/** `waiting` is for the client's earlier commands. */
type Stage = 'connecting' | 'waiting' | 'running';

interface Task<T> {
  readonly pool: Pool;
  readonly slot: number | null;
  readonly db: number;
  /** Whether it can run on a node that is importing the slot. */
  readonly canFollowAsk: boolean;
  readonly progress: Progress;
  /** When to stop waiting for room in the pool, by `performance.now()`. */
  readonly acquireDeadline?: number;
  /** Must release `connection`, also when it rejects. */
  attempt(connection: Connection, needsAsking: boolean): Promise<T>;
}

/**
 * Runs a task on a pooled connection to the right server, after the client's earlier commands. It
 * tries again only when the last attempt provably did nothing: it never got a connection, or the
 * server turned it away.
 */
export async function runPooledTask<T>(ctx: Context, client: Client, task: Task<T>): Promise<T> {
  // At once, or a `select()` that follows the call would overtake the commands before it.
  flushAutoPipelines(client);
  let redirect: { target: Target; needsAsking: boolean } | undefined;
  for (let failures = 0; ; ) {
    task.progress.phase = 'waiting for a connection';
    if (client.status !== 'ready') await waitUntilConnected(ctx, client);
    let stage: Stage = 'connecting';
    let connection: Connection | undefined;
    try {
      const target = redirect?.target ?? targetFor(client, task.slot, task.db);
      connection = await task.pool.acquire(ctx, target, task.acquireDeadline);
      try {
        // The failure of one node says nothing about the Cluster.
        if (!client.isCluster) stage = 'waiting';
        task.progress.phase = 'waiting for earlier commands';
        await waitForEarlierCommands(ctx, client, target.template, connection.user);
        stage = 'connecting';
        if (!connection.isOpen || connection.isRetired) throw connectionClosed();
      } catch (error) {
        task.pool.release(connection);
        throw error;
      }
      stage = 'running';
      return await task.attempt(connection, redirect?.needsAsking ?? false);
    } catch (error) {
      if (error instanceof RetryOnAnotherConnection) continue;
      const isResend = stage === 'running' && !!connection?.wantsResend && isReplyError(error);
      if (!isResend && !mayRetry(client, stage, error)) throw error;
      throwIfDone(ctx);
      if (!isResend && ++failures === MAX_ATTEMPTS) throw error;
      redirect = undefined;
      if (isCluster(client)) {
        const isMoved = isReplyError(error, task.canFollowAsk ? /^(MOVED|ASK) / : /^MOVED /);
        const [kind, , address = ''] = isMoved ? error.message.split(' ') : [];
        if (kind)
          redirect = { target: redirectTarget(client, address), needsAsking: kind === 'ASK' };
        if (kind !== 'ASK') client.refreshSlotsCache();
      }
      task.progress.phase = 'waiting for a connection';
      if (!redirect) await sleep(ctx, RETRY_DELAY_MS);
    }
  }
}

function mayRetry(client: Client, stage: Stage, error: unknown): boolean {
  // The client's own options have already decided how long to wait for it.
  if (stage === 'waiting') return false;
  if (stage === 'connecting') {
    if (error instanceof OtherUserError || error instanceof PoolTimeoutError) return false;
    return client.isCluster || !(error instanceof ReplyTimeoutError);
  }
  // The server must have refused, and the client be one that finds another.
  if (isCluster(client) || client.options.sentinels) {
    return isReplyError(error, RETRYABLE_REPLY) || isReplyError(error, DEMOTED);
  }
  // `reconnectOnError` is written for READONLY, which a command that was blocked does not get.
  return !!client.options.reconnectOnError && isReplyError(error, /^UNBLOCKED force/);
}
