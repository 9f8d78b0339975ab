/** Puts `value` in the place of `target[name]`, and returns a function that undoes it. */
export function shadow(target: object, name: string, value: unknown = () => {}): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
  return () => {
    if (own) Object.defineProperty(target, name, own);
    else Reflect.deleteProperty(target, name);
  };
}
