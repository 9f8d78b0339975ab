/**
 * The queue in front of a limited number of slots, such as a pool's connections. It prevents
 * congestion collapse, in which the slots are always busy and no work is finished.
 *
 * Suppose that a query takes 40 ms, callers time out after 300 ms, and twice as many arrive as the
 * pool can serve. Under FIFO the wait grows to nearly 300 ms, so every query starts just before its
 * deadline and is cancelled. Serving the newest caller first (adaptive LIFO) lets half of them
 * finish, which is all that the pool can do.
 *
 * So the queue is FIFO until several callers have abandoned their calls after waiting
 * (overload-detector.ts). From then on, until the overload has passed, a free slot goes to:
 *
 * 1. The oldest call that has aged, by waiting past a learned threshold of at least 600 ms. LIFO
 *    alone would starve it. A call with a short deadline never ages (aging-threshold.ts).
 * 2. Otherwise, a call of a request that has had a slot before, the earliest started first. Its
 *    earlier calls are wasted unless it finishes (requests-in-progress.ts). Which calls make up one
 *    request is decided in request-tracker.ts.
 * 3. Otherwise, the newest call, which has used up the least of its time.
 *
 * Two rules qualify that order:
 *
 * - A chosen call that has less time left than a slot is usually held would waste the slot. It
 *   moves to the `tooLate` list, which is served only when nobody else waits.
 * - A background worker or a huge request could win every slot by rules 1 and 2. Its calls compete
 *   for only a half or a quarter of the slots while others wait (tiers.ts).
 *
 * For example, if slots are held for 40 ms, an overloaded queue serves these calls as numbered:
 *
 *   waited   time left   its request          served
 *   700 ms   no limit    is new               1st, by rule 1
 *   200 ms   100 ms      is new               4th, by rule 3
 *   100 ms   150 ms      has made one query   2nd, by rule 2
 *    20 ms   280 ms      is new               3rd, by rule 3
 *     5 ms    10 ms      is new               5th, as too late to finish
 *
 * The queue has no timers and rejects nobody: a call that is passed over waits until its caller
 * abandons it. No operation scans the waiting calls.
 */
import type { Context } from '@ctx/core';
import { List, type ListEntry } from '../list.ts';
import { AgingThreshold, deadlineClassOf } from './aging-threshold.ts';
import { DurationEstimate } from './duration-estimate.ts';
import { OverloadDetector } from './overload-detector.ts';
import { type Attribution, RequestTracker } from './request-tracker.ts';
import { RequestPriority, RequestsInProgress } from './requests-in-progress.ts';
import { FULL_SHARE, maxTierForSlot, QUARTER_SHARE, type Tier, tierOf } from './tiers.ts';

export type WaitOrder = 'fifo' | 'adaptive';

/** The handle for one call, both while it waits in a `WaitQueue` and while it holds a slot. */
export interface Waiter<T> {
  readonly value: T;
}

/**
 * The waiting calls of one tier and one deadline class, oldest first. There are at most 30 buckets,
 * so the queue finds its oldest or newest call by looking at the ends of each.
 */
interface Bucket<T> {
  readonly tier: Tier;
  readonly entries: List<QueueEntry<T>>;
  readonly aging: AgingThreshold;
}

/** What the queue knows of a request. A call that belongs to no request gets a record to itself. */
class RequestRecord<T> extends RequestPriority<QueueEntry<T>> {
  /** The threshold of the bucket in which the request first had to wait. */
  aging: AgingThreshold | undefined;
  firstQueuedAt = 0;
  /** The time that the request's calls have spent in the queue, added up. */
  totalWaitMs = 0;
  /** The time that those calls have then held slots, added up. */
  totalHoldMs = 0;
  /** How many calls are waiting now, of those made since the context was found to be long-lived. */
  longLivedCallsWaiting = 0;
}

/**
 * One call. `leave`, `finish` and `remove` each make it done, from either of the other states.
 *
 *   push ──> waiting ── shift ──> holding ──> done
 *               └──────────────────────────────^
 */
class QueueEntry<T> implements Waiter<T> {
  readonly value: T;
  /** The order of arrival. Two calls can have the same `queuedAt`. */
  readonly sequence: number;
  readonly queuedAt: number;
  readonly deadline: number;
  readonly tier: Tier;
  readonly request: RequestRecord<T>;
  state: 'waiting' | 'holding' | 'done' = 'waiting';
  grantedAt = 0;
  /** The list in which the call waits: its bucket's, or `tooLate`. */
  list: List<QueueEntry<T>>;
  link: ListEntry<QueueEntry<T>>;
  /** If the call belongs to a request, its link among that request's waiting calls. */
  requestLink: ListEntry<QueueEntry<T>> | undefined;
  /** If the call was made under a long-lived context, the record of that context. */
  longLivedContext: RequestRecord<T> | undefined;

  constructor(
    value: T,
    sequence: number,
    now: number,
    timeLeft: number,
    bucket: Bucket<T>,
    request: RequestRecord<T>,
  ) {
    this.value = value;
    this.sequence = sequence;
    this.queuedAt = now;
    this.deadline = now + timeLeft;
    this.tier = bucket.tier;
    this.request = request;
    this.list = bucket.entries;
    this.link = this.list.push(this);
  }
}

