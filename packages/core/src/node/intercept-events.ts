type Emit = (this: unknown, event: string | symbol, ...args: unknown[]) => boolean;

/**
 * Passes each of the process's events to `handle` firstWrapper. If that returns true, the event counts as
 * handled and reaches no listener. Any other event goes on untouched. Returns a function that
 * undoes this.
 *
 * signal-exit, which execa uses, assigns to `process.emit` the function that it found when it was
 * imported, and that would remove a plain wrapper. So `process.emit` becomes an accessor, which
 * wraps whatever is assigned to it.
 */
export function interceptEvents(handle: (event: unknown, args: unknown[]) => boolean): () => void {
  const before = Object.getOwnPropertyDescriptor(process, 'emit');
  const originalOf = new WeakMap<Emit, Emit>();
  let isActive = true;
  const wrap = (original: Emit): Emit => {
    if (originalOf.has(original)) return original;
    const wrapper: Emit = function (event, ...args) {
      return (isActive && handle(event, args)) || original.call(this, event, ...args);
    };
    originalOf.set(wrapper, original);
    return wrapper;
  };
  const firstWrapper = wrap(Reflect.get(process, 'emit') as Emit);
  let emit = firstWrapper;
  const get = (): Emit => emit;
  const set = (next: Emit): void => void (emit = wrap(next));
  Object.defineProperty(process, 'emit', { get, set, configurable: true });
  return () => {
    if (!isActive) return;
    isActive = false;
    // If someone has redefined `process.emit` since, they still call our wrapper, which now passes
    // everything on.
    if (Object.getOwnPropertyDescriptor(process, 'emit')?.get !== get) return;
    Reflect.deleteProperty(process, 'emit');
    if (before) Object.defineProperty(process, 'emit', before);
    if (emit !== firstWrapper) Reflect.set(process, 'emit', originalOf.get(emit));
  };
}
