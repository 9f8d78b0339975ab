import { list } from '@ioredis/commands';
import type { Method } from '../driver/build.ts';

const NAMES = [...list, 'call', 'sentinel'].flatMap((base) => [base, `${base}Buffer`]);

/**
 * Gives a class a method for each command. The methods live on the prototype, so that an instance
 * is one small object. Methods that only some clients have, such as scripts, are found by a proxy
 * behind the prototype. The built-in commands never reach that proxy, and so do not pay for it.
 */
export function addCommandMethods<Self extends object>(
  prototype: Self,
  has: (self: Self, name: string) => boolean,
  run: (self: Self, name: string, args: unknown[], entry: Method) => unknown,
): void {
  const method = (name: string) =>
    function entry(this: Self, ...args: unknown[]): unknown {
      return run(this, name, args, entry as Method);
    };
  for (const name of [...NAMES, 'send_command']) {
    if (Object.hasOwn(prototype, name)) continue;
    Object.defineProperty(prototype, name, {
      value: method(name),
      writable: true,
      configurable: true,
    });
  }
  const added: ProxyHandler<object> = {
    get(target, name, self: Self) {
      const isAdded = typeof name === 'string' && has(self, name);
      return isAdded ? method(name) : (Reflect.get(target, name, self) as unknown);
    },
  };
  Object.setPrototypeOf(prototype, new Proxy({}, added));
}
