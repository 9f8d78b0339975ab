import type { Readable } from 'node:stream';
import { type Context, throwIfDone } from '@ctx/core';
import { type ContextSource, resolveContext } from '@ctx/internals';
import type { Command, Redis } from 'ioredis';
import { block } from '../blocking/block.ts';
import {
  classifyOrThrow,
  isStateful,
  isWrite,
  statefulCommandError,
} from '../commands/classify.ts';
import { Operation } from '../commands/operation.ts';
import type { Transport } from '../commands/transport.ts';
import {
  type CommandReceiver,
  cloneCommand,
  commandMethod,
  createScanStream,
  isAddedCommand,
  type Method,
  methodOf,
  settleWith,
  startStackAt,
} from '../driver/build.ts';
import { Batch } from './batch.ts';
import { callWhenSettled, takeCallback } from './callback.ts';
import { addCommandMethods } from './methods.ts';
import { callCustomMethod, isCustomMethod } from './subclass.ts';

// A library that takes "a client or its options", as BullMQ does, sees that a bound client cannot
// connect and takes it for options. Finding no address there, it would dial the default one. So a
// bound client has getters that throw when it is read in that way.

function throwNotOptions(): never {
  const problem = 'a client from bind() is being read as connection options';
  const advice = 'give a library that opens connections, such as BullMQ, the ioredis client itself';
  throw new TypeError(`${problem}: ${advice}`);
}

const COPY_TRAP = Symbol('not options');
const THROWING_GETTER: PropertyDescriptor = { get: throwNotOptions, enumerable: true };

/** Traps spreading and `Object.assign`, which read an own symbol. JSON and `Object.keys` do not. */
function throwWhenCopied(bound: object): void {
  Object.defineProperty(bound, COPY_TRAP, THROWING_GETTER);
}

/** Traps the libraries that look for the address, or that copy with `for…in` as ioredis does. */
function throwWhenReadAsOptions(prototype: object): void {
  Object.defineProperties(prototype, {
    host: THROWING_GETTER,
    [Symbol.for('nodejs.util.inspect.custom')]: { value: () => 'Bound {}' },
  });
}

/** Stands in for a command method when the user has built the command, as for `sendCommand`. */
function buildFromCommand(this: CommandReceiver, command: unknown): void {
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
    settleWith(command, this.#start(buildFromCommand, [command]));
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
    // The method is missing, was added by `defineCommand`, or is the user's own.
    if (!method || method !== builtins[name]) {
      if (method && !isAddedCommand(client, name) && !isStateful(name)) {
        const ctx = resolveContext(this.#source);
        // A user's override of a command may send it unbound, so the override is not called on an
        // ended context.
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
      // WAIT inside `watch` stays on that connection, whose writes it has to cover.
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

  /** Returns this client fixed to the present context, for a call that makes several commands. */
  #withFixedContext(): Bound {
    return new Bound(resolveContext(this.#source), this.#transport);
  }

  static {
    throwWhenReadAsOptions(Bound.prototype);
    for (const kind of ['', 's', 'h', 'z']) {
      for (const name of [`${kind}scanStream`, `${kind}scanBufferStream`]) {
        Object.defineProperty(Bound.prototype, name, {
          value(this: Bound, ...args: unknown[]): Readable {
            return createScanStream(this.#transport.client, name, args, this.#withFixedContext());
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
