function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 64));
  if (typeof value === 'bigint') return `${value}n`;
  // An object may hold secrets or fail to print, so only its kind is shown.
  if (Object(value) !== value || value instanceof Date) return String(value);
  return Object.prototype.toString.call(value);
}

/** Throws for a bad argument, showing what to pass and what was passed. */
export function refuse(
  expected: string,
  value: unknown,
  Kind: ErrorConstructor = TypeError,
  reason = '',
): never {
  throw new Kind(`expected ${expected}, got ${show(value)}${reason}`);
}
