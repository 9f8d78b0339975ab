// Prevents the methods of a subclass of `Redis` from sending unbound commands. Such a method calls
// `this.get(…)` or `super.get(…)`, so we run it on a proxy of the client whose `sendCommand`,
// `pipeline` and `multi` are the bound ones. A proxy cannot reach `#private` members, so that
// failure gets a clear error.
import { ignore } from '@ctx/internals';
import type { Command } from 'ioredis';
import { driverPrototype, type Method, methodOf } from '../driver/build.ts';
import type { Client } from '../driver/ioredis.ts';

/** What a subclass's method reaches in place of the client's own. */
interface BoundMethods {
  sendCommand(command: Command): unknown;
  pipeline(commands?: unknown): unknown;
  multi(commands?: unknown, options?: unknown): unknown;
}

const PRIVATE_MEMBER = /private (member|field|method)|Receiver must be an instance of class/;

/** Whether the client has this method from a subclass or an assignment, and not from ioredis. */
export function isCustomMethod(client: Client, name: string): boolean {
  return !(name in driverPrototype(client)) && !!methodOf(client, name);
}

/** Calls a method that the user wrote, so that the commands it makes go through `bound`. */
export function callCustomMethod(
  client: Client,
  bound: BoundMethods,
  name: string,
  args: unknown[],
): unknown {
  const replaced: Record<string | symbol, unknown> = {
    __proto__: null,
    // This keeps the method's commands out of ioredis's automatic pipelines.
    isPipeline: true,
    sendCommand: (command: Command, stream?: never) =>
      stream ? client.sendCommand(command, stream) : bound.sendCommand(command),
    pipeline: bound.pipeline.bind(bound),
    multi: bound.multi.bind(bound),
  };
  const view: Client = new Proxy(client, {
    get: (target, key): unknown =>
      replaced[key] ?? Reflect.get(target, key) ?? (key === 'redis' ? view : undefined),
    set: (target, key, value) => Reflect.set(target, key, value),
  });
  const explainPrivateAccess = (cause: unknown): Promise<never> => {
    if (!(cause instanceof TypeError) || !PRIVATE_MEMBER.test(cause.message)) throw cause;
    const problem = `${name}() of this ioredis subclass uses a #private member, which bind cannot reach`;
    const advice = 'make the member an ordinary property, or call the method on the client itself';
    return Promise.reject(new TypeError(`${problem}: ${advice}`, { cause }));
  };
  try {
    const result = (methodOf(client, name) as Method).apply(view, args);
    if (!(result instanceof Promise)) return result;
    const outcome = result.catch(explainPrivateAccess);
    // With a callback nobody is expected to look at the promise.
    if (typeof args.at(-1) === 'function') outcome.catch(ignore);
    return outcome;
  } catch (error) {
    return explainPrivateAccess(error);
  }
}
