// Prevents a write from taking effect after its caller was told `ctx.err`. For example, a SET that
// is cancelled during an outage stays in ioredis's offline queue, and would run on reconnection.
//
// Holding commands in a queue of our own would let calls on the plain client overtake them. So a
// call goes to ioredis at once, and we step in when ioredis asks for its bytes: `bytesFor` below is
// the only way to a socket. Each `TrackedCommand` records what may have reached the server, and the
// `Operation` that owns them decides from those records what to send and what to tell the caller.
import type { Writable } from 'node:stream';
import { type Context, type Cut, onDone } from '@ctx/core';
import { type IoTimeout, ignore, setTimeoutAfterIo } from '@ctx/internals';
import type { Command } from 'ioredis';
import { flushAutoPipelines } from '../driver/auto-pipelining.ts';
import { batchWrites } from '../driver/batch-writes.ts';
import {
  connectionClosed,
  isReplyError,
  outcomeUnknown,
  WithdrawnError,
} from '../driver/errors.ts';
import { runDetached } from '../support/detached.ts';
import { isConditionUnmet, isScript } from './classify.ts';
import { RedisCutReporter } from './cut-reporter.ts';
import { mayPop } from './pops.ts';
import { type CommandOwner, listenForNotExecuted, TrackedCommand } from './tracked-command.ts';
import type { Transport } from './transport.ts';

/**
 * Where a call stands. Its commands can be written only in the first two states.
 *
 *   submitting ──▶ pending ───── the context ends ─────▶ cancelled
 *                   │   │                                 │   │
 *                   │   └─ (a) ─▶ withdrawing ◀─ (b) ─────┘   │
 *                  (c)                 │ (d)                 (e)
 *                   └─────────────▶ settled ◀─────────────────┘
 *
 *   (a) ioredis tries to resend a pop whose reply was lost.
 *   (b) ioredis tries to write the call, from its offline queue or as a resend.
 *   (c) The reply arrives, or ioredis fails the call.
 *   (d) ioredis fails the call, because we have rejected the commands that we replaced.
 *   (e) At once, if no write is in doubt. Otherwise as (c), or when the grace period is over.
 */
type OperationState =
  /** We are inside the call to ioredis, which writes at once if it is connected. */
  | 'submitting'
  /** The commands are queued or written, and the context is live. */
  | 'pending'
  /** The context has ended. A write that was sent still has the grace period to get its reply. */
  | 'cancelled'
  /** PINGs are being written in place of all the commands, so any result is not the call's own. */
  | 'withdrawing'
  /** The caller's promise is settled, though ioredis may still hold the commands. */
  | 'settled';

/** ioredis adds MULTI and EXEC to the commands of a transaction. */
const FRAMING_COMMANDS = 2;

/** A non-blocking call, on a connection that other calls may share. */
export class Operation implements CommandOwner {
  commands: TrackedCommand[] = [];
  isAbandoned = false;
  protected readonly transport: Transport;
  readonly #ctx: Context;
  #state: OperationState = 'submitting';
  #startedAt = 0;
  /** Whether the caller gets an `OutcomeUnknownError`, for the call or for one entry of a batch. */
  #hasUnknownOutcome = false;
  #reject: (error: unknown) => void = ignore;
  #stopListening: () => unknown = ignore;
  #graceTimer: IoTimeout | undefined;

  constructor(ctx: Context, transport: Transport) {
    this.#ctx = ctx;
    this.transport = transport;
  }

  /** Adds an empty `TrackedCommand`, for one of ioredis's command methods to fill. */
  add(): TrackedCommand {
    const tracked = new TrackedCommand(this, this.transport.client.options);
    // Most operations have one command, and `push` would allocate room for 17.
    if (this.commands.length === 0) this.commands = [tracked];
    else this.commands.push(tracked);
    return tracked;
  }

  /** Sends the commands that were added. Call this once, having just seen the context live. */
  start(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { sender, backlog } = this.transport;
      backlog.throwIfOverLimit(this.commands);
      this.#startedAt = performance.now();
      this.#reject = reject;
      // With `lazyConnect`, ioredis would open the socket inside this caller's async context.
      if (sender.status === 'wait') runDetached(() => sender.connect()).catch(ignore);
      flushAutoPipelines(sender);
      const reply = this.send();
      this.#state = 'pending';
      this.#stopListening = onDone(this.#ctx, () => this.#onContextEnd());
      reply.then(
        (result) => {
          if (this.#state === 'withdrawing') this.#fail(new WithdrawnError());
          if (this.#state === 'settled') return;
          resolve(this.checkResult(result));
          this.#settle('finished');
        },
        (error: unknown) => this.#fail(error),
      );
    });
  }

  resend(command: Command): unknown {
    return this.transport.sender.sendCommand(command);
  }

  /** ioredis is about to write `command`. Records the attempt, or vetoes it with undefined. */
  bytesFor(
    tracked: TrackedCommand,
    command: Command,
    socket: Writable,
  ): string | Buffer | undefined {
    if (this.#state !== 'submitting' && !this.#approveLateAttempt(tracked, command)) {
      // The rejection waits for a microtask, so that a tracer which wraps this attempt sees it.
      void Promise.resolve().then(() => command.reject(new WithdrawnError()));
      return undefined;
    }
    const { sender } = this.transport;
    tracked.onWrite(socket);
    if (sender.isCluster || isScript(command)) {
      listenForNotExecuted(command, () => this.onNotExecuted(tracked));
    }
    batchWrites(sender, socket);
    return (Object.getPrototypeOf(command) as Command).toWritable.call(command, socket);
  }

