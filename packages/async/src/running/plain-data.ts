/** How many values of one result are looked at, so that returning a large cache stays cheap. */
const MOST_VALUES = 10_000;

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** Whether a class between `value` and `Object` has methods or getters, which can hide anything. */
function inheritsMethods(value: object): boolean {
  let prototype: object | null = Object.getPrototypeOf(value);
  while (prototype) {
    const next: object | null = Object.getPrototypeOf(prototype);
    if (next && Reflect.ownKeys(prototype).some((key) => key !== 'constructor')) return true;
    prototype = next;
  }
  return false;
}

/** Everything that `value` holds, or `undefined` if that cannot be known without running its code. */
function contentsOf(value: object): Iterable<unknown> | undefined {
  if (typeof value === 'function') return undefined;
  const prototype: unknown = Object.getPrototypeOf(value);
  // `Array.prototype` is itself an array, in every realm, and that of a subclass is not.
  if (Array.isArray(prototype)) {
    return (value as unknown[]).length > MOST_VALUES ? undefined : Object.values(value);
  }
  if (prototype === Set.prototype || prototype === Map.prototype) return value as Iterable<unknown>;
  if (value instanceof Date || value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return [];
  if (value instanceof Error) {
    return [value.cause, (value as AggregateError).errors, ...Object.values(value)];
  }
  if (inheritsMethods(value)) return undefined;
  const contents: unknown[] = [];
  for (const key of Reflect.ownKeys(value)) {
    const property = Object.getOwnPropertyDescriptor(value, key);
    if (property?.get) return undefined;
    contents.push(property?.value);
  }
  return contents;
}

/**
 * The objects in `result` that are not plain data, and so may still use the context that made them.
 * Plain data is primitives, dates and buffers, and arrays, maps, sets, errors and objects without
 * methods that hold only plain data. A result that is too large or fails to be read counts itself.
 */
export function activeParts(result: object): object[] {
  const parts: object[] = [];
  const found = new Set([result]);
  let budget = MOST_VALUES;
  try {
    for (const value of found) {
      const contents = contentsOf(value);
      if (!contents) parts.push(value);
      for (const inner of contents ?? []) {
        if (--budget < 0) return [...parts, result];
        if (isObject(inner)) found.add(inner);
      }
    }
    return parts;
  } catch {
    return [...parts, result];
  }
}
