/** A view of `target` in which `members` replace its own. The target is not touched. */
export function overlay<T extends object>(target: T, members: Record<string, unknown>): T {
  return new Proxy(target, {
    get: (object, key, receiver) =>
      Object.hasOwn(members, key) ? members[key as string] : Reflect.get(object, key, receiver),
  });
}
