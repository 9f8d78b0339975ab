import { describeValue } from '@ctx/protocol';

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 64));
  if (typeof value === 'bigint') return `${value}n`;
  return value instanceof Date ? String(value) : describeValue(value);
}

/** Throws for a bad argument, showing what to pass and what was passed. */
export function throwBadArgument(
  expected: string,
  value: unknown,
  errorClass: ErrorConstructor = TypeError,
  detail = '',
): never {
  throw new errorClass(`expected ${expected}, got ${show(value)}${detail}`);
}
