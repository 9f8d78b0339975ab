/**
 * Prevents an overloaded queue from wasting slots on requests that fail halfway. If each call were
 * ordered alone, a request of five queries would have to be lucky five times, and most slots would
 * go to requests that fail later. So a request is in progress from its first slot on, and its
 * waiting calls go before those of new requests, the earliest started request first.
 */
import { List, type ListEntry } from '../list.ts';
import { Heap } from './heap.ts';
import type { Tier } from './tiers.ts';

/** The calls of one request that wait in one tier. */
interface WaitingCalls<T> {
  /** The request's rank, by which the heap sorts. */
  rank: number;
  readonly calls: List<T>;
  isInHeap: boolean;
}

/** The part of a request's record that `RequestsInProgress` maintains. */
export class RequestPriority<T> {
  /** The number of the first slot that the request was granted. The lowest rank goes first. */
  rank: number = Infinity;
  slotsGranted = 0;
  /** This is created only when a call has to wait, which most never do. */
  waitingByTier: (WaitingCalls<T> | undefined)[] | undefined;
}

/**
 * A priority queue, for each tier, of the requests in progress that have a call waiting.
 *
 * Invariant: such a request is in the heap of every tier in which it has a waiting call, and the
 * request at the top of a heap always has one. A heap cannot remove from its middle, so a request
 * whose calls have gone stays in it until it reaches the top.
 */
export class RequestsInProgress<T> {
  readonly #heapsByTier: Heap<WaitingCalls<T>>[] = [];

  /** The newest call of the request that started first, among the tiers up to `maxTier`. */
  next(maxTier: number): T | undefined {
    let earliest: WaitingCalls<T> | undefined;
    for (let tier = 0; tier <= maxTier; tier++) {
      const first = this.#heapsByTier[tier]?.first;
      if (first && (!earliest || first.rank < earliest.rank)) earliest = first;
    }
    return earliest?.calls.last?.value;
  }

  /** Records that `request` was granted a slot. Returns whether that is its first. */
  recordGrant(request: RequestPriority<T>, slotNumber: number): boolean {
    if (request.slotsGranted++ > 0) return false;
    request.rank = slotNumber;
    request.waitingByTier?.forEach((waiting, tier) => {
      if (waiting) this.#addToHeap(waiting, slotNumber, tier);
    });
    return true;
  }

  /** Adds a waiting call. If its request is not yet in progress, `next` ignores it until then. */
  add(request: RequestPriority<T>, tier: Tier, call: T): ListEntry<T> {
    const byTier = (request.waitingByTier ??= []);
    const waiting = (byTier[tier] ??= { rank: Infinity, calls: new List(), isInHeap: false });
    const link = waiting.calls.push(call);
    if (request.slotsGranted > 0) this.#addToHeap(waiting, request.rank, tier);
    return link;
  }

  remove(request: RequestPriority<T>, tier: Tier, link: ListEntry<T>): void {
    request.waitingByTier?.[tier]?.calls.remove(link);
    const heap = this.#heapsByTier[tier];
    while (heap?.first?.calls.size === 0) (heap.shift() as WaitingCalls<T>).isInHeap = false;
  }

  #addToHeap(waiting: WaitingCalls<T>, rank: number, tier: number): void {
    if (waiting.isInHeap || waiting.calls.size === 0) return;
    waiting.rank = rank;
    waiting.isInHeap = true;
    (this.#heapsByTier[tier] ??= new Heap()).push(waiting);
  }
}
