type Members = Record<string | symbol, unknown>;

/**
 * The Proxy handler of a view: an object that is pg's own pool or client, but for a few members.
 *
 * Applications wrap `query` and `release`, and tests mock them. If such an assignment went through to
 * pg's object, it would affect all its other users. So a change to a replaced member stays on the view.
 */
class Overlay<T extends object> implements ProxyHandler<T> {
  readonly #members: Members;
  #changed: Members | undefined;

  constructor(members: object) {
    this.#members = members as Members;
  }

  get(target: T, key: string | symbol, receiver: unknown): unknown {
    if (!this.#replaces(key)) return Reflect.get(target, key, receiver);
    const changed = this.#changed;
    return changed && key in changed ? Reflect.get(changed, key, receiver) : this.#members[key];
  }

  set(target: T, key: string | symbol, value: unknown): boolean {
    return this.#replaces(key)
      ? this.defineProperty(target, key, { value, writable: true, configurable: true })
      : Reflect.set(target, key, value);
  }

  defineProperty(target: T, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    if (!this.#replaces(key)) return Reflect.defineProperty(target, key, descriptor);
    this.#changed ??= Object.create(null) as Members;
    return Reflect.defineProperty(this.#changed, key, { configurable: true, ...descriptor });
  }

  deleteProperty(target: T, key: string | symbol): boolean {
    return Reflect.deleteProperty(this.#replaces(key) ? (this.#changed ?? {}) : target, key);
  }

  /** A test's spy calls the method that it finds here, so this must be ours and not pg's. */
  getOwnPropertyDescriptor(target: T, key: string | symbol): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(target, key);
    if (!this.#replaces(key)) return own;
    const enumerable = own?.enumerable === true;
    return (
      Reflect.getOwnPropertyDescriptor(this.#changed ?? {}, key) ?? {
        value: this.#members[key],
        enumerable,
        writable: true,
        configurable: true,
      }
    );
  }

  #replaces(key: string | symbol): boolean {
    return key in this.#members && !(key in Object.prototype);
  }
}

/** Returns a view of `target` in which `members`, inherited ones included, replace its own. */
export function overlay<T extends object>(target: T, members: object): T {
  return new Proxy(target, new Overlay<T>(members));
}