  protected get name(): string {
    return (this.commands[0] as TrackedCommand).command.name;
  }

  protected get grace(): number {
    return this.transport.settings.grace;
  }

  /** Hands the commands to ioredis, and returns its promise of the result. */
  protected send(): Promise<unknown> {
    const command = (this.commands[0] as TrackedCommand).intercept();
    const sent = this.transport.sender.sendCommand(command);
    // A subclass of the client may override `sendCommand` to change the result.
    return sent instanceof Promise ? sent : command.promise;
  }

  /** Returns what the call resolves with: `result`, or a rejection if `result` would mislead. */
  protected checkResult(result: unknown): unknown {
    const tracked = this.commands[0] as TrackedCommand;
    tracked.release();
    const error = this.errorIfMisleading(tracked, result);
    return error ? Promise.reject(error) : result;
  }

  /**
   * A resent `SET … NX` may find the key that its own first attempt has set, and reply "not set".
   * Returns the error that replaces such a result.
   */
  protected errorIfMisleading(tracked: TrackedCommand, result: unknown): unknown {
    if (tracked.state !== 'resent' || !isConditionUnmet(tracked.command, result)) return undefined;
    return this.toCallerError(connectionClosed(), [tracked], tracked.command.name);
  }

  protected onNotExecuted(tracked: TrackedCommand): void {
    tracked.onNotExecuted();
  }

  /** Records that the call is over, though ioredis may still hold `count` of its commands. */
  protected abandon(count: number): void {
    this.isAbandoned = true;
    this.transport.backlog.onAbandoned(count, this.#startedAt);
  }

  protected reportIfCut(outcome: Cut['outcome']): void {
    const wasWritten = this.commands.some(({ socket }) => socket);
    const phase = wasWritten ? 'waiting for the reply' : 'waiting for a connection';
    // The reporter is made only now. Most calls never need one, and ioredis renames a script's
    // command from EVALSHA to EVAL as it writes it.
    new RedisCutReporter(this.#ctx, this.name, this.#startedAt).reportIfCut(phase, outcome);
  }

  /** Returns the error that the caller gets when `commands` have failed with `error`. */
  protected toCallerError(error: unknown, commands: TrackedCommand[], name: string): unknown {
    const cause = error instanceof WithdrawnError ? (this.#ctx.err ?? connectionClosed()) : error;
    if (!commands.some((tracked) => tracked.isInDoubt(cause))) return cause;
    this.#hasUnknownOutcome = true;
    return outcomeUnknown(name, cause);
  }

  /**
   * Decides on an attempt that ioredis makes after `start` has returned: from its offline queue, or
   * after a reconnect or a redirect. A veto may move the operation to `cancelled` or `withdrawing`.
   */
  #approveLateAttempt(tracked: TrackedCommand, command: Command): boolean {
    // ioredis writes a batch in one synchronous pass. Only the first command reads the context and
    // the rest follow the state, so that a deadline cannot fall between MULTI and EXEC.
    const isLaterInBatch = !!command.pipelineIndex;
    if (isLaterInBatch) return this.#state === 'pending' && !this.#mayHavePopped([tracked]);
    if (this.#state === 'withdrawing' || this.#state === 'settled') return false;
    const isWholeCall = command.pipelineIndex === 0 || this.commands.length === 1;
    if (this.#ctx.err) this.#state = 'cancelled';
    else if (!this.#mayHavePopped(isWholeCall ? this.commands : [tracked])) return true;
    // When ioredis retries one command of a batch alone, the others' replies are still awaited.
    if (isWholeCall) this.#state = 'withdrawing';
    return false;
  }

  /** A resent pop would take a second job, and hide the loss of the first with its reply. */
  #mayHavePopped(commands: TrackedCommand[]): boolean {
    const lost = commands.filter(({ state }) => state === 'written' || state === 'resent');
    return mayPop(
      this.transport.client,
      lost.map(({ command }) => command),
    );
  }

  #onContextEnd(): void {
    if (this.#state === 'settled') return;
    if (this.#state === 'pending') this.#state = 'cancelled';
    const giveUp = (): void => this.#fail(this.#ctx.err);
    if (!this.commands.some((tracked) => tracked.isInDoubt())) return giveUp();
    this.#graceTimer = setTimeoutAfterIo(this.grace, giveUp);
  }

  #fail(error: unknown): void {
    if (this.#state === 'settled') return;
    this.#reject(this.toCallerError(error, this.commands, this.name));
    if (isReplyError(error)) return this.#settle('finished');
    const isUnsent = this.commands.every(({ state }) => state === 'unsent');
    this.#settle(isUnsent ? 'withdrawn' : 'unknown');
    // The backlog needs only an upper bound, so every call is counted as a transaction.
    this.abandon(this.commands.length + FRAMING_COMMANDS);
  }

  #settle(outcome: Cut['outcome']): void {
    const wasInterrupted = this.#state !== 'pending';
    this.#state = 'settled';
    this.#stopListening();
    this.#graceTimer?.clear();
    if (wasInterrupted) this.reportIfCut(this.#hasUnknownOutcome ? 'unknown' : outcome);
  }
}

/** A command that is sent on behalf of a larger call. The larger call reports the cut. */
export class SubOperation extends Operation {
  readonly #blocksForMs: number;

  /** `blocksForMs` is how long the server may block on the command. It extends the grace period. */
  constructor(ctx: Context, transport: Transport, command: Command, blocksForMs = 0) {
    super(ctx, transport);
    this.#blocksForMs = blocksForMs;
    this.add().sendCommand(command);
  }

  protected override get grace(): number {
    return super.grace + this.#blocksForMs;
  }

  protected override reportIfCut(): void {}
}
