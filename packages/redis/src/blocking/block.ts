// Prevents a blocking command, such as BLPOP, from stalling every other command of the client. The
// command runs on a pooled side connection, where it can also be unblocked. There are two
// fallbacks:
//
//   - If the command's timeout passes while the pool is full, a small second pool gives it one last
//     attempt, so that it takes what is there, as Redis would have done.
//   - If a side connection lacks the client's rights, the command runs on the client's connection.
import { type Context, type Cut, OutcomeUnknownError, withCancel } from '@ctx/core';
import { ignore, setTimeoutAfterIo } from '@ctx/internals';
import { isWrite, sourcesOf } from '../commands/classify.ts';
import { type Progress, RedisCutReporter } from '../commands/cut-reporter.ts';
import { sharedTransport } from '../commands/transport.ts';
import type { Connection } from '../connections/connection.ts';
import { isBlockedOrSubscribed } from '../connections/earlier-commands.ts';
import { OtherUserError } from '../connections/login.ts';
import { type Pool, PoolTimeoutError } from '../connections/pool.ts';
import { runPooledTask } from '../connections/pooled-task.ts';
import { SideConnections } from '../connections/side-connections.ts';
import { isReplyError } from '../driver/errors.ts';
import { type Client, isCluster, selectedDb } from '../driver/ioredis.ts';
import { settingsOf } from '../driver/settings.ts';
import { raceContext } from '../support/waiting.ts';
import { BlockedCommand } from './blocked-command.ts';
import { blockOnClient, readOnClient } from './on-client.ts';
import { type BlockingCall, Slices } from './slices.ts';

/** The clients whose user may not publish on the channel that WAIT uses. */
const mayNotPublish = new WeakSet<Client>();

/** Runs a blocking command without holding up the client. */
export async function block(ctx: Context, client: Client, call: BlockingCall): Promise<unknown> {
  const { command } = call;
  if (call.on === 'replicas' && client.isCluster) {
    const problem = `${command.name.toUpperCase()} has no key to choose a node of the Cluster by`;
    throw new TypeError(`${problem}: call it inside watch(), or bind one of cluster.nodes()`);
  }
  const reporter = new RedisCutReporter(ctx, command.name);
  const progress: Progress = { phase: 'waiting for a connection' };
  const side = SideConnections.of(client);
  sharedTransport(client).backlog.throwIfOverLimit([call]);
  let outcome: Cut['outcome'] = 'finished';
  try {
    return await side.run(ctx, (scope) => {
      const start = (inner: Context): Promise<unknown> =>
        runOnBestConnection(inner, side, call, progress);
      const reply =
        call.on === 'replicas' ? start(scope) : withOfflineTimeout(scope, client, start);
      // A pop must wait to learn whether it took a job. A read can be given up at once.
      return isWrite(command) ? reply : raceContext(scope, reply);
    });
  } catch (error) {
    if (error instanceof OutcomeUnknownError) outcome = 'unknown';
    else if (!isReplyError(error)) outcome = progress.isSent ? 'stopped' : 'withdrawn';
    throw error;
  } finally {
    reporter.reportIfCut(progress.phase, outcome);
  }
}

/**
 * Applies ioredis's `blockingTimeout` to a command that is made while the client is offline. If the
 * client is still offline after that long, the command is withdrawn and gives null.
 */
function withOfflineTimeout(
  ctx: Context,
  client: Client,
  task: (ctx: Context) => Promise<unknown>,
): Promise<unknown> {
  const limit = isCluster(client) ? 0 : (client.options.blockingTimeout ?? 0);
  if (limit <= 0 || client.status === 'ready') return task(ctx);
  const scope = withCancel(ctx);
  const timeout = setTimeoutAfterIo(limit, () => client.status !== 'ready' && scope.cancel());
  return task(scope)
    .catch((error: unknown) => {
      if (error !== scope.err || error === ctx.err) throw error;
      return null;
    })
    .finally(() => {
      timeout.clear();
      scope.cancel();
    });
}

async function runOnBestConnection(
  ctx: Context,
  side: SideConnections,
  call: BlockingCall,
  progress: Progress,
): Promise<unknown> {
  const { client } = side;
  const isWait = call.on === 'replicas';
  const slices = new Slices(call);
  const common = { slices, db: selectedDb(client), progress };
  if (isWait && mayNotPublish.has(client)) return blockOnClient(ctx, client, common);
  // XREAD's `$` is resolved on the client's own connection, so that "from now on" keeps its place
  // among the client's commands.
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
      ...common,
      pool,
      slot: client.isCluster ? call.command.getSlot() : null,
      canFollowAsk: true,
      acquireDeadline,
      async attempt(connection, needsAsking) {
        if (pool === side.lastAttemptPool && (await areSourcesEmpty(ctx, connection, call))) {
          pool.release(connection);
          return null;
        }
        return new BlockedCommand(ctx, { ...common, side, pool, connection, needsAsking }).run(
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
    return blockOnClient(ctx, client, common);
  }
}

/**
 * Whether a pop would find nothing. EXISTS replies at once, whereas an idle server can take 100 ms
 * to time out even the shortest block.
 */
async function areSourcesEmpty(
  ctx: Context,
  connection: Connection,
  { on, command }: BlockingCall,
): Promise<boolean> {
  if (on !== 'key') return false;
  const found = connection.withConnectTimeout(connection.send('exists', ...sourcesOf(command)));
  return Number(await raceContext(ctx, found).catch(ignore)) === 0;
}

class PublishRejectedError extends Error {}

/**
 * WAIT covers only what was replicated up to the last write of its own connection, and the user's
 * writes were made on another. Publishing an empty message counts as a write, and comes after every
 * command that the user's connection has had a reply to.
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
