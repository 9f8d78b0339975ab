// Prevents a cancellation from losing a job. If we closed the connection under a BLPOP, a job that
// the server had just popped would be lost with the reply.
//
// So an interruption only asks the server to reply sooner, and the reply is always awaited. The
// connection is closed under a command only when its reply is overdue, and then the caller is told
// that the outcome is unknown.
import { type Context, onDone, throwIfDone } from '@ctx/core';
import { type IoTimeout, ignore, setTimeoutAfterIo } from '@ctx/internals';
import type { Command } from 'ioredis';
import { isWrite } from '../commands/classify.ts';
import type { Progress } from '../commands/cut-reporter.ts';
import type { Connection } from '../connections/connection.ts';
import type { Pool } from '../connections/pool.ts';
import { RetryOnAnotherConnection } from '../connections/pooled-task.ts';
import type { SideConnections } from '../connections/side-connections.ts';
import { LIVENESS_TIMEOUT_MS, ReplyTimeoutError } from '../connections/timeouts.ts';
import { cloneCommand, divertReply } from '../driver/build.ts';
import { isReplyError, outcomeUnknown, UNBLOCKED, WithdrawnError } from '../driver/errors.ts';
import { sendUntraced } from '../driver/ioredis.ts';
import { settingsOf } from '../driver/settings.ts';
import { SHORT_SLICE_MAX_MS, SHORT_SLICE_MS, type Slices } from './slices.ts';
import { UnblockCheck } from './unblock-check.ts';

/**
 *             a slice is sent         the last one ends          no UNBLOCK is in flight
 *   preparing ──────────────▶ blocked ────────────────▶ finished ─────────────────────▶ released
 *
 * An interruption leaves the state as it is, and starts a grace timer. If that runs out, the state
 * goes straight to `released` and the connection is closed. A command that fails while `preparing`
 * skips `blocked`.
 */
type BlockState = 'preparing' | 'blocked' | 'finished' | 'released';

/** What becomes of the connection when the command is over. */
type Disposal = 'reuse' | 'close';

/** What a blocking command needs for an attempt on one connection. */
export interface BlockingAttempt {
  readonly side: SideConnections;
  readonly pool: Pool;
  readonly connection: Connection;
  readonly slices: Slices;
  readonly progress: Progress;
  /** Whether the node is importing the key's slot, and must be sent ASKING first. */
  readonly needsAsking: boolean;
}

/** Runs one blocking command on one pooled connection, and releases the connection. */
export class BlockedCommand {
  readonly #ctx: Context;
  readonly #attempt: BlockingAttempt;
  readonly #canUnblock: boolean;
  #state: BlockState = 'preparing';
  /** Each interruption adds a timer, which closes the connection when it runs out. */
  readonly #graceTimers: IoTimeout[] = [];
  /**
   * Whether the control connection, which sends CLIENT UNBLOCK, had to be opened again. That
   * happens when the server drops idle connections.
   */
  #isReconnecting = false;
  /** Set once the server has been asked to unblock the command. */
  #unblockCheck: UnblockCheck | undefined;
  /** Set with `#unblockCheck`. Resolves once nothing more is in flight for the connection. */
  #disposal: Promise<Disposal> | undefined;
  /** The one command that tracers see. It is settled with the outcome of all slices together. */
  #traced: Pick<Command, 'promise' | 'resolve' | 'reject'> | undefined;

  constructor(ctx: Context, attempt: BlockingAttempt) {
    this.#ctx = ctx;
    this.#attempt = attempt;
    this.#canUnblock = attempt.side.unblocker.canUnblock(attempt.connection);
  }

