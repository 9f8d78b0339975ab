import type { Writable } from 'node:stream';
import { type Context, type Cut, onDone, reportCut } from '@ctx/core';
import type { Command } from 'ioredis';
import { flushAutoPipelines } from '../driver/auto-pipelining.ts';
import { batchWrites } from '../driver/batch-writes.ts';
import {
  connectionClosed,
  ignore,
  isReplyError,
  outcomeUnknown,
  WithdrawnError,
} from '../driver/errors.ts';
import { runDetached } from '../support/detached.ts';
import { afterLastRead } from '../support/waiting.ts';
import { isConditionUnmet, isScript, reportedName } from './classify.ts';
import { TrackedCommand, type CommandOwner, onTurnedAway } from './tracked-command.ts';
import { mayPop } from './pops.ts';
import type { Transport } from './transport.ts';

/**
 * One call on a connection that others may share. It is handed to ioredis at once, so it keeps its
 * place among bound and unbound calls.
 *
 * Invariant: ioredis gets a command's bytes only from `bytesFor`, however often it queues, resends
 * or redirects it. There each attempt is noted, and a command that must not be sent becomes a PING,
 * which keeps the replies in step. So a command that is not in doubt has no effect, now or later.
 */
export class Operation implements CommandOwner {
  commands: TrackedCommand[] = [];
  isAbandoned = false;
  protected readonly transport: Transport;
  readonly #ctx: Context;
  /**
   * `sending` lasts for the call into ioredis. `ended` is the grace period. When `withdrawn`, it is
   * being replaced by PINGs, and ioredis is about to be told.
   */
  #state: 'sending' | 'sent' | 'ended' | 'withdrawn' | 'settled' = 'sending';
  #startedAt = 0;
  #isUnknown = false;
  #reject: (error: unknown) => void = ignore;
  /** Stops watching the context, or the grace period. */
  #stop: () => unknown = ignore;

  constructor(ctx: Context, transport: Transport) {
    this.#ctx = ctx;
    this.transport = transport;
  }

  /** Makes room for one more command. */
  add(): TrackedCommand {
    const tracked = new TrackedCommand(this, this.transport.client.options);
    // Most operations have one command, and `push` would make room for 17.
    if (this.commands.length === 0) this.commands = [tracked];
    else this.commands.push(tracked);
    return tracked;
  }

