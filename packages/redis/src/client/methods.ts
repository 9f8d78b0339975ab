import { list } from '@ioredis/commands';
import { type Client, methodOf } from '../driver/ioredis.ts';

/**
 * Gives a class a method for each command. They live on its prototype, so an instance is one small
 * object. Scripts and commands added to a client are found by a proxy behind the prototype, which
 * the built-in commands never reach.
 */
export function addCommandMethods<Self extends object>(
  prototype: Self,
  clientOf: (self: Self) => Client | undefined,
  run: (self: Self, name: string, args: unknown[]) => unknown,
): void {
  const method = (name: string) =>
    function (this: Self, ...args: unknown[]): unknown {
      return run(this, name, args);
    };
  for (const name of [...list, 'call', 'sentinel'].flatMap((base) => [base, `${base}Buffer`])) {
    if (Object.hasOwn(prototype, name)) continue;
    Object.defineProperty(prototype, name, {
      value: method(name),
      writable: true,
      configurable: true,
    });
  }
  const added: ProxyHandler<object> = {
    get(target, name, self: Self) {
      const client = clientOf(self);
      // Only commands come in pairs, one for text and one for Buffers.
      const isCommand =
        typeof name === 'string' &&
        client &&
        methodOf(client, name) &&
        (name.endsWith('Buffer') || methodOf(client, `${name}Buffer`));
      return isCommand ? method(name) : (Reflect.get(target, name, self) as unknown);
    },
  };
  Object.setPrototypeOf(prototype, new Proxy({}, added));
}
