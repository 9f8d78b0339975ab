import { type Duration, parseDuration } from '@ctx/core';
import { describeValue } from '@ctx/internals';

/** Throws for a bad argument, showing what to pass and what was passed. */
export function throwBadArgument(
  expected: string,
  value: unknown,
  errorClass: ErrorConstructor = TypeError,
): never {
  const got = describeValue(value);
  const quote = typeof value === 'string' ? '"' : '';
  throw new errorClass(`expected ${expected}, got ${quote}${got.slice(0, 64)}${quote}`);
}

export function assertFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throwBadArgument(`${name} to be a function`, value);
}

/** Returns a copy of `tasks`, so that all are checked before any starts. */
export function readTasks<T>(tasks: readonly T[]): T[] {
  if (!Array.isArray(tasks))
    throwBadArgument('an array of tasks such as [(ctx) => work(ctx)]', tasks);
  return Array.from(tasks, (task: T, index) => {
    if (typeof task !== 'function')
      throwBadArgument(`tasks[${index}] to be a function (ctx) => …`, task);
    return task;
  });
}

/** Throws for a bare number or string, which would otherwise be ignored in silence. */
export function readOptions<T extends object>(options: T | undefined): Partial<T> {
  if (options !== undefined && typeof options !== 'object')
    throwBadArgument('an options object', options);
  return options ?? {};
}

/** Throws for a misspelt option, which would otherwise be ignored in silence. */
export function assertOptionNames(options: object, names: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) throwBadArgument(`one of the options ${names.join(', ')}`, unknown);
}

export function assertLimit(name: string, limit: number): void {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 1)) return;
  throwBadArgument(`${name} to be a whole number of at least 1, or Infinity`, limit, RangeError);
}

/** Returns `delay` in milliseconds, which may be zero but not less. */
export function readDelay(name: string, delay: Duration): number {
  const ms = parseDuration(delay);
  if (ms < 0) throwBadArgument(`${name} to be zero or longer`, delay, RangeError);
  return ms;
}

/** Returns `timeout` in milliseconds, which must be more than zero. */
export function readTimeout(name: string, timeout: Duration): number {
  const ms = parseDuration(timeout);
  if (ms <= 0) throwBadArgument(`${name} to be longer than zero`, timeout, RangeError);
  return ms;
}
