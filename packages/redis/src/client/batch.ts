import { type Context, throwIfDone } from '@ctx/core';
import { ignore } from '@ctx/internals';
import type { Command, Redis } from 'ioredis';
import { type BatchEntry, type BatchKind, BatchOperation } from '../commands/batch-operation.ts';
import { classifyOrThrow, isWrite, statefulCommandError } from '../commands/classify.ts';
import type { TrackedCommand } from '../commands/tracked-command.ts';
import type { Transport } from '../commands/transport.ts';
import {
  buildCommand,
  commandMethod,
  isAddedCommand,
  type Method,
  startStackAt,
} from '../driver/build.ts';
import { isReplyError } from '../driver/errors.ts';
import { type Callback, callWhenSettled, takeCallback } from './callback.ts';
import { addCommandMethods } from './methods.ts';

/** What `pipeline()` and `multi()` return. Nothing reaches ioredis before `exec()`. */
export class Batch {
  readonly #ctx: Context;
  readonly #transport: Transport;
  readonly #kind: BatchKind;
  readonly #operation: BatchOperation;
  readonly #callbacks: [at: number, Callback][] = [];
  /**
   * The state is `nested` between the `multi()` and `exec()` of a transaction inside a pipeline.
   */
  #state: 'open' | 'nested' | 'executed' = 'open';
  /** The first error in building the batch. `exec()` rejects with it, and sends nothing. */
  #buildError: unknown;
  #outcome: Promise<unknown> | undefined;

  constructor(ctx: Context, transport: Transport, kind: BatchKind, commands: unknown) {
    this.#ctx = ctx;
    this.#transport = transport;
    this.#kind = kind;
    this.#operation = new BatchOperation(ctx, transport, kind);
    if (Array.isArray(commands)) this.addBatch(commands as [string][]);
  }

  addBatch(commands: [string, ...unknown[]][]): this {
    for (const [name, ...args] of commands) {
      if (name === 'multi') this.multi();
      else if (name === 'exec' && this.#state === 'nested') void this.exec(takeCallback(args));
      else this.#add(name, args);
    }
    return this;
  }

  defineCommand(...args: Parameters<Redis['defineCommand']>): void {
    this.#transport.client.defineCommand(...args);
  }

  get options(): object {
    return this.#transport.client.options;
  }

  get length(): number {
    return this.#operation.commands.length + (this.#kind === 'multi' ? 1 : 0);
  }

  multi(): this {
    if (this.#kind === 'pipeline' && this.#state === 'open')
      return this.#addFraming('multi', 'nested');
    this.#buildError ??= new TypeError('MULTI calls cannot be nested');
    return this;
  }

  exec(callback?: Callback): Promise<unknown> | this {
    if (this.#state === 'nested') {
      if (callback) this.#callbacks.push([this.length, callback]);
      return this.#addFraming('exec', 'open');
    }
    this.#outcome ??= this.#execute();
    void callWhenSettled(this.#outcome, callback);
    return this.#outcome;
  }

  execBuffer(callback?: Callback): Promise<unknown> | this {
    return this.exec(callback);
  }

  #addFraming(name: 'multi' | 'exec', state: 'open' | 'nested'): this {
    this.#operation.add().sendCommand(buildCommand(this.#transport.client, 'call', [name]));
    this.#state = state;
    return this;
  }

  #add(name: string, args: unknown[], entry?: Method): this {
    if (this.#state === 'executed') throw new TypeError(`this ${this.#kind} was already executed`);
    const at = this.#operation.commands.length;
    const callback = takeCallback(args);
    if (callback) this.#callbacks.push([at, callback]);
    try {
      if (name === 'monitor' || name === 'exec') throw statefulCommandError(name);
      commandMethod(this.#transport.client, name).apply(this.#operation.add(), args);
      const command = this.#commandAt(at);
      startStackAt(command, entry);
      const blocking = classifyOrThrow(command);
      // Nothing blocks inside MULTI, and WAIT may hold up a connection that is the caller's alone.
      const isInMulti = this.#kind === 'multi' || this.#state === 'nested';
      if (blocking && !isInMulti && (blocking.on !== 'replicas' || this.#transport.isShared)) {
        const problem = `${command.name.toUpperCase()} in a pipeline would block the connection`;
        throw new TypeError(`${problem}: call it on bind(ctx, redis), outside the pipeline`);
      }
    } catch (error) {
      this.#buildError ??= error;
    }
    return this;
  }

  #execute(): Promise<unknown> {
    this.#state = 'executed';
    const outcome = this.#start();
    if (this.#callbacks.length === 0) return outcome;
    const called = this.#callbacks.map(([at, callback]) =>
      callWhenSettled(this.#replyTo(at, outcome), callback),
    );
    // As in ioredis, the callbacks of its commands have run by the time that `exec()` settles.
    const afterCallbacks = Promise.all(called).then(() => outcome);
    afterCallbacks.catch(ignore);
    return afterCallbacks;
  }

  /**
   * Returns what the callback of one command gets. Inside MULTI that is QUEUED, or the command's
   * own error reply.
   */
  async #replyTo(at: number, outcome: Promise<unknown>): Promise<unknown> {
    if (this.#kind === 'multi') {
      await outcome.catch((error: unknown) => isReplyError(error) || Promise.reject(error));
      return this.#commandAt(at).promise;
    }
    const [error, result] = ((await outcome) as BatchEntry[])[at] as BatchEntry;
    if (error) throw error;
    return result;
  }

  #commandAt(at: number): Command {
    return (this.#operation.commands[at] as TrackedCommand).command;
  }

  #start(): Promise<unknown> {
    try {
      throwIfDone(this.#ctx);
      if (this.#buildError) throw this.#buildError;
    } catch (error) {
      return Promise.reject(error);
    }
    const outcome = this.#operation.start();
    const { observer } = this.#transport;
    if (observer && this.#operation.commands.some(({ command }) => isWrite(command))) {
      observer.onWrite(outcome, this.#kind === 'multi');
    }
    return outcome;
  }

  static {
    addCommandMethods(
      Batch.prototype,
      (self, name) => #transport in self && isAddedCommand(self.#transport.client, name),
      (self, name, args, entry) => self.#add(name, args, entry),
    );
  }
}
