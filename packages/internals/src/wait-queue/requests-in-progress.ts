import { Heap } from './heap.ts';
import { List, type ListEntry } from '../list.ts';
import type { Tier } from './tiers.ts';

/** A request's waiting calls of one tier. */
interface Calls<T> {
  rank: number;
  readonly waiting: List<T>;
  inHeap: boolean;
}

/** A request's waiting calls, and its rank among the requests that have been given a slot. */
export class Standing<T> {
  rank: number = Infinity;
  /** How many slots it has been given. */
  served = 0;
  /** Missing until one of its calls has to wait. */
  byTier: (Calls<T> | undefined)[] | undefined;
}

/**
 * The waiting calls of requests that have begun, that is, been given a slot.
 *
 * Invariant: each such request is in the heap of every tier in which it has a waiting call, and the
 * first in a heap has one.
 */
export class UnderWay<T> {
  readonly #heaps: Heap<Calls<T>>[] = [];

  /** The newest call of the request that began first, among the tiers up to `highest`. */
  next(highest: number): T | undefined {
    let earliest: Calls<T> | undefined;
    for (let tier = 0; tier <= highest; tier++) {
      const first = this.#heaps[tier]?.first;
      if (first && (!earliest || first.rank < earliest.rank)) earliest = first;
    }
    return earliest?.waiting.last?.value;
  }

  /** `request` is given the `nth` slot. Returns whether that is its first. */
  serve(request: Standing<T>, nth: number): boolean {
    if (request.served++ > 0) return false;
    request.rank = nth;
    request.byTier?.forEach((calls, tier) => calls && this.#enter(calls, nth, tier));
    return true;
  }

  add(request: Standing<T>, tier: Tier, call: T): ListEntry<T> {
    const byTier = (request.byTier ??= []);
    const calls = (byTier[tier] ??= { rank: Infinity, waiting: new List(), inHeap: false });
    const entry = calls.waiting.push(call);
    if (request.served > 0) this.#enter(calls, request.rank, tier);
    return entry;
  }

  remove(request: Standing<T>, tier: Tier, entry: ListEntry<T>): void {
    request.byTier?.[tier]?.waiting.remove(entry);
    const heap = this.#heaps[tier];
    while (heap?.first?.waiting.size === 0) (heap.shift() as Calls<T>).inHeap = false;
  }

  #enter(calls: Calls<T>, rank: number, tier: number): void {
    if (calls.inHeap || calls.waiting.size === 0) return;
    calls.rank = rank;
    calls.inHeap = true;
    (this.#heaps[tier] ??= new Heap()).push(calls);
  }
}
