import { inspect } from 'node:util';
import type { SubscribeOptions } from '../types.ts';

const MIB = 2 ** 20;

export interface SubscriptionSettings {
  readonly binary: boolean;
  readonly maxMessages: number;
  readonly maxBytes: number;
}

/** Removes the options from the end of `args`, if there are any, and fills in the defaults. */
export function takeSettings(args: unknown[]): SubscriptionSettings {
  const hasOptions = Object.prototype.toString.call(args.at(-1)) === '[object Object]';
  const options = (hasOptions ? args.pop() : {}) as SubscribeOptions;
  const { binary = false, maxMessages = 10_000, maxBytes = 32 * MIB, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown) {
    throw new TypeError(`unknown option ${unknown}: expected binary, maxMessages or maxBytes`);
  }
  if (typeof binary !== 'boolean') {
    throw new TypeError(`binary must be true or false, got ${inspect(binary)}`);
  }
  for (const [name, limit] of Object.entries({ maxMessages, maxBytes })) {
    if (limit === Infinity || (Number.isInteger(limit) && limit > 0)) continue;
    throw new RangeError(`${name} must be a positive integer or Infinity, got ${inspect(limit)}`);
  }
  return { binary, maxMessages, maxBytes };
}

/** The error of a subscription whose buffer is full. */
export function overflowError({ maxMessages, maxBytes }: SubscriptionSettings): RangeError {
  const count = (n: number): string => n.toLocaleString('en-US');
  const size = maxBytes % MIB === 0 ? `${count(maxBytes / MIB)} MiB` : `${count(maxBytes)} bytes`;
  const problem = `its buffer of ${count(maxMessages)} messages or ${size} is full`;
  return new RangeError(`the subscriber is too slow: ${problem}, so it was unsubscribed`);
}
