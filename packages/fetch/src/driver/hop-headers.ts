import type { Context } from '@ctx/core';
import type { Dispatcher } from 'undici';
import type { PropagatedHeaders, Propagation } from '../propagation/propagation.ts';

type HeaderRecord = Record<string, string | string[]>;

/**
 * The headers of one hop, with the context's added. Interceptors send them again without asking us,
 * so ours stay in our hands: a retry reads the time then left, and a redirect finds them gone.
 */
export class HopHeaders {
  readonly record: HeaderRecord;
  readonly #ours: PropagatedHeaders;
  readonly #lists: string[][] = [];

  constructor(
    ctx: Context,
    propagation: Propagation,
    given: Dispatcher.DispatchOptions['headers'],
  ) {
    const record = toRecord(given);
    const names = Object.keys(record);
    this.record = record;
    this.#ours = propagation.headersFor(ctx, (name) =>
      names.some((own) => own.toLowerCase() === name),
    );
    for (const own of names) if (this.#ours.has(own.toLowerCase())) delete record[own];
    for (const [name, read] of this.#ours) defineLive(record, name, read);
  }

  /**
   * The record, for interceptors that may copy it, as undici's `cache` and `dns` do. Read by name,
   * a value of ours is a string. A copy gets a list of one instead, which we can still reach.
   */
  forInterceptors(): HeaderRecord {
    let copying: PropagatedHeaders | undefined;
    return new Proxy(this.record, {
      ownKeys: (record) => {
        copying = new Map(this.#ours);
        return Reflect.ownKeys(record);
      },
      get: (record, name: string) => {
        if (!copying?.delete(name) || !isLive(record, name)) return record[name];
        const list = defineLive<string[]>([], 0, () => record[name] as string);
        this.#lists.push(list);
        // `cache` and `deduplicate` copy lists too.
        return Object.defineProperty(list, 'slice', { value: () => list });
      },
    });
  }

  withdraw(): void {
    for (const list of this.#lists) list.length = 0;
    for (const name of this.#ours.keys()) delete this.record[name];
  }
}

/** A property that is computed at each read, until an interceptor sets its own value. */
function defineLive<T extends object>(target: T, name: string | number, get: () => string): T {
  const set = (value: unknown): T => Object.defineProperty(target, name, { value, writable: true });
  return Object.defineProperty(target, name, { get, set, enumerable: true, configurable: true });
}

function isLive(record: HeaderRecord, name: string): boolean {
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
