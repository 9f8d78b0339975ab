const NOTE = Symbol('note');

interface Note {
  /** Tells a note of the object's own from one that it has inherited or copied. */
  readonly key: object;
  readonly owner: object;
  readonly value: unknown;
}
type Noted = { [NOTE]?: Note };

/**
 * A WeakMap for keys that are made for each request. A real one then takes a tenth as long as all of
 * pg's own code for a query. So the first `Notes` to meet an object keeps its value on that object.
 */
export class Notes<V> {
  readonly #others = new WeakMap<object, V>();

  get(key: object): V | undefined {
    const note = (key as Noted)[NOTE];
    return note?.key === key && note.owner === this ? (note.value as V) : this.#others.get(key);
  }

  /** For a key that has no value yet. */
  add(key: object, value: V): void {
    try {
      (key as Noted)[NOTE] ??= { key, owner: this, value };
    } catch {
      // It is frozen. That is rare, so asking first would cost more.
    }
    if (this.get(key) === undefined) this.#others.set(key, value);
  }
}
