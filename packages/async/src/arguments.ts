import { type Duration, parseDuration } from '@ctx/core';

/** Throws for a bad argument. Of an object, which may hold secrets, only the kind is shown. */
export function refuse(
  expected: string,
  value: unknown,
  Kind: ErrorConstructor = TypeError,
): never {
  const got = Object(value) === value ? Object.prototype.toString.call(value) : String(value);
  const quote = typeof value === 'string' ? '"' : '';
  throw new Kind(`expected ${expected}, got ${quote}${got.slice(0, 64)}${quote}`);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(`${name} to be a function`, value);
}

/** A copy of `tasks`, all checked before any starts. */
export function readTasks<T>(tasks: readonly T[]): T[] {
  if (!Array.isArray(tasks)) refuse('an array of tasks such as [(ctx) => work(ctx)]', tasks);
  return Array.from(tasks, (task: T, index) => {
    if (typeof task !== 'function') refuse(`tasks[${index}] to be a function (ctx) => …`, task);
    return task;
  });
}

/** Options given as a bare number or text would otherwise be ignored without a word. */
export function readOptions<T extends object>(options: T | undefined): Partial<T> {
  if (options !== undefined && typeof options !== 'object') refuse('an options object', options);
  return options ?? {};
}

export function checkLimit(name: string, limit: number): void {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 1)) return;
  refuse(`${name} to be a whole number of at least 1, or Infinity`, limit, RangeError);
}

/** `delay` in milliseconds, which may be zero but not less. */
export function readDelay(name: string, delay: Duration): number {
  const ms = parseDuration(delay);
  if (ms < 0) refuse(`${name} to be zero or longer`, delay, RangeError);
  return ms;
}

/** `timeout` in milliseconds, which must leave some time. */
export function readTimeout(name: string, timeout: Duration): number {
  const ms = parseDuration(timeout);
  if (ms <= 0) refuse(`${name} to be longer than zero`, timeout, RangeError);
  return ms;
}
