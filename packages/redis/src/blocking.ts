import { type Context, onDone, throwIfDone } from '@ctx/core';
import type { Command } from 'ioredis';
import { Annex } from './annex.ts';
import { borrow, DEMOTED } from './borrow.ts';
import { type Blocking, writes } from './classify.ts';
import { type Client, draft } from './driver.ts';
import { ignore, isReplyError, unanswered } from './errors.ts';
import { Fence } from './fence.ts';
import type { Link } from './link.ts';
import { settingsOf } from './settings.ts';
import { patience, until } from './waiting.ts';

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
  const annex = Annex.of(client);
  return annex.run(ctx, async (scope) => {
    if (request.on === 'replicas') await annex.ping(scope);
    const outcome = borrow(scope, annex, {
      pool: annex.blockingPool,
      slot: client.isCluster ? command.getSlot() : null,
      followsAsk: true,
      attempt: (link, asking) => new BlockedCall(scope, annex, link, request, asking).run(),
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
class BlockedCall {
  readonly #ctx: Context;
  readonly #annex: Annex;
  readonly #link: Link;
  readonly #request: Request;
  readonly #asking: boolean;
  #state: 'preparing' | 'blocked' | 'answered' = 'preparing';
  /** Set once the server has been asked to unblock it. */
  #fence: Fence | undefined;

  constructor(ctx: Context, annex: Annex, link: Link, request: Request, asking: boolean) {
    this.#ctx = ctx;
    this.#annex = annex;
    this.#link = link;
    this.#request = request;
    this.#asking = asking;
  }

  async run(): Promise<unknown> {
    const link = this.#link;
    const { unblocker, blockingPool, client } = this.#annex;
    const canUnblock = unblocker.canUnblock(link);
    let stopGrace = ignore;
    /** Whether the connection may be used again, once nothing more is under way on it. */
    let reusable: Promise<boolean> | undefined;
    let isReleased = false;
    const release = (isReusable: boolean): void => {
      if (isReleased) return;
      isReleased = true;
      stopGrace();
      if (!isReusable) link.destroy();
      blockingPool.release(link);
    };
    const stop = onDone(this.#ctx, () => {
      if (this.#state === 'answered') return;
      const grace = settingsOf(client).grace + (canUnblock ? 0 : LONGEST_SLICE_MS);
      stopGrace = patience(grace, () => release(false));
      if (!canUnblock || this.#state !== 'blocked') return;
      this.#fence = new Fence(link, this.#draft(this.#request.command.args));
      const unblocked = unblocker.unblock(link, () => this.#state === 'blocked');
      reusable = Promise.all([this.#fence.isClear, unblocked]).then((all) => all.every(Boolean));
    });
    try {
      if (this.#request.on === 'replicas') await this.#catchUp();
      return await (canUnblock ? this.#ask(this.#request.command.args) : this.#askInSlices());
    } catch (error) {
      if (isReplyError(error, DEMOTED)) link.destroy();
      throw error;
    } finally {
      this.#state = 'answered';
      stop();
      if (reusable && link.isOpen) void reusable.then(release);
      else release(link.isOpen);
    }
  }

  async #ask(args: unknown[]): Promise<unknown> {
    throwIfDone(this.#ctx);
    const { command } = this.#request;
    this.#state = 'blocked';
    try {
      return await this.#send(this.#draft(args)).catch(async (error: unknown) => {
        if (!this.#fence || !isReplyError(error, UNBLOCKED)) throw error;
        const late = await this.#fence.lateReply();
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
      const newest = draft(this.#link.redis, 'xrevrange', [args[at], '+', '-', 'COUNT', 1]);
      const [entry] = (await this.#send(newest)) as [id: string][];
      args[at + count] = entry?.[0] ?? '0-0';
    }
  }

  /**
   * WAIT covers what was replicated up to its own connection's last write. An empty message is
   * such a write, later than all that the user's connection has been answered.
   */
  async #catchUp(): Promise<void> {
    await this.#link.redis.publish('@ctx/redis:wait', '');
  }

  #draft(args: unknown[]): Command {
    const { command, asBuffer } = this.#request;
    return draft(this.#link.redis, asBuffer ? 'callBuffer' : 'call', [command.name, args]);
  }

  #send(command: Command): Promise<unknown> {
    const { redis } = this.#link;
    if (this.#asking) redis.call('asking').catch(ignore);
    redis.sendCommand(command);
    return command.promise;
  }
}
