import type { Readable } from 'node:stream';
import { type Context, throwIfDone } from '@ctx/core';
import { type ContextSource, resolveContext } from '@ctx/internals';
import type { Command, Redis } from 'ioredis';
import { block } from '../blocking/block.ts';
import {
  classifyOrThrow,
  isStateful,
  statefulCommandError,
  isWrite,
} from '../commands/classify.ts';
import { Operation } from '../commands/operation.ts';
import type { Transport } from '../commands/transport.ts';
import {
  type CommandReceiver,
  commandMethod,
  cloneCommand,
  isAddedCommand,
  type Method,
  methodOf,
  createScanStream,
  settleWith,
  startStackAt,
} from '../driver/build.ts';
import { Batch } from './batch.ts';
import { callWhenSettled, takeCallback } from './callback.ts';
import { addCommandMethods } from './methods.ts';
import { throwWhenCopied, throwWhenReadAsOptions } from './not-options.ts';
import { callCustomMethod, isCustomMethod } from './subclass.ts';

function adopt(this: CommandReceiver, command: unknown): void {
  this.sendCommand(cloneCommand(command as Command));
}

/** What `bind` returns, and what the callback of `watch` is given. */
export class Bound {
  readonly #source: ContextSource;
  readonly #transport: Transport;

  constructor(source: ContextSource, transport: Transport) {
    this.#source = source;
    this.#transport = transport;
    throwWhenCopied(this);
  }

  get status(): string {
    return this.#transport.client.status;
  }

  get options(): object {
    return this.#transport.client.options;
  }

  get isCluster(): boolean {
    return this.#transport.client.isCluster;
  }

  defineCommand(...args: Parameters<Redis['defineCommand']>): void {
    this.#transport.client.defineCommand(...args);
  }

  addBuiltinCommand(name: string): void {
    this.#transport.client.addBuiltinCommand(name);
  }

  getBuiltinCommands(): string[] {
    return this.#transport.client.getBuiltinCommands();
  }

  sendCommand(command: Command): Promise<unknown> {
    settleWith(command, this.#start(adopt, [command]));
    return command.promise;
  }

  pipeline(commands?: unknown): Batch {
    return new Batch(resolveContext(this.#source), this.#transport, 'pipeline', commands);
  }

  multi(commands?: unknown, options: unknown = commands): Batch | Promise<never> {
    const isInline = (options as { pipeline?: boolean } | undefined)?.pipeline === false;
    if (isInline) return Promise.reject(statefulCommandError('multi'));
    return new Batch(resolveContext(this.#source), this.#transport, 'multi', commands);
  }

  #call(name: string, args: unknown[], entry: Method): unknown {
    const { client, builtins } = this.#transport;
    let method = methodOf(client, name);
    if (!method || method !== builtins[name]) {
      if (method && !isAddedCommand(client, name) && !isStateful(name)) {
        const ctx = resolveContext(this.#source);
        // What replaces a command may send it unbound, so it does not start on an ended context.
        if (!ctx.err || !builtins[name]) {
          return callCustomMethod(client, new Bound(ctx, this.#transport), name, args);
        }
      }
      method = function (this: CommandReceiver): unknown {
        if (isStateful(name)) throw statefulCommandError(name);
        return commandMethod(client, name).apply(this, args);
      };
    }
    const callback = takeCallback(args);
    const outcome = this.#start(method, args, entry);
    void callWhenSettled(outcome, callback);
    return outcome;
  }

  /** Runs the command that `method` builds. `entry` is the function that the user called. */
  #start(method: Method, args: unknown[], entry?: Method): Promise<unknown> {
    const transport = this.#transport;
    try {
      const ctx: Context = resolveContext(this.#source);
      throwIfDone(ctx);
      const operation = new Operation(ctx, transport);
      const tracked = operation.add();
      method.apply(tracked, args);
      const { command } = tracked;
      startStackAt(command, entry);
      const blocking = classifyOrThrow(command);
      const outcome =
        blocking && (transport.isShared || blocking.on !== 'replicas')
          ? block(ctx, transport.client, { ...blocking, command })
          : operation.start();
      if (transport.observer && isWrite(command)) transport.observer.onWrite(outcome, false);
      return outcome;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** This client under the context of the moment, for a call that makes several commands. */
  #pinned(): Bound {
    return new Bound(resolveContext(this.#source), this.#transport);
  }

  static {
    throwWhenReadAsOptions(Bound.prototype);
    for (const kind of ['', 's', 'h', 'z']) {
      for (const name of [`${kind}scanStream`, `${kind}scanBufferStream`]) {
        Object.defineProperty(Bound.prototype, name, {
          value(this: Bound, ...args: unknown[]): Readable {
            return createScanStream(this.#transport.client, name, args, this.#pinned());
          },
        });
      }
    }
    addCommandMethods(
      Bound.prototype,
      (self, name) => #transport in self && isCustomMethod(self.#transport.client, name),
      (self, name, args, entry) => self.#call(name, args, entry),
    );
  }
}