  /** Sends what was added. Call once, having just seen the context live. */
  start(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { sender, backlog } = this.transport;
      backlog.admit(this.commands);
      this.#startedAt = performance.now();
      this.#reject = reject;
      if (sender.status === 'wait') runDetached(() => sender.connect()).catch(ignore);
      flushAutoPipelines(sender);
      const reply = this.send();
      this.#state = 'sent';
      this.#stop = onDone(this.#ctx, () => this.#end());
      reply.then(
        (result) => {
          if (this.#state === 'withdrawn') this.#fail(new WithdrawnError());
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

  /** The bytes to write for one of its commands, now that ioredis is about to. */
  bytesFor(
    tracked: TrackedCommand,
    command: Command,
    socket: Writable,
  ): string | Buffer | undefined {
    if (this.#state !== 'sending' && !this.#maySend(tracked, command)) {
      // Later, so that a tracer which wraps this attempt sees it fail.
      void Promise.resolve().then(() => command.reject(new WithdrawnError()));
      return undefined;
    }
    const { sender } = this.transport;
    tracked.onWrite(socket);
    if (sender.isCluster || isScript(command)) onTurnedAway(command, () => this.onRefusal(tracked));
    batchWrites(sender, socket);
    return (Object.getPrototypeOf(command) as Command).toWritable.call(command, socket);
  }

  protected get name(): string {
    return (this.commands[0] as TrackedCommand).command.name;
  }

  protected get grace(): number {
    return this.transport.settings.grace;
  }

  protected send(): Promise<unknown> {
    const command = (this.commands[0] as TrackedCommand).guard();
    const sent = this.transport.sender.sendCommand(command);
    // A subclass may have changed the result on its way.
    return sent instanceof Promise ? sent : command.promise;
  }

  /** What to resolve the call with. */
  protected checkResult(result: unknown): unknown {
    const tracked = this.commands[0] as TrackedCommand;
    tracked.release();
    const error = this.doubtAbout(tracked, result);
    return error ? Promise.reject(error) : result;
  }

  /** A conditional write that is declined on a second attempt may have been applied by the first. */
  protected doubtAbout(tracked: TrackedCommand, result: unknown): unknown {
    if (tracked.state !== 'repeated' || !isConditionUnmet(tracked.command, result))
      return undefined;
    return this.explain(connectionClosed(), [tracked], tracked.command.name);
  }

  protected onRefusal(tracked: TrackedCommand): void {
    tracked.onRefusal();
  }

  /** Its caller is answered, though ioredis may still hold `count` of its commands. */
  protected abandon(count: number): void {
    this.isAbandoned = true;
    this.transport.backlog.add(count, this.#startedAt);
  }

  protected report(outcome: Cut['outcome']): void {
    const isWritten = this.commands.some(({ socket }) => socket);
    reportCut(this.#ctx, {
      adapter: 'redis',
      operation: reportedName(this.name),
      phase: isWritten ? 'waiting for the reply' : 'waiting for a connection',
      outcome,
      startedAt: this.#startedAt,
    });
  }

  /** The error for the caller, when `commands` have failed with `error`. */
  protected explain(error: unknown, commands: TrackedCommand[], name: string): unknown {
    const cause = error instanceof WithdrawnError ? (this.#ctx.err ?? connectionClosed()) : error;
    if (!commands.some((tracked) => tracked.isInDoubt(cause))) return cause;
    this.#isUnknown = true;
    return outcomeUnknown(name, cause);
  }

  /** Decides about an attempt that ioredis makes later: from a queue, or after a failure. */
  #maySend(tracked: TrackedCommand, command: Command): boolean {
    // A batch is written in one synchronous pass. Only its first command decides, so that a deadline
    // cannot fall between MULTI and EXEC.
    if (command.pipelineIndex) return this.#state === 'sent' && !this.#mayHavePopped([tracked]);
    if (this.#state === 'withdrawn' || this.#state === 'settled') return false;
    const isWhole = command.pipelineIndex === 0 || this.commands.length === 1;
    if (this.#ctx.err) this.#state = 'ended';
    else if (!this.#mayHavePopped(isWhole ? this.commands : [tracked])) return true;
    // When one command of a batch is retried alone, the others' replies are worth waiting for.
    if (isWhole) this.#state = 'withdrawn';
    return false;
  }

  /** Sending them again would take a second job, and the first would be gone without a sign. */
  #mayHavePopped(commands: TrackedCommand[]): boolean {
    const lost = commands.filter(({ state }) => state === 'written' || state === 'repeated');
    return mayPop(
      this.transport.client,
      lost.map(({ command }) => command),
    );
  }

  #end(): void {
    if (this.#state === 'settled') return;
    if (this.#state === 'sent') this.#state = 'ended';
    const giveUp = (): void => this.#fail(this.#ctx.err);
    if (!this.commands.some((tracked) => tracked.isInDoubt())) return giveUp();
    this.#stop = afterLastRead(this.grace, giveUp);
  }

  #fail(error: unknown): void {
    if (this.#state === 'settled') return;
    this.#reject(this.explain(error, this.commands, this.name));
    if (isReplyError(error)) return this.#settle('finished');
    const isUnsent = this.commands.every(({ state }) => state === 'unsent');
    this.#settle(isUnsent ? 'withdrawn' : 'unknown');
    // A transaction has MULTI and EXEC besides its commands.
    this.abandon(this.commands.length + 2);
  }

  #settle(outcome: Cut['outcome']): void {
    const wasCut = this.#state !== 'sent';
    this.#state = 'settled';
    this.#stop();
    if (wasCut) this.report(this.#isUnknown ? 'unknown' : outcome);
  }
}

/** One command that is a step of a larger call, which reports its own cut. */
export class Step extends Operation {
  readonly #blocksFor: number;

  /** `blocksFor` is how many milliseconds the server may take, which the grace period adds to. */
  constructor(ctx: Context, transport: Transport, command: Command, blocksFor = 0) {
    super(ctx, transport);
    this.#blocksFor = blocksFor;
    this.add().sendCommand(command);
  }

  protected override get grace(): number {
    return super.grace + this.#blocksFor;
  }

  protected override report(): void {}
}
