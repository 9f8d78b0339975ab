import { type Context, onDone, throwIfDone } from '@ctx/core';
import type { Command } from 'ioredis';
import { isWrite } from '../commands/classify.ts';
import { type Progress, RetryOnAnotherConnection } from '../connections/pooled-task.ts';
import type { Connection } from '../connections/connection.ts';
import type { Pool } from '../connections/pool.ts';
import type { SideConnections } from '../connections/side-connections.ts';
import { LIVENESS_TIMEOUT_MS, ReplyTimeoutError } from '../connections/timeouts.ts';
import { cloneCommand, divertReply } from '../driver/build.ts';
import {
  ignore,
  isReplyError,
  UNBLOCKED,
  outcomeUnknown,
  WithdrawnError,
} from '../driver/errors.ts';
import { sendUntraced } from '../driver/ioredis.ts';
import { settingsOf } from '../driver/settings.ts';
import { afterLastRead } from '../support/waiting.ts';
import { SHORT_SLICE_MAX_MS, SHORT_SLICE_MS, type Slices } from './slices.ts';
import { UnblockCheck } from './unblock-check.ts';

/** One attempt at a blocking command. */
export interface Attempt {
  readonly side: SideConnections;
  readonly pool: Pool;
  readonly connection: Connection;
  readonly slices: Slices;
  readonly progress: Progress;
  /** Whether the node is importing the key's slot, and must be sent ASKING first. */
  readonly needsAsking: boolean;
}

/**
 * One blocking command on one pooled connection, which it releases.
 *
 * Invariant: an interruption only asks the server to answer sooner. The reply is always awaited, so
 * a job that was popped is returned. The connection is closed under a command only when its reply
 * is overdue, and then the caller is told that the outcome is unknown.
 */
export class BlockedCommand {
  readonly #ctx: Context;
  readonly #attempt: Attempt;
  readonly #canUnblock: boolean;
  #state: 'preparing' | 'blocked' | 'answered' | 'released' = 'preparing';
  /** One for each interruption. Each closes the connection when it runs out. */
  readonly #stopTimers: (() => void)[] = [];
  /** Whether the connection that unblocks it had closed, as when the server drops idle ones. */
  #isReconnecting = false;
  /** Set once the server has been asked to unblock it. */
  #check: UnblockCheck | undefined;
  /** Whether the connection may be used again, once nothing more is under way on it. */
  #isReusable: Promise<boolean> | undefined;
  /** The one command that tracers see. It is settled with the outcome of all slices together. */
  #traced: Pick<Command, 'promise' | 'resolve' | 'reject'> | undefined;

  constructor(ctx: Context, attempt: Attempt) {
    this.#ctx = ctx;
    this.#attempt = attempt;
    this.#canUnblock = attempt.side.unblocker.canUnblock(attempt.connection);
  }

  /** `prepare` is sent first, on the same connection. */
  async run(prepare?: () => Promise<unknown>): Promise<unknown> {
    const { side, connection, slices } = this.#attempt;
    const stop = onDone(this.#ctx, () => this.#interrupt(settingsOf(side.client).grace));
    // It starts again on a new connection, if this one is alive enough to say that it took nothing.
    connection.onClientReconnect = () => slices.canResend && this.#interrupt(LIVENESS_TIMEOUT_MS);
    try {
      if (prepare) await connection.withConnectTimeout(prepare());
      // A reply that is due at a known time shows a half-open connection by its absence.
      const limit = this.#canUnblock ? connection.replyTimeout : SHORT_SLICE_MS;
      const longest = slices.canResend ? limit : Infinity;
      const reply = await slices.run(longest, (args, ms) => this.#sendSlice(args, ms));
      this.#traced?.resolve(reply);
      return this.#traced?.promise;
    } catch (error) {
      // ioredis may rewrite the stack of what it is given, and `ctx.err` is shared.
      this.#traced?.reject(isReplyError(error) ? error : new WithdrawnError());
      throw error;
    } finally {
      stop();
      connection.onClientReconnect = ignore;
      if (this.#state !== 'released') this.#state = 'answered';
      if (this.#isReusable && connection.isOpen)
        void this.#isReusable.then((is) => this.#release(is));
      else this.#release(connection.isOpen);
    }
  }

  #interrupt(grace: number): void {
    if (this.#state === 'answered' || this.#state === 'released') return;
    const { side, connection } = this.#attempt;
    const limit = grace + (this.#canUnblock ? 0 : SHORT_SLICE_MAX_MS);
    const giveUp = (): void => this.#release(false);
    // Until it has reconnected the server has not been asked, so its silence means nothing.
    const onLimit = (): unknown =>
      this.#isReconnecting
        ? this.#stopTimers.push(afterLastRead(LIVENESS_TIMEOUT_MS, giveUp))
        : giveUp();
    this.#stopTimers.push(afterLastRead(limit, onLimit));
    if (!this.#canUnblock || this.#state !== 'blocked' || this.#check) return;
    this.#check = new UnblockCheck(connection);
    const unblocked = side.unblocker.unblock(
      connection,
      () => this.#state === 'blocked',
      () => (this.#isReconnecting = true),
    );
    this.#isReusable = Promise.all([this.#check.isEchoed, unblocked]).then((all) =>
      all.every(Boolean),
    );
  }

  #release(isReusable: boolean): void {
    if (this.#state === 'released') return;
    const { pool, connection } = this.#attempt;
    this.#state = 'released';
    for (const stop of this.#stopTimers) stop();
    if (!isReusable) connection.destroy();
    pool.release(connection);
  }

  /** Resolves with the undecoded reply. */
  async #sendSlice(args: unknown[], ms: number): Promise<unknown> {
    const { connection, slices, progress } = this.#attempt;
    const { command } = slices.request;
    throwIfDone(this.#ctx);
    if (this.#stopTimers.length > 0 || !connection.isOpen) throw new RetryOnAnotherConnection();
    this.#state = 'blocked';
    Object.assign(progress, { phase: 'blocked', isSent: true });
    let silence: Error | undefined;
    const stopTimer = afterLastRead(ms + connection.replyTimeout, () => {
      silence = new ReplyTimeoutError(connection.replyTimeout);
      connection.destroy();
    });
    try {
      const reply = await this.#send(cloneCommand(command, args)).catch((error: unknown) => {
        if (!this.#check || !isReplyError(error, UNBLOCKED)) throw error;
        return this.#check.lateReply().then((late) => late ?? undefined);
      });
      if (reply !== undefined) return reply;
    } catch (error) {
      if (isReplyError(error)) throw error;
      if (!isWrite(command)) throw silence ?? error;
      throw outcomeUnknown(command.name, this.#ctx.err ?? silence ?? error);
    } finally {
      stopTimer();
    }
    throw this.#ctx.err ?? new RetryOnAnotherConnection();
  }

  #send(command: Command): Promise<unknown> {
    const { connection, needsAsking } = this.#attempt;
    if (needsAsking) connection.send('asking').catch(ignore);
    if (this.#traced) {
      sendUntraced(connection.redis, command);
    } else {
      connection.redis.sendCommand(command);
      const { promise, resolve, reject } = command;
      this.#traced = { promise, resolve, reject };
      promise.catch(ignore);
    }
    return divertReply(command);
  }
}
