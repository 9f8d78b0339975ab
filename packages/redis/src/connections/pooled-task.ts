// Gives a call on a side connection the retries that ioredis gives its own commands, such as
// following MOVED in a Cluster, without ever running a pop twice. An attempt is repeated only if it
// provably did nothing: it never got a connection, or the server declined to run it.
import { type Context, throwIfDone } from '@ctx/core';
import type { Progress } from '../commands/cut-reporter.ts';
import { flushAutoPipelines } from '../driver/auto-pipelining.ts';
import { connectionClosed, DEMOTED, isReplyError } from '../driver/errors.ts';
import { type Client, isCluster } from '../driver/ioredis.ts';
import { sleep } from '../support/waiting.ts';
import type { Connection } from './connection.ts';
import { waitForEarlierCommands, waitUntilConnected } from './earlier-commands.ts';
import { OtherUserError } from './login.ts';
import { type Pool, PoolTimeoutError } from './pool.ts';
import { redirectTarget, type Target, targetFor } from './target.ts';
import { ReplyTimeoutError } from './timeouts.ts';

// These two are ioredis's defaults for a Cluster.
const MAX_ATTEMPTS = 16;
export const RETRY_DELAY_MS = 100;

const RETRYABLE_REPLY = /^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|LOADING) /;

/** Thrown by an attempt that has done nothing. The retry is immediate, and is not counted. */
export class RetryOnAnotherConnection extends Error {}

/** Where an attempt failed. `waitingForClient` is the wait for the client's earlier commands. */
type Stage = 'connecting' | 'waitingForClient' | 'running';

interface PooledTask<T> {
  readonly pool: Pool;
  readonly slot: number | null;
  readonly db: number;
  /** Whether the task can follow an ASK reply, to a node that is importing the slot. */
  readonly canFollowAsk: boolean;
  readonly progress: Progress;
  /** When to stop waiting for room in the pool, by `performance.now()`. */
  readonly acquireDeadline?: number;
  /** Runs the task. This must release `connection`, also when it rejects. */
  attempt(connection: Connection, needsAsking: boolean): Promise<T>;
}

/** Runs a task on a pooled connection to the right server, after the client's earlier commands. */
export async function runPooledTask<T>(
  ctx: Context,
  client: Client,
  task: PooledTask<T>,
): Promise<T> {
  // This cannot wait for the first `await`: a `select()` that follows the call would overtake the
  // commands that ioredis is still holding.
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
        // The failure of one node says nothing about a Cluster, so there it is retried like a
        // failure to connect.
        if (!client.isCluster) stage = 'waitingForClient';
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
        const isRedirect = isReplyError(error, task.canFollowAsk ? /^(MOVED|ASK) / : /^MOVED /);
        const [kind, , address = ''] = isRedirect ? error.message.split(' ') : [];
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
  if (stage === 'waitingForClient') return false;
  if (stage === 'connecting') {
    if (error instanceof OtherUserError || error instanceof PoolTimeoutError) return false;
    return client.isCluster || !(error instanceof ReplyTimeoutError);
  }
  // A command that was sent is retried only if the server declined to run it, and the client is of
  // a kind that can find another server.
  if (isCluster(client) || client.options.sentinels) {
    return isReplyError(error, RETRYABLE_REPLY) || isReplyError(error, DEMOTED);
  }
  // Users write `reconnectOnError` for READONLY. A command that is blocked when its server is
  // demoted gets this error instead, so it is treated alike.
  return !!client.options.reconnectOnError && isReplyError(error, /^UNBLOCKED force/);
}
