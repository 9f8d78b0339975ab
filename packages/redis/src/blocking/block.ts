import { type Context, type Cut, OutcomeUnknownError, reportCut } from '@ctx/core';
import { reportedName, sourcesOf, isWrite } from '../commands/classify.ts';
import { sharedTransport } from '../commands/transport.ts';
import { runPooledTask, type Progress } from '../connections/pooled-task.ts';
import type { Connection } from '../connections/connection.ts';
import { isBlockedOrSubscribed } from '../connections/earlier-commands.ts';
import { OtherUserError } from '../connections/login.ts';
import { PoolTimeoutError, type Pool } from '../connections/pool.ts';
import { SideConnections } from '../connections/side-connections.ts';
import { ignore, isReplyError } from '../driver/errors.ts';
import { type Client, selectedDb } from '../driver/ioredis.ts';
import { settingsOf } from '../driver/settings.ts';
import { raceContext } from '../support/waiting.ts';
import { BlockedCommand } from './blocked-command.ts';
import { unlessOffline } from './offline.ts';
import { readOnClient, blockOnClient } from './on-client.ts';
import { type BlockingRequest, Slices } from './slices.ts';

/** The clients whose user may not publish on the channel that WAIT uses. */
const mayNotPublish = new WeakSet<Client>();

/** Runs a blocking command without holding up the client. */
export async function block(
  ctx: Context,
  client: Client,
  request: BlockingRequest,
): Promise<unknown> {
  const { command } = request;
  if (request.on === 'replicas' && client.isCluster) {
    const problem = `${command.name.toUpperCase()} has no key to choose a node of the Cluster by`;
    throw new TypeError(`${problem}: call it inside watch(), or bind one of cluster.nodes()`);
  }
  const startedAt = performance.now();
  const progress: Progress = { phase: 'waiting for a connection' };
  const side = SideConnections.of(client);
  sharedTransport(client).backlog.admit([request]);
  let outcome: Cut['outcome'] = 'finished';
  try {
    return await side.run(ctx, (scope) => {
      const start = (inner: Context): Promise<unknown> => run(inner, side, request, progress);
      const reply = request.on === 'replicas' ? start(scope) : unlessOffline(scope, client, start);
      return isWrite(command) ? reply : raceContext(scope, reply);
    });
  } catch (error) {
    if (error instanceof OutcomeUnknownError) outcome = 'unknown';
    else if (!isReplyError(error)) outcome = progress.isSent ? 'stopped' : 'withdrawn';
    throw error;
  } finally {
    const operation = reportedName(command.name);
    reportCut(ctx, { adapter: 'redis', operation, phase: progress.phase, outcome, startedAt });
  }
}

async function run(
  ctx: Context,
  side: SideConnections,
  request: BlockingRequest,
  progress: Progress,
): Promise<unknown> {
  const { client } = side;
  const isWait = request.on === 'replicas';
  const slices = new Slices(request);
  const call = { slices, db: selectedDb(client), progress };
  if (isWait && mayNotPublish.has(client)) return blockOnClient(ctx, client, call);
  // On the client's own connection, so that "from now on" keeps its place among its commands.
  if (!slices.canResend && !isBlockedOrSubscribed(client)) {
    await slices.resolveStreamEnds((name, args) => readOnClient(ctx, client, name, args));
  }
  if (!slices.canResend && side.blockingPool.isFull) {
    const limit = `maxBlocking (${settingsOf(client).maxBlocking}) commands are blocked`;
    const advice = 'raise maxBlocking, give an id in place of $, or let the client run XREVRANGE';
    throw new Error(`${limit}, and XREAD would miss entries while it waited: ${advice}`);
  }
  const runIn = (pool: Pool, acquireDeadline: number): Promise<unknown> =>
    runPooledTask(ctx, client, {
      ...call,
      pool,
      slot: client.isCluster ? request.command.getSlot() : null,
      canFollowAsk: true,
      acquireDeadline,
      async attempt(connection, needsAsking) {
        if (pool === side.lastAttemptPool && (await areSourcesEmpty(ctx, connection, request))) {
          pool.release(connection);
          return null;
        }
        return new BlockedCommand(ctx, { ...call, side, pool, connection, needsAsking }).run(
          isWait ? () => coverEarlierWrites(client, connection) : undefined,
        );
      },
    });
  try {
    return await runIn(side.blockingPool, slices.end).catch((error: unknown) => {
      if (!(error instanceof PoolTimeoutError)) throw error;
      return runIn(side.lastAttemptPool, Infinity);
    });
  } catch (error) {
    const needsClient = error instanceof OtherUserError || error instanceof PublishRejectedError;
    if (!needsClient || client.isCluster) throw error;
    return blockOnClient(ctx, client, call);
  }
}

/** Whether a pop would find nothing. An idle server can take 100 ms to time out even the shortest. */
async function areSourcesEmpty(
  ctx: Context,
  connection: Connection,
  { on, command }: BlockingRequest,
): Promise<boolean> {
  if (on !== 'key') return false;
  const found = connection.withConnectTimeout(connection.send('exists', ...sourcesOf(command)));
  return Number(await raceContext(ctx, found).catch(ignore)) === 0;
}

class PublishRejectedError extends Error {}

/**
 * WAIT covers what was replicated up to its own connection's last write. An empty message is such a
 * write, later than all that the user's connection has been answered.
 */
async function coverEarlierWrites(client: Client, connection: Connection): Promise<void> {
  try {
    await connection.send('publish', '@ctx/redis:wait', '');
  } catch (error) {
    if (!isReplyError(error)) throw error;
    if (isReplyError(error, /^NOPERM/)) mayNotPublish.add(client);
    throw new PublishRejectedError();
  }
}