  /**
   * Runs the command to its end. `prepare` is run first, for what must precede the command on the
   * same connection.
   */
  async run(prepare?: () => Promise<unknown>): Promise<unknown> {
    const { side, connection, slices } = this.#attempt;
    const stopListening = onDone(this.#ctx, () => this.#interrupt(settingsOf(side.client).grace));
    // Whatever made the client reconnect may have broken this connection too. If the connection is
    // alive enough to say that nothing was popped, the command starts again on a new one.
    connection.onClientReconnect = () => slices.canResend && this.#interrupt(LIVENESS_TIMEOUT_MS);
    try {
      if (prepare) await connection.withConnectTimeout(prepare());
      // A half-open connection looks just like a long block. With slices a reply is due at a known
      // time, so its absence gives the connection away.
      const limit = this.#canUnblock ? connection.replyTimeout : SHORT_SLICE_MS;
      const maxSliceMs = slices.canResend ? limit : Infinity;
      const reply = await slices.run(maxSliceMs, (args, ms) => this.#sendSlice(args, ms));
      this.#traced?.resolve(reply);
      return this.#traced?.promise;
    } catch (error) {
      // The traced command never gets `ctx.err`, which other calls share, because ioredis may
      // rewrite the stack of an error that it is given.
      this.#traced?.reject(isReplyError(error) ? error : new WithdrawnError());
      throw error;
    } finally {
      stopListening();
      connection.onClientReconnect = ignore;
      if (this.#state !== 'released') this.#state = 'finished';
      if (!connection.isOpen) this.#release('close');
      else if (!this.#disposal) this.#release('reuse');
      else void this.#disposal.then((disposal) => this.#release(disposal));
    }
  }

  #interrupt(grace: number): void {
    if (this.#state === 'finished' || this.#state === 'released') return;
    const { side, connection } = this.#attempt;
    const limit = grace + (this.#canUnblock ? 0 : SHORT_SLICE_MAX_MS);
    const giveUp = (): void => this.#release('close');
    // While the control connection is reopening, the server has not been asked to unblock, so its
    // silence means nothing and it gets more time.
    const onGraceOver = (): unknown =>
      this.#isReconnecting
        ? this.#graceTimers.push(setTimeoutAfterIo(LIVENESS_TIMEOUT_MS, giveUp))
        : giveUp();
    this.#graceTimers.push(setTimeoutAfterIo(limit, onGraceOver));
    if (!this.#canUnblock || this.#state !== 'blocked' || this.#unblockCheck) return;
    this.#unblockCheck = new UnblockCheck(connection);
    const unblocked = side.unblocker.unblock(
      connection,
      () => this.#state === 'blocked',
      () => (this.#isReconnecting = true),
    );
    this.#disposal = Promise.all([this.#unblockCheck.isEchoed, unblocked]).then((all) =>
      all.every(Boolean) ? 'reuse' : 'close',
    );
  }

  #release(disposal: Disposal): void {
    if (this.#state === 'released') return;
    const { pool, connection } = this.#attempt;
    this.#state = 'released';
    for (const timer of this.#graceTimers) timer.clear();
    if (disposal === 'close') connection.destroy();
    pool.release(connection);
  }

  /** Sends one slice, which blocks for `ms`, and resolves with its undecoded reply. */
  async #sendSlice(args: unknown[], ms: number): Promise<unknown> {
    const { connection, slices, progress } = this.#attempt;
    const { command } = slices.call;
    throwIfDone(this.#ctx);
    if (this.#graceTimers.length > 0 || !connection.isOpen) throw new RetryOnAnotherConnection();
    this.#state = 'blocked';
    Object.assign(progress, { phase: 'blocked', isSent: true });
    let timeoutError: Error | undefined;
    const timeout = setTimeoutAfterIo(ms + connection.replyTimeout, () => {
      timeoutError = new ReplyTimeoutError(connection.replyTimeout);
      connection.destroy();
    });
    try {
      const reply = await this.#send(cloneCommand(command, args)).catch((error: unknown) => {
        if (!this.#unblockCheck || !isReplyError(error, UNBLOCKED)) throw error;
        return this.#unblockCheck.lateReply().then((late) => late ?? undefined);
      });
      if (reply !== undefined) return reply;
    } catch (error) {
      if (isReplyError(error)) throw error;
      if (!isWrite(command)) throw timeoutError ?? error;
      throw outcomeUnknown(command.name, this.#ctx.err ?? timeoutError ?? error);
    } finally {
      timeout.clear();
    }
    // The command was unblocked, and took nothing.
    throw this.#ctx.err ?? new RetryOnAnotherConnection();
  }

  /** Sends the first slice through ioredis, so that tracers see one command, and hides the rest. */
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
