import type { Readable } from 'node:stream';
import { type Context, throwIfDone } from '@ctx/core';
import type { Command } from 'ioredis';
import { block } from './blocking/block.ts';
import { Batch } from './client/batch.ts';
import { report, takeCallback } from './client/callback.ts';
import { addCommandMethods } from './client/methods.ts';
import { admit, stateful, writes } from './commands/classify.ts';
import { Operation } from './commands/operation.ts';
import { type Route, sharedRoute } from './commands/route.ts';
import { build, scan } from './driver/ioredis.ts';
import type { BoundRedis, RedisClient } from './types.ts';

/** Methods that ioredis implements by more than building one command. */
const NOT_BUILT = new Set(['monitor', 'exec']);

export class Bound {
  readonly #ctx: Context;
  readonly #route: Route;

  constructor(ctx: Context, route: Route) {
    this.#ctx = ctx;
    this.#route = route;
  }

  pipeline(commands?: unknown): Batch {
    return new Batch(this.#ctx, this.#route, 'pipeline', commands);
  }

  multi(commands?: unknown, options: unknown = commands): Batch | Promise<never> {
    const isInline = (options as { pipeline?: boolean } | undefined)?.pipeline === false;
    if (isInline) return Promise.reject(stateful('multi'));
    return new Batch(this.#ctx, this.#route, 'multi', commands);
  }

  #run(name: string, args: unknown[]): Promise<unknown> {
    const callback = takeCallback(args);
    let outcome: Promise<unknown>;
    try {
      outcome = this.#start(name, args);
    } catch (error) {
      outcome = Promise.reject(error);
    }
    if (callback) report(outcome, callback);
    return outcome;
  }

  #start(name: string, args: unknown[]): Promise<unknown> {
    const ctx = this.#ctx;
    const route = this.#route;
    throwIfDone(ctx);
    if (NOT_BUILT.has(name)) throw stateful(name);
    const operation = new Operation(ctx, route);
    build(route.client, name, args, operation);
    const command = operation.commands[0] as Command;
    const blocking = admit(command);
    const outcome =
      blocking && (route.isShared || blocking.on !== 'replicas')
        ? block(ctx, route.client, { ...blocking, command, asBuffer: name.endsWith('Buffer') })
        : operation.start();
    if (route.onWrite && writes(command)) route.onWrite(outcome, false);
    return outcome;
  }

  static {
    for (const kind of ['', 's', 'h', 'z']) {
      for (const name of [`${kind}scanStream`, `${kind}scanBufferStream`]) {
        Object.defineProperty(Bound.prototype, name, {
          value(this: Bound, ...args: unknown[]): Readable {
            return scan(this.#route.client, name, args, this);
          },
        });
      }
    }
    addCommandMethods(
      Bound.prototype,
      (self) => (#route in self ? self.#route.client : undefined),
      (self, name, args) => self.#run(name, args),
    );
  }
}

/**
 * The commands of an ioredis client, under `ctx`. It is one small object, so call it per command.
 *
 * A result means the command ran. A rejection with `ctx.err` means that a write or pop did not take
 * effect and never will. When neither is known, the rejection is an `OutcomeUnknownError`.
 *
 * @example
 * using ctx = withTimeout(background, '50ms');
 * const page = await bind(ctx, redis).get('page:/');
 * @throws TypeError if `ctx` is not a context or `redis` is not an ioredis client.
 */
export function bind<Client extends RedisClient>(ctx: Context, redis: Client): BoundRedis<Client> {
  // Lets core word the error, without reading the clock for a proper context.
  if (typeof ctx?.value !== 'function') throwIfDone(ctx);
  return new Bound(ctx, sharedRoute(redis)) as unknown as BoundRedis<Client>;
}
