import { describeValue } from '@ctx/protocol';

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 64));
  if (typeof value === 'bigint') return `${value}n`;
  return value instanceof Date ? String(value) : describeValue(value);
}

/**
 * Throws unless `options` is absent, or is an object with no keys but `names`. A misspelt option
 * would otherwise be ignored in silence.
 */
export function assertOptions(options: unknown, names: readonly string[], example: string): void {
  if (options === undefined) return;
  if (describeValue(options) !== '[object Object]' || typeof options !== 'object') {
    throwBadArgument(`options such as ${example}`, options);
  }
  for (const name of Object.keys(options as object)) {
    if (!names.includes(name)) throwBadArgument(`the option ${names.join(' or ')}`, name);
  }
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
