import { type Context, throwIfDone } from '@ctx/core';
import type { Command } from 'ioredis';
import { admit, stateful, writes } from '../commands/classify.ts';
import { Operation } from '../commands/operation.ts';
import type { Route } from '../commands/route.ts';
import { build, type Callback, draft, type Pipeline } from '../driver/ioredis.ts';
import { report, takeCallback } from './callback.ts';
import { addCommandMethods } from './methods.ts';

type Kind = 'pipeline' | 'multi';
type Entry = [error: unknown, result?: unknown];

/** Sends its commands through a pipeline of ioredis, which shapes the results. */
class BatchOperation extends Operation {
  readonly #kind: Kind;

  constructor(ctx: Context, route: Route, kind: Kind) {
    super(ctx, route);
    this.#kind = kind;
  }

  protected override get name(): string {
    return this.#kind;
  }

  protected override send(): Promise<unknown> {
    const pipeline = this.route.connection[this.#kind]() as unknown as Pipeline;
    // ioredis adds MULTI, EXEC and ASKING itself. They must be withdrawn with the rest.
    for (const command of pipeline._queue) this.guard(command);
    const add = pipeline.sendCommand.bind(pipeline);
    pipeline.sendCommand = (command) => add(this.guard(command));
    for (const command of this.commands) {
      if (command.name === 'multi') pipeline.multi();
      else if (command.name === 'exec') void pipeline.exec();
      else pipeline.sendCommand(command);
    }
    const outcome = pipeline.exec();
    if (this.#kind === 'multi') return outcome;
    return (outcome as Promise<Entry[]>).then((entries) => {
      for (const [at, entry] of entries.entries()) {
        if (entry[0]) entry[0] = this.explain(entry[0], this.commands[at] as Command);
      }
      return entries;
    });
  }
}

/** What `pipeline()` and `multi()` return. Nothing reaches ioredis before `exec()`. */
export class Batch {
  readonly #ctx: Context;
  readonly #route: Route;
  readonly #kind: Kind;
  readonly #operation: BatchOperation;
  readonly #callbacks: [at: number, Callback][] = [];
  /** `nested` is between the `multi()` and `exec()` of a transaction inside a pipeline. */
  #state: 'open' | 'nested' | 'executed' = 'open';
  /** The first mistake in building it, which `exec()` rejects with. */
  #mistake: unknown;
  #outcome: Promise<unknown> | undefined;

  constructor(ctx: Context, route: Route, kind: Kind, commands: unknown) {
    this.#ctx = ctx;
    this.#route = route;
    this.#kind = kind;
    this.#operation = new BatchOperation(ctx, route, kind);
    if (!Array.isArray(commands)) return;
    for (const [name, ...args] of commands as [string, ...unknown[]][]) {
      if (name === 'multi') this.multi();
      else if (name === 'exec' && this.#state === 'nested') void this.exec(takeCallback(args));
      else this.#add(name, args);
    }
  }

  get length(): number {
    return this.#operation.commands.length + (this.#kind === 'multi' ? 1 : 0);
  }

  multi(): this {
    if (this.#kind === 'pipeline' && this.#state === 'open') return this.#frame('multi', 'nested');
    this.#mistake ??= new TypeError('MULTI calls cannot be nested');
    return this;
  }

  exec(callback?: Callback): Promise<unknown> | this {
    if (this.#state === 'nested') {
      if (callback) this.#callbacks.push([this.length, callback]);
      return this.#frame('exec', 'open');
    }
    this.#outcome ??= this.#execute();
    if (callback) report(this.#outcome, callback);
    return this.#outcome;
  }

  execBuffer(callback?: Callback): Promise<unknown> | this {
    return this.exec(callback);
  }

  #frame(name: 'multi' | 'exec', state: 'open' | 'nested'): this {
    this.#operation.commands.push(draft(this.#route.client, 'call', [name]));
    this.#state = state;
    return this;
  }

  #add(name: string, args: unknown[]): this {
    if (this.#state === 'executed') throw new TypeError(`this ${this.#kind} was already executed`);
    const at = this.#operation.commands.length;
    const callback = takeCallback(args);
    if (callback) this.#callbacks.push([at, callback]);
    try {
      if (name === 'monitor' || name === 'exec') throw stateful(name);
      build(this.#route.client, name, args, this.#operation);
      const command = this.#operation.commands[at] as Command;
      const blocking = admit(command);
      // Nothing blocks inside MULTI, and WAIT may hold up a connection that is the caller's alone.
      const isInMulti = this.#kind === 'multi' || this.#state === 'nested';
      if (blocking && !isInMulti && (blocking.on !== 'replicas' || this.#route.isShared)) {
        const problem = `${command.name.toUpperCase()} in a pipeline would block the connection`;
        throw new TypeError(`${problem}: call it on bind(ctx, redis), outside the pipeline`);
      }
    } catch (error) {
      this.#mistake ??= error;
    }
    return this;
  }

  #execute(): Promise<unknown> {
    this.#state = 'executed';
    const outcome = this.#start();
    for (const [at, callback] of this.#callbacks) {
      const own = outcome.then((entries) => {
        if (this.#kind === 'multi') return 'QUEUED';
        const [error, result] = (entries as Entry[])[at] as Entry;
        if (error) throw error;
        return result;
      });
      report(own, callback);
    }
    return outcome;
  }

  async #start(): Promise<unknown> {
    throwIfDone(this.#ctx);
    if (this.#mistake) throw this.#mistake;
    const outcome = this.#operation.start();
    const { onWrite } = this.#route;
    if (onWrite && this.#operation.commands.some(writes)) onWrite(outcome, this.#kind === 'multi');
    return outcome;
  }

  static {
    addCommandMethods(
      Batch.prototype,
      (self) => (#route in self ? self.#route.client : undefined),
      (self, name, args) => self.#add(name, args),
    );
  }
}
