import type { Context } from '@ctx/core';
import type { Command } from 'ioredis';
import { isReplyError } from '../driver/errors.ts';
import type { Pipeline } from '../driver/ioredis.ts';
import { Operation } from './operation.ts';
import { findTracked, TrackedCommand } from './tracked-command.ts';
import type { Transport } from './transport.ts';

export type BatchKind = 'pipeline' | 'multi';
/** What the result of `exec()` holds for each command. */
export type BatchEntry = [error: unknown, result?: unknown];

/**
 * A pipeline or transaction. Its commands go through a pipeline of ioredis, which shapes the
 * results.
 */
export class BatchOperation extends Operation {
  readonly #kind: BatchKind;

  constructor(ctx: Context, transport: Transport, kind: BatchKind) {
    super(ctx, transport);
    this.#kind = kind;
  }

  protected override get name(): string {
    return this.#kind;
  }

  protected override send(): Promise<unknown> {
    const { sender, observer } = this.transport;
    const pipeline = sender[this.#kind]() as unknown as Pipeline;
    // ioredis adds MULTI, EXEC and ASKING itself. They are intercepted too, so that they are
    // withdrawn together with the rest.
    for (const command of pipeline._queue) this.#interceptAdded(command);
    const add = pipeline.sendCommand.bind(pipeline);
    pipeline.sendCommand = (command) => add(this.#interceptAdded(command));
    let hasExec = this.#kind === 'multi';
    for (const tracked of this.commands) {
      const { name } = tracked.command;
      if (name === 'multi') pipeline.multi();
      else if (name === 'exec') void pipeline.exec();
      else pipeline.sendCommand(tracked.intercept());
      hasExec ||= name === 'exec';
    }
    const outcome = pipeline.exec();
    if (hasExec) observer?.onExec();
    return outcome;
  }

  protected override checkResult(result: unknown): unknown {
    let withoutReply = 0;
    for (const [at, entry] of ((result ?? []) as BatchEntry[]).entries()) {
      if (!entry[0]) {
        const error = this.errorIfMisleading(this.commands[at] as TrackedCommand, entry[1]);
        if (error) entry.splice(0, 2, error);
        continue;
      }
      if (!isReplyError(entry[0])) withoutReply++;
      const { name } = (this.commands[at] as TrackedCommand).command;
      entry[0] = this.toCallerError(entry[0], this.#coveredBy(at), name);
    }
    if (withoutReply > 0) this.abandon(withoutReply);
    return result;
  }

  protected override onNotExecuted(tracked: TrackedCommand): void {
    // When the server does not run the EXEC, it has run nothing in the transaction.
    const isAborted = this.#kind === 'multi' && tracked.command.name === 'exec';
    for (const each of isAborted ? this.commands : [tracked]) each.onNotExecuted();
  }

  /**
   * The commands whose outcome one entry of the result stands for. The entry of an EXEC stands for
   * its whole transaction.
   */
  #coveredBy(at: number): TrackedCommand[] {
    const nameAt = (index: number): string | undefined => this.commands[index]?.command.name;
    let from = at;
    if (nameAt(at) === 'exec') while (from > 0 && nameAt(from) !== 'multi') from--;
    return this.commands.slice(from, at + 1);
  }

  #interceptAdded(command: Command): Command {
    if (findTracked(command)) return command;
    const tracked = new TrackedCommand(this, this.transport.client.options);
    tracked.sendCommand(command);
    return tracked.intercept();
  }
}
