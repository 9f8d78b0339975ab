// When a task returns, its context should be cancelled, unless the result may still be using it, as
// a response or a stream does. This file tells the two apart, in bounded time and without running
// any of the result's getters. An object that may use the context is called active.

/**
 * How many values of one result are inspected. This bounds the cost, except for an object used as a
 * dictionary: JavaScript cannot count its keys without listing them all.
 */
const MAX_VALUES = 100;

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** Whether a class between `prototype` and `Object` has methods or getters, which can hide anything. */
function hasMethods(prototype: object | null): boolean {
  const next: object | null = prototype && Object.getPrototypeOf(prototype);
  if (!prototype || !next) return false;
  return Reflect.ownKeys(prototype).some((key) => key !== 'constructor') || hasMethods(next);
}

/**
 * Returns everything that `value` holds, or `'active'` if that cannot be known without running its
 * code, or `'too many'` if it exceeds `budget`.
 */
function contentsOf(value: object, budget: number): unknown[] | 'active' | 'too many' {
  if (typeof value === 'function') return 'active';
  const prototype: object | null = Object.getPrototypeOf(value);
  // `Array.prototype` is itself an array, in every realm, and that of a subclass is not.
  if (Array.isArray(prototype)) {
    return (value as unknown[]).length > budget ? 'too many' : Object.values(value);
  }
  if (prototype === Set.prototype || prototype === Map.prototype) {
    return (value as Set<unknown>).size > budget ? 'too many' : [...(value as Set<unknown>)];
  }
  if (prototype !== Object.prototype) {
    if (value instanceof Date || value instanceof ArrayBuffer || ArrayBuffer.isView(value))
      return [];
    if (value instanceof Error) {
      return [value.cause, (value as AggregateError).errors, ...Object.values(value)];
    }
    if (hasMethods(prototype)) return 'active';
  }
  if (budget < 0) return 'too many';
  const keys = Reflect.ownKeys(value);
  if (keys.length > budget) return 'too many';
  const contents: unknown[] = [];
  for (const key of keys) {
    const property = Object.getOwnPropertyDescriptor(value, key);
    if (property?.get) return 'active';
    contents.push(property?.value);
  }
  return contents;
}

/**
 * Finds the objects in `result` that are not plain data, and so may still use the context that made
 * them. Plain data is primitives, dates and buffers, and arrays, maps, sets, errors and objects
 * without methods that hold only plain data. `isComplete` is false if the result was too large or
 * threw when read.
 */
export function findActiveObjects(result: object): { active: object[]; isComplete: boolean } {
  const active: object[] = [];
  const found = new Set([result]);
  // Once the budget is negative nothing more is opened, but what was found is still classified.
  let budget = MAX_VALUES;
  try {
    for (const value of found) {
      const contents = contentsOf(value, budget);
      if (contents === 'active') active.push(value);
      else if (contents === 'too many') budget = -1;
      else if ((budget -= contents.length) >= 0) {
        for (const inner of contents) if (isObject(inner)) found.add(inner);
      }
    }
  } catch {
    budget = -1;
  }
  return { active, isComplete: budget >= 0 };
}