/** Chooses which waiting call gets the next free slot. The queue's owner keeps the slots. */
export class WaitQueue<T> {
  order: WaitOrder;
  readonly #now: () => number;
  readonly #buckets: Bucket<T>[] = [];
  /** The calls that were passed over because they had too little time left. */
  readonly #tooLate = new List<QueueEntry<T>>();
  readonly #tracker = new RequestTracker(() => new RequestRecord<T>());
  readonly #inProgress = new RequestsInProgress<QueueEntry<T>>();
  readonly #detector = new OverloadDetector();
  /** How long a call holds its slot. */
  readonly #holdTime = new DurationEstimate();
  /** How much slot time a call's request has used before it, and would waste if the call failed. */
  readonly #workAtRisk = new DurationEstimate();
  #nextSequence = 0;
  #slotsGranted = 0;
  #size = 0;

  constructor(order: WaitOrder, now: () => number = () => performance.now()) {
    this.order = order;
    this.#now = now;
  }

  get size(): number {
    return this.#size;
  }

  /** Whether the overload order is in use, in place of FIFO. */
  get isOverloaded(): boolean {
    return this.#checkOverload(this.#now());
  }

  /**
   * Queues a call that found no free slot. `timeLeft` is in milliseconds and may be `Infinity`.
   * Omit it if the caller has no way to abandon the call, like a caller of plain pg.
   */
  push(value: T, timeLeft?: number, ctx?: Context): Waiter<T> {
    const now = this.#now();
    const owner = this.#countCall(ctx);
    const tier = owner ? this.#tierFor(owner) : FULL_SHARE;
    const bucket = this.#bucketFor(tier, timeLeft);
    const request = owner && owner.kind !== 'long-lived' ? owner.record : new RequestRecord<T>();
    if (!request.aging) {
      request.aging = bucket.aging;
      request.firstQueuedAt = now;
    }
    const sequence = this.#nextSequence++;
    const entry = new QueueEntry(value, sequence, now, timeLeft ?? Infinity, bucket, request);
    if (owner?.kind === 'long-lived') {
      entry.longLivedContext = owner.record;
      owner.record.longLivedCallsWaiting++;
    } else if (owner) {
      entry.requestLink = this.#inProgress.add(request, tier, entry);
    }
    this.#size++;
    return entry;
  }

  /**
   * Records that a call under `ctx` found a free slot and did not wait. Its request is now in
   * progress. This is part of every uncontended pg query, so it must not even read the clock.
   */
  bypass(ctx: Context): void {
    const owner = this.#countCall(ctx);
    if (!owner || owner.kind === 'long-lived') return;
    const isFirstSlot = this.#inProgress.recordGrant(owner.record, this.#slotsGranted++);
    if (isFirstSlot) this.#detector.onFreeSlotFound();
  }

  /** Takes out the call that gets a free slot. Call `finish` or `leave` when it gives that back. */
  shift(): Waiter<T> | undefined {
    if (this.#size === 0) return undefined;
    const now = this.#now();
    const entry = this.#checkOverload(now) ? this.#chooseUnderOverload(now) : this.#oldest();
    if (!entry) return undefined;
    this.remove(entry);
    entry.state = 'holding';
    entry.grantedAt = now;
    entry.request.totalWaitMs += now - entry.queuedAt;
    const isFirstSlot = this.#inProgress.recordGrant(entry.request, this.#slotsGranted++);
    if (isFirstSlot) for (const { aging } of this.#buckets) aging.onRequestStarted();
    // A request may be about to make its next call, so an empty queue shows spare capacity only
    // after a call that belongs to no request.
    if (this.#size === 0 && !entry.requestLink) this.#detector.onDrained();
    return entry;
  }

  /**
   * Records that the caller abandoned the call, either in the queue or while it held a slot.
   * Returns whether it was still in the queue.
   */
  leave(waiter: Waiter<T>): boolean {
    const entry = waiter as QueueEntry<T>;
    if (entry.state === 'done') return false;
    const now = this.#now();
    const { request } = entry;
    if (entry.state === 'holding') request.totalHoldMs += now - entry.grantedAt;
    else request.totalWaitMs += now - entry.queuedAt;
    // The whole request has failed, though its last call may hardly have waited. So the request's
    // totals decide whether the queue is to blame.
    const { totalWaitMs, totalHoldMs } = request;
    if (this.#detector.recordAbandonment(now, totalWaitMs, totalWaitMs + totalHoldMs)) {
      // Calls that waited side by side can add up to more than the time that has passed.
      request.aging?.onAbandoned(Math.min(totalWaitMs, now - request.firstQueuedAt));
    }
    // The request's other calls are probably abandoned next, and must not count this time again.
    request.totalWaitMs = request.totalHoldMs = 0;
    return this.remove(entry);
  }

  /** Records that the call gave its slot back without being abandoned. */
  finish(waiter: Waiter<T>): void {
    const entry = waiter as QueueEntry<T>;
    if (entry.state === 'holding') {
      const holdMs = this.#now() - entry.grantedAt;
      this.#holdTime.add(holdMs);
      this.#workAtRisk.add(entry.request.totalHoldMs);
      entry.request.totalHoldMs += holdMs;
    }
    this.remove(entry);
  }

  /** Forgets the call, and learns nothing from it. Returns whether it was still in the queue. */
  remove(waiter: Waiter<T>): boolean {
    const entry = waiter as QueueEntry<T>;
    const wasWaiting = entry.state === 'waiting';
    entry.state = 'done';
    if (wasWaiting) {
      this.#unlink(entry);
      if (entry.longLivedContext) entry.longLivedContext.longLivedCallsWaiting--;
      this.#size--;
    }
    return wasWaiting;
  }

  /** Finds whose call this is, and counts it. A FIFO queue has no need to know. */
  #countCall(ctx: Context | undefined): Attribution<RequestRecord<T>> | undefined {
    return ctx && this.order === 'adaptive' ? this.#tracker.countCall(ctx) : undefined;
  }

  #tierFor({ kind, record }: Attribution<RequestRecord<T>>): Tier {
    const { aging: own, slotsGranted, longLivedCallsWaiting } = record;
    const canAffordToWait =
      own?.isFailing === false &&
      this.#buckets.some(({ aging }) => aging.isFailing && aging.deadlineClass < own.deadlineClass);
    return tierOf({ kind, longLivedCallsWaiting, slotsGranted, canAffordToWait });
  }

  #bucketFor(tier: Tier, timeLeft: number | undefined): Bucket<T> {
    const deadlineClass = deadlineClassOf(timeLeft);
    for (const bucket of this.#buckets) {
      if (bucket.tier === tier && bucket.aging.deadlineClass === deadlineClass) return bucket;
    }
    const aging = new AgingThreshold(deadlineClass);
    const bucket = { tier, entries: new List<QueueEntry<T>>(), aging };
    this.#buckets.push(bucket);
    return bucket;
  }

