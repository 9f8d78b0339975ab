import { type Context, onDone, throwIfDone } from '@ctx/core';
import type { Command } from 'ioredis';
import { type Blocking, writes } from '../commands/classify.ts';
import { borrow, DEMOTED } from '../connections/borrow.ts';
import type { Connection } from '../connections/connection.ts';
import { SideConnections } from '../connections/side-connections.ts';
import { ignore, isReplyError, unanswered } from '../driver/errors.ts';
import { type Client, draft } from '../driver/ioredis.ts';
import { settingsOf } from '../driver/settings.ts';
import { afterLastRead, until } from '../support/waiting.ts';
import { UnblockCheck } from './unblock-check.ts';

const SLICE_MS = 50;
/** An idle server looks at its timeouts ten times a second, so a slice can take this long. */
const LONGEST_SLICE_MS = SLICE_MS + 100;
const UNBLOCKED = /^UNBLOCKED client unblocked/;

interface Request extends Blocking {
  readonly command: Command;
  readonly asBuffer: boolean;
}

/** Runs a blocking command on a connection of its own. */
export async function block(ctx: Context, client: Client, request: Request): Promise<unknown> {
  const { command } = request;
  if (request.on === 'replicas' && client.isCluster) {
    const problem = `${command.name.toUpperCase()} has no key to choose a node of the Cluster by`;
    throw new TypeError(`${problem}: call it inside watch(), or bind one of cluster.nodes()`);
  }
  const side = SideConnections.of(client);
  return side.run(ctx, async (scope) => {
    if (request.on === 'replicas') await side.ping(scope);
    const outcome = borrow(scope, side, {
      pool: side.blockingPool,
      slot: client.isCluster ? command.getSlot() : null,
      followsAsk: true,
      attempt: (connection, asking) =>
        new BlockedCommand(scope, side, connection, request, asking).run(),
    });
    return writes(command) ? outcome : until(scope, outcome);
  });
}

/**
 * One blocking command on one connection.
 *
 * Invariant: a cancellation only asks the server to answer sooner. The reply is always awaited, so
 * a job that was popped is returned. The connection is closed under a command only when the grace
 * period is over, and then the caller is told that the outcome is unknown.
 */
class BlockedCommand {
  readonly #ctx: Context;
  readonly #side: SideConnections;
  readonly #connection: Connection;
  readonly #request: Request;
  readonly #asking: boolean;
  #state: 'preparing' | 'blocked' | 'answered' = 'preparing';
  /** Set once the server has been asked to unblock it. */
  #check: UnblockCheck | undefined;

  constructor(
    ctx: Context,
    side: SideConnections,
    connection: Connection,
    request: Request,
    asking: boolean,
  ) {
    this.#ctx = ctx;
    this.#side = side;
    this.#connection = connection;
    this.#request = request;
    this.#asking = asking;
  }

  async run(): Promise<unknown> {
    const connection = this.#connection;
    const { unblocker, blockingPool, client } = this.#side;
    const canUnblock = unblocker.canUnblock(connection);
    let stopGrace = ignore;
    /** Whether the connection may be used again, once nothing more is under way on it. */
    let reusable: Promise<boolean> | undefined;
    let isReleased = false;
    const release = (isReusable: boolean): void => {
      if (isReleased) return;
      isReleased = true;
      stopGrace();
      if (!isReusable) connection.destroy();
      blockingPool.release(connection);
    };
    const stop = onDone(this.#ctx, () => {
      if (this.#state === 'answered') return;
      const grace = settingsOf(client).grace + (canUnblock ? 0 : LONGEST_SLICE_MS);
      stopGrace = afterLastRead(grace, () => release(false));
      if (!canUnblock || this.#state !== 'blocked') return;
      this.#check = new UnblockCheck(connection, this.#draft(this.#request.command.args));
      const unblocked = unblocker.unblock(connection, () => this.#state === 'blocked');
      reusable = Promise.all([this.#check.isClear, unblocked]).then((all) => all.every(Boolean));
    });
    try {
      if (this.#request.on === 'replicas') await this.#catchUp();
      return await (canUnblock ? this.#ask(this.#request.command.args) : this.#askInSlices());
    } catch (error) {
      if (isReplyError(error, DEMOTED)) connection.destroy();
      throw error;
    } finally {
      this.#state = 'answered';
      stop();
      if (reusable && connection.isOpen) void reusable.then(release);
      else release(connection.isOpen);
    }
  }

  async #ask(args: unknown[]): Promise<unknown> {
    throwIfDone(this.#ctx);
    const { command } = this.#request;
    this.#state = 'blocked';
    try {
      return await this.#send(this.#draft(args)).catch(async (error: unknown) => {
        if (!this.#check || !isReplyError(error, UNBLOCKED)) throw error;
        const late = await this.#check.lateReply();
        if (late === null) throw this.#ctx.err;
        return late;
      });
    } catch (error) {
      if (error === this.#ctx.err || isReplyError(error) || !writes(command)) throw error;
      throw unanswered(command.name, this.#ctx.err ?? error);
    }
  }

  /** Where CLIENT UNBLOCK is denied, the command never blocks for long. */
  async #askInSlices(): Promise<unknown> {
    const { command, timeoutAt, unit, on } = this.#request;
    const args: unknown[] = [...command.args];
    const text = String(args[timeoutAt]);
    const isValid = (unit === 1 ? /^\d+$/ : /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i).test(text);
    // The server refuses it, in its own words.
    if (!isValid) return this.#ask(args);
    const end = performance.now() + (Number(text) * unit || Infinity);
    await this.#pinStreamEnds(args);
    for (;;) {
      // Redis rounds down to milliseconds, and 0 is for ever.
      const slice = Math.max(2, Math.min(SLICE_MS, Math.ceil(end - performance.now())));
      args[timeoutAt] = slice / unit;
      const reply = await this.#ask(args);
      const isMet =
        on === 'replicas'
          ? [reply].flat().every((count, at) => Number(count) >= Number(args[at]))
          : reply !== null;
      if (isMet || performance.now() >= end) return reply;
    }
  }

  /** Replaces XREAD's `$` by an id, or entries added between two slices would be skipped. */
  async #pinStreamEnds(args: unknown[]): Promise<void> {
    const { command, streamsAt = args.length } = this.#request;
    if (writes(command)) return;
    const count = Math.floor((args.length - streamsAt) / 2);
    for (let at = streamsAt; at < streamsAt + count; at++) {
      if (String(args[at + count]) !== '$') continue;
      const newest = draft(this.#connection.redis, 'xrevrange', [args[at], '+', '-', 'COUNT', 1]);
      const [entry] = (await this.#send(newest)) as [id: string][];
      args[at + count] = entry?.[0] ?? '0-0';
    }
  }

  /**
   * WAIT covers what was replicated up to its own connection's last write. An empty message is
   * such a write, later than all that the user's connection has been answered.
   */
  async #catchUp(): Promise<void> {
    await this.#connection.redis.publish('@ctx/redis:wait', '');
  }

  #draft(args: unknown[]): Command {
    const { command, asBuffer } = this.#request;
    return draft(this.#connection.redis, asBuffer ? 'callBuffer' : 'call', [command.name, args]);
  }

  #send(command: Command): Promise<unknown> {
    const { redis } = this.#connection;
    if (this.#asking) redis.call('asking').catch(ignore);
    redis.sendCommand(command);
    return command.promise;
  }
}
