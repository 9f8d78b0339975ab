const INLINE_ENTRY = Symbol('inline entry');

interface InlineEntry {
  /** The object that the entry was made for. Another object may have inherited or copied it. */
  readonly key: object;
  readonly map: object;
  readonly value: unknown;
}
type WithInlineEntry = { [INLINE_ENTRY]?: InlineEntry };

/**
 * A WeakMap for keys that are created for each request. With such keys a real WeakMap takes a tenth
 * as long as all of pg's own code for a query. So the first `InlineWeakMap` to meet an object
 * stores its value in a property of that object. Any other falls back on a real WeakMap.
 */
export class InlineWeakMap<V> {
  readonly #fallback = new WeakMap<object, V>();

  get(key: object): V | undefined {
    const entry = (key as WithInlineEntry)[INLINE_ENTRY];
    return entry?.key === key && entry.map === this ? (entry.value as V) : this.#fallback.get(key);
  }

  /** Sets the value of a key that has none yet. */
  add(key: object, value: V): void {
    try {
      (key as WithInlineEntry)[INLINE_ENTRY] ??= { key, map: this, value };
    } catch {
      // The key is frozen. That is rare, so checking first would cost more.
    }
    if (this.get(key) === undefined) this.#fallback.set(key, value);
  }
}
