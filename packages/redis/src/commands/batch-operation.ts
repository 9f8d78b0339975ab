import type { Context } from '@ctx/core';
import type { Command } from 'ioredis';
import { isReplyError } from '../driver/errors.ts';
import type { Pipeline } from '../driver/ioredis.ts';
import { Delivery, deliveryOf } from './delivery.ts';
import { Operation } from './operation.ts';
import type { Route } from './route.ts';

export type BatchKind = 'pipeline' | 'multi';
export type Entry = [error: unknown, result?: unknown];

/** Sends its commands through a pipeline of ioredis, which shapes the results. */
export class BatchOperation extends Operation {
  readonly #kind: BatchKind;

  constructor(ctx: Context, route: Route, kind: BatchKind) {
    super(ctx, route);
    this.#kind = kind;
  }

  protected override get name(): string {
    return this.#kind;
  }

  protected override send(): Promise<unknown> {
    const { sender, observer } = this.route;
    const pipeline = sender[this.#kind]() as unknown as Pipeline;
    // ioredis adds MULTI, EXEC and ASKING itself. They must be withdrawn with the rest.
    for (const command of pipeline._queue) this.#guardAdded(command);
    const add = pipeline.sendCommand.bind(pipeline);
    pipeline.sendCommand = (command) => add(this.#guardAdded(command));
    let hasExec = this.#kind === 'multi';
    for (const delivery of this.deliveries) {
      const { name } = delivery.command;
      if (name === 'multi') pipeline.multi();
      else if (name === 'exec') void pipeline.exec();
      else pipeline.sendCommand(delivery.guard());
      hasExec ||= name === 'exec';
    }
    const outcome = pipeline.exec();
    if (hasExec) observer?.onExec();
    return outcome;
  }

  protected override checkResult(result: unknown): unknown {
    let unanswered = 0;
    for (const [at, entry] of ((result ?? []) as Entry[]).entries()) {
      if (!entry[0]) {
        const error = this.doubtAbout(this.deliveries[at] as Delivery, entry[1]);
        if (error) entry.splice(0, 2, error);
        continue;
      }
      if (!isReplyError(entry[0])) unanswered++;
      const { name } = (this.deliveries[at] as Delivery).command;
      entry[0] = this.explain(entry[0], this.#coveredBy(at), name);
    }
    if (unanswered > 0) this.abandon(unanswered);
    return result;
  }

  protected override onRefusal(delivery: Delivery): void {
    const isAborted = this.#kind === 'multi' && delivery.command.name === 'exec';
    for (const each of isAborted ? this.deliveries : [delivery]) each.onRefusal();
  }

  /** The commands that an entry of the result speaks for: an EXEC speaks for its transaction. */
  #coveredBy(at: number): Delivery[] {
    const nameAt = (index: number): string | undefined => this.deliveries[index]?.command.name;
    let from = at;
    if (nameAt(at) === 'exec') while (from > 0 && nameAt(from) !== 'multi') from--;
    return this.deliveries.slice(from, at + 1);
  }

  #guardAdded(command: Command): Command {
    if (deliveryOf(command)) return command;
    const delivery = new Delivery(this, this.route.client.options);
    delivery.sendCommand(command);
    return delivery.guard();
  }
}
