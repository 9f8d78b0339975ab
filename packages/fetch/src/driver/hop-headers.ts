/**
 * undici's interceptors can send a hop's headers again without coming back to our dispatcher. If
 * the context's headers were plain strings, two things would go wrong:
 *
 * - `retry` would repeat the first `grpc-timeout`, and promise the server time that has been spent.
 * - `redirect` would carry the context's values, such as a tenant's id, to whichever origin the
 *   response names, though that origin is not in `propagateTo`.
 *
 * So we keep control of our headers after handing them over, in three steps:
 *
 * 1. Each is a getter, so a retry reads the time that is left then (`defineGetter`).
 * 2. They are deleted just before the interceptor follows a redirect (`removeOnRedirect`).
 * 3. If another interceptor has copied them by then, they are emptied in the copy (`trackCopies`).
 */
import type { Context } from '@ctx/core';
import type { Dispatcher } from 'undici';
import type { PropagatedHeaders, Propagation } from '../propagation/propagation.ts';

type HeaderRecord = Record<string, string | string[]>;

/** The headers of one hop to an allowed origin. */
export class HopHeaders {
  /** The caller's headers, and a getter for each propagated one. */
  readonly record: HeaderRecord;
  readonly #propagated: PropagatedHeaders;
  /** The arrays that stand for propagated values in interceptors' copies of `record`. */
  readonly #copiedValues: string[][] = [];

  constructor(
    ctx: Context,
    propagation: Propagation,
    given: Dispatcher.DispatchOptions['headers'],
  ) {
    const record = toRecord(given);
    const givenNames = Object.keys(record);
    this.record = record;
    this.#propagated = propagation.headersFor(ctx, (name) =>
      givenNames.some((givenName) => givenName.toLowerCase() === name),
    );
    // The caller may have spelled a header that we replace in another case, as in `Grpc-Timeout`.
    for (const name of givenNames) {
      if (this.#propagated.has(name.toLowerCase())) delete record[name];
    }
    for (const [name, read] of this.#propagated) defineGetter(record, name, read);
  }

  /**
   * Arranges for the propagated headers to be removed if undici's redirect interceptor follows a
   * redirect. It never says where to, so no later hop may have them, even to an allowed origin.
   *
   * The interceptor has no hook for this. But it shows handlers its `history` of URLs, and pushes
   * to that array when a response arrives, before it prepares the next hop. So we wrap `push`.
   * It pushes for every response, not only for a redirect, which errs toward sending no headers.
   */
  removeOnRedirect(dispatchContext: unknown): void {
    const history = (dispatchContext as { history?: unknown[] } | null | undefined)?.history;
    if (!history) return;
    const push = (...urls: unknown[]): number => {
      this.#removePropagated();
      return Array.prototype.push.apply(history, urls);
    };
    Object.defineProperty(history, 'push', { value: push, configurable: true });
  }

  /**
   * Returns a view of `record` whose copies we can still change. Interceptors such as undici's
   * `cache` and `dns` pass on a copy, and deleting a header from `record` would leave it in there.
   *
   * A string in a copy is out of our reach, but an array is shared. undici sends a header once for
   * each element of an array, and not at all for an empty one. So a copy gets an array:
   *
   *   headers['x-tenant']             // 'acme', as an interceptor that reads it expects
   *   const copy = { ...headers };    // { 'x-tenant': ['acme'] }
   *   copy['x-tenant']                // [] after a redirect
   *
   * The Proxy tells the two kinds of read apart by the fact that a copy lists the keys first. After
   * each listing, the next read of each propagated header is taken to be the copy's.
   */
  trackCopies(): HeaderRecord {
    let notYetCopied: Set<string> | undefined;
    return new Proxy(this.record, {
      ownKeys: (record) => {
        notYetCopied = new Set(this.#propagated.keys());
        return Reflect.ownKeys(record);
      },
      get: (record, name: string) => {
        const isCopying = notYetCopied?.delete(name);
        // A value that an interceptor has set in place of our getter is no longer ours to remove.
        return isCopying && hasGetter(record, name) ? this.#createCopiedValue(name) : record[name];
      },
    });
  }

  /** The array's only element is a getter too, so that a retry with the copy is also up to date. */
  #createCopiedValue(name: string): string[] {
    const value = defineGetter<string[]>([], 0, () => this.record[name] as string);
    this.#copiedValues.push(value);
    // `cache` and `deduplicate` copy an array with `slice`, which would put it out of reach again.
    return Object.defineProperty(value, 'slice', { value: () => value });
  }

  #removePropagated(): void {
    for (const value of this.#copiedValues) value.length = 0;
    for (const name of this.#propagated.keys()) delete this.record[name];
  }
}

/** Defines a property that is computed at each read, until an interceptor assigns its own value. */
function defineGetter<T extends object>(target: T, name: string | number, get: () => string): T {
  const set = (value: unknown): T => Object.defineProperty(target, name, { value, writable: true });
  return Object.defineProperty(target, name, { get, set, enumerable: true, configurable: true });
}

function hasGetter(record: HeaderRecord, name: string): boolean {
  return Object.getOwnPropertyDescriptor(record, name)?.get !== undefined;
}

/** undici takes headers as an object, as a flat list of names and values, or as pairs. */
function toRecord(given: Dispatcher.DispatchOptions['headers']): HeaderRecord {
  if (given === undefined || given === null) return {};
  if (typeof given !== 'object') throw new TypeError('headers must be an object or an array');
  if (!(Symbol.iterator in given)) {
    const defined = Object.entries(given).filter(([, value]) => value !== undefined);
    return Object.fromEntries(defined) as HeaderRecord;
  }
  const items = [...(given as Iterable<unknown>)];
  const flat = Array.isArray(items[0]) ? items.flat() : items;
  if (flat.length % 2 !== 0) throw new TypeError('headers must have a value for each name');
  const record = new Map<string, string | string[]>();
  for (let index = 0; index < flat.length; index += 2) {
    const [name, value] = flat.slice(index, index + 2) as [string, string | undefined];
    const earlier = record.get(name);
    if (value === undefined) continue;
    record.set(name, earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(record);
}
