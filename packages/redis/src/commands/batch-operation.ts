import type { Context } from '@ctx/core';
import type { Command } from 'ioredis';
import { isReplyError } from '../driver/errors.ts';
import type { Pipeline } from '../driver/ioredis.ts';
import { TrackedCommand, findTracked } from './tracked-command.ts';
import { Operation } from './operation.ts';
import type { Transport } from './transport.ts';

export type BatchKind = 'pipeline' | 'multi';
export type BatchEntry = [error: unknown, result?: unknown];

/** Sends its commands through a pipeline of ioredis, which shapes the results. */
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
    // ioredis adds MULTI, EXEC and ASKING itself. They must be withdrawn with the rest.
    for (const command of pipeline._queue) this.#guardAdded(command);
    const add = pipeline.sendCommand.bind(pipeline);
    pipeline.sendCommand = (command) => add(this.#guardAdded(command));
    let hasExec = this.#kind === 'multi';
    for (const tracked of this.commands) {
      const { name } = tracked.command;
      if (name === 'multi') pipeline.multi();
      else if (name === 'exec') void pipeline.exec();
      else pipeline.sendCommand(tracked.guard());
      hasExec ||= name === 'exec';
    }
    const outcome = pipeline.exec();
    if (hasExec) observer?.onExec();
    return outcome;
  }

  protected override checkResult(result: unknown): unknown {
    let unanswered = 0;
    for (const [at, entry] of ((result ?? []) as BatchEntry[]).entries()) {
      if (!entry[0]) {
        const error = this.doubtAbout(this.commands[at] as TrackedCommand, entry[1]);
        if (error) entry.splice(0, 2, error);
        continue;
      }
      if (!isReplyError(entry[0])) unanswered++;
      const { name } = (this.commands[at] as TrackedCommand).command;
      entry[0] = this.explain(entry[0], this.#coveredBy(at), name);
    }
    if (unanswered > 0) this.abandon(unanswered);
    return result;
  }

  protected override onRefusal(tracked: TrackedCommand): void {
    const isAborted = this.#kind === 'multi' && tracked.command.name === 'exec';
    for (const each of isAborted ? this.commands : [tracked]) each.onRefusal();
  }

  /** The commands that an entry of the result speaks for: an EXEC speaks for its transaction. */
  #coveredBy(at: number): TrackedCommand[] {
    const nameAt = (index: number): string | undefined => this.commands[index]?.command.name;
    let from = at;
    if (nameAt(at) === 'exec') while (from > 0 && nameAt(from) !== 'multi') from--;
    return this.commands.slice(from, at + 1);
  }

  #guardAdded(command: Command): Command {
    if (findTracked(command)) return command;
    const tracked = new TrackedCommand(this, this.transport.client.options);
    tracked.sendCommand(command);
    return tracked.guard();
  }
}