  #unlink({ list, link, tier, request, requestLink }: QueueEntry<T>): void {
    list.remove(link);
    if (requestLink) this.#inProgress.remove(request, tier, requestLink);
  }

  /**
   * Returns whether the queue is overloaded. No timer notices that an overload has passed, so this
   * first ends one that has. Calls in `tooLate` show that it has not.
   */
  #checkOverload(now: number): boolean {
    if (this.order === 'fifo') return false;
    if (this.#detector.hasAbandonments && this.#tooLate.size === 0) {
      const oldestQueuedAt = this.#oldest()?.queuedAt ?? now;
      if (this.#detector.hasRecovered(now, oldestQueuedAt, this.#workAtRisk.upperBound)) {
        this.#detector.reset();
        for (const { aging } of this.#buckets) aging.reset();
      }
    }
    return this.#detector.isOverloaded;
  }

  /** Applies the order that the top of this file describes. */
  #chooseUnderOverload(now: number): QueueEntry<T> | undefined {
    const timeNeeded = this.#holdTime.upperBound;
    let maxTier: number = maxTierForSlot(this.#slotsGranted);
    while (maxTier <= QUARTER_SHARE) {
      const entry =
        this.#oldestAged(maxTier, now) ?? this.#inProgress.next(maxTier) ?? this.#newest(maxTier);
      // A slot never stays idle: if none of these tiers wants it, the next tier may have it.
      if (!entry) maxTier++;
      else if (entry.deadline - now > timeNeeded) return entry;
      else this.#moveToTooLate(entry);
    }
    return this.#tooLate.last?.value;
  }

  #oldest(): QueueEntry<T> | undefined {
    let oldest = this.#tooLate.first?.value;
    for (const { entries } of this.#buckets) {
      const first = entries.first?.value;
      if (first && (!oldest || first.sequence < oldest.sequence)) oldest = first;
    }
    return oldest;
  }

  #oldestAged(maxTier: number, now: number): QueueEntry<T> | undefined {
    let oldest: QueueEntry<T> | undefined;
    for (const { tier, entries, aging } of this.#buckets) {
      const first = entries.first?.value;
      if (!first || tier > maxTier || now - first.queuedAt < aging.thresholdMs) continue;
      if (!oldest || first.sequence < oldest.sequence) oldest = first;
    }
    return oldest;
  }

  #newest(maxTier: number): QueueEntry<T> | undefined {
    let newest: QueueEntry<T> | undefined;
    for (const { tier, entries } of this.#buckets) {
      const last = entries.last?.value;
      if (last && tier <= maxTier && (!newest || last.sequence > newest.sequence)) newest = last;
    }
    return newest;
  }

  /**
   * `tooLate` is served from its end, so a call goes there if it has the most time left, and to the
   * front otherwise. A full sort would not be worth its cost.
   */
  #moveToTooLate(entry: QueueEntry<T>): void {
    const list = this.#tooLate;
    const best = list.last?.value;
    this.#unlink(entry);
    entry.list = list;
    entry.link = best && best.deadline > entry.deadline ? list.unshift(entry) : list.push(entry);
  }
}
