class Overlay<T extends object> implements ProxyHandler<T> {
  readonly #members: Record<string | symbol, unknown>;

  constructor(members: object) {
    this.#members = members as Record<string | symbol, unknown>;
  }

  get(target: T, key: string | symbol, receiver: unknown): unknown {
    return this.#replaces(key) ? this.#members[key] : Reflect.get(target, key, receiver);
  }

  /** Applications wrap `query` and `release`. On the target, a wrapper would reach its other users. */
  set(target: T, key: string | symbol, value: unknown): boolean {
    return this.#replaces(key)
      ? Reflect.defineProperty(this.#members, key, { value, writable: true, configurable: true })
      : Reflect.set(target, key, value);
  }

  #replaces(key: string | symbol): boolean {
    return key in this.#members && !(key in Object.prototype);
  }
}

/** A view of `target` in which `members`, inherited ones included, replace its own. */
export function overlay<T extends object>(target: T, members: object): T {
  return new Proxy(target, new Overlay<T>(members));
}
