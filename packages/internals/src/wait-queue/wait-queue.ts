import type { Context } from '@ctx/core';
import { List, type ListEntry } from '../list.ts';
import { OverloadDetector } from './overload-detector.ts';
import { Patience } from './aging-threshold.ts';
import { type Owner, Requests } from './request-tracker.ts';
import { highestTier, type Tier, tierOf } from './tiers.ts';
import { TurnLength } from './duration-estimate.ts';
import { Standing, UnderWay } from './requests-in-progress.ts';

export type WaitOrder = 'fifo' | 'adaptive';

/** A caller's place in a `WaitQueue`, and then its turn. */
export interface Waiter<T> {
  readonly value: T;
}

/** Callers of one tier with deadlines of about the same length, oldest first. */
interface Group<T> {
  readonly tier: Tier;
  readonly waiters: List<Place<T>>;
  readonly patience: Patience;
}

/** What the queue knows of a request. A call that belongs to none has one to itself. */
class Request<T> extends Standing<Place<T>> {
  /** The kind of its first call that had to wait, and when that came. */
  patience: Patience | undefined;
  arrivedAt = 0;
  /** How long its calls have waited, and held slots, in all. */
  waited = 0;
  ran = 0;
  /** Once its context is spent, how many calls of that are waiting. */
  surplus = 0;
}

class Place<T> implements Waiter<T> {
  readonly value: T;
  readonly number: number;
  readonly arrivedAt: number;
  readonly deadline: number;
  readonly tier: Tier;
  readonly request: Request<T>;
  state: 'waiting' | 'served' | 'gone' = 'waiting';
  servedAt = 0;
  list: List<Place<T>>;
  entry: ListEntry<Place<T>>;
  /** Its entry among its request's calls, or else the record of its spent context. */
  inRequest: ListEntry<Place<T>> | undefined;
  spent: Request<T> | undefined;

  constructor(
    value: T,
    number: number,
    now: number,
    timeLeft: number,
    group: Group<T>,
    request: Request<T>,
  ) {
    this.value = value;
    this.number = number;
    this.arrivedAt = now;
    this.deadline = now + timeLeft;
    this.tier = group.tier;
    this.request = request;
    this.list = group.waiters;
    this.entry = this.list.push(this);
  }
}

/**
 * Callers waiting for a slot, such as a connection, in an order that survives overload.
 *
 * When more callers come than can be served, first come, first served starts each one just before
 * it gives up, and no work is finished. So while callers who had to wait are leaving, an adaptive
 * queue serves, in this order:
 *
 * 1. the oldest of those who have waited longer than the leavers do (see `Patience`);
 * 2. the calls of requests that have been given a slot before, the earliest begun first, since that
 *    work is lost unless the request finishes (see `Requests`);
 * 3. the newest;
 * 4. those with too little time left for a usual turn.
 *
 * Workers and greedy requests compete for only some of the slots (see `Tier`).
 *
 * It has no timers and turns nobody away. No call looks through the queue.
 */
export class WaitQueue<T> {
  order: WaitOrder;
  readonly #now: () => number;
  readonly #groups: Group<T>[] = [];
  /** Passed over for having too little time left. */
  readonly #late = new List<Place<T>>();
  readonly #requests = new Requests(() => new Request<T>());
  readonly #underWay = new UnderWay<Place<T>>();
  readonly #detector = new OverloadDetector();
  readonly #turnLength = new TurnLength();
  /** How long the earlier calls of a call's request have held slots. */
  readonly #workAtStake = new TurnLength();
  #arrivals = 0;
  #slotsGiven = 0;
  #size = 0;

  constructor(order: WaitOrder, now: () => number = () => performance.now()) {
    this.order = order;
    this.#now = now;
  }

  get size(): number {
    return this.#size;
  }

  /** Whether the queue has set aside first come, first served. */
  get overloaded(): boolean {
    return this.#isOverloaded(this.#now());
  }

  /** `timeLeft` is in milliseconds and may be `Infinity`. Omit it if the caller cannot leave. */
  push(value: T, timeLeft?: number, ctx?: Context): Waiter<T> {
    const now = this.#now();
    const owner = this.#ownerOf(ctx);
    const tier = owner ? this.#tierOf(owner) : 0;
    const group = this.#groupFor(tier, timeLeft);
    const request = owner && owner.kind !== 'spent' ? owner.record : new Request<T>();
    if (!request.patience) {
      request.patience = group.patience;
      request.arrivedAt = now;
    }
    const place = new Place(value, this.#arrivals++, now, timeLeft ?? Infinity, group, request);
    if (request === owner?.record) place.inRequest = this.#underWay.add(request, tier, place);
    else if (owner) (place.spent = owner.record).surplus++;
    this.#size++;
    return place;
  }

  /** A call under `ctx` has found a slot free. */
  bypass(ctx: Context): void {
    const owner = this.#ownerOf(ctx);
    if (!owner || owner.kind === 'spent') return;
    if (this.#underWay.serve(owner.record, this.#slotsGiven++)) this.#detector.onRoom();
  }

  /** Takes out the caller who gets a free slot. End its turn with `finish` or `leave`. */
  shift(): Waiter<T> | undefined {
    if (this.#size === 0) return undefined;
    const now = this.#now();
    const place = this.#isOverloaded(now) ? this.#mostPromising(now) : this.#oldest();
    if (!place) return undefined;
    this.remove(place);
    place.state = 'served';
    place.servedAt = now;
    place.request.waited += now - place.arrivedAt;
    if (this.#underWay.serve(place.request, this.#slotsGiven++)) {
      for (const { patience } of this.#groups) patience.onBegin();
    }
    // Between two calls of a request, an empty queue does not show that there is room.
    if (this.#size === 0 && !place.inRequest) this.#detector.onDrained();
    return place;
  }

  /** The caller gave up, in the queue or during its turn. Returns whether it was in the queue. */
  leave(waiter: Waiter<T>): boolean {
    const place = waiter as Place<T>;
    if (place.state === 'gone') return false;
    const now = this.#now();
    const { request } = place;
    // It is the whole request that has failed, though its last call may hardly have waited.
    if (place.state === 'served') request.ran += now - place.servedAt;
    else request.waited += now - place.arrivedAt;
    if (this.#detector.onLeave(now, request.waited, request.waited + request.ran)) {
      request.patience?.onLeave(Math.min(request.waited, now - request.arrivedAt));
    }
    request.waited = request.ran = 0;
    return this.remove(place);
  }

  /** The caller's turn ended without its giving up. */
  finish(waiter: Waiter<T>): void {
    const place = waiter as Place<T>;
    if (place.state === 'served') {
      const ran = this.#now() - place.servedAt;
      this.#turnLength.add(ran);
      this.#workAtStake.add(place.request.ran);
      place.request.ran += ran;
    }
    this.remove(place);
  }

  /** Forgets the caller, and learns nothing from it. Returns whether it was in the queue. */
  remove(waiter: Waiter<T>): boolean {
    const place = waiter as Place<T>;
    const queued = place.state === 'waiting';
    place.state = 'gone';
    if (queued) {
      this.#unlist(place);
      if (place.spent) place.spent.surplus--;
      this.#size--;
    }
    return queued;
  }

  #ownerOf(ctx: Context | undefined): Owner<Request<T>> | undefined {
    return ctx && this.order === 'adaptive' ? this.#requests.count(ctx) : undefined;
  }

  #tierOf({ kind, record: { served, patience: own, surplus } }: Owner<Request<T>>): Tier {
    const canWait =
      own?.failing === false &&
      this.#groups.some(({ patience }) => patience.failing && patience.kind < own.kind);
    return tierOf({ kind, waiting: surplus, served, canWait });
  }

  #unlist({ list, entry, tier, request, inRequest }: Place<T>): void {
    list.remove(entry);
    if (inRequest) this.#underWay.remove(request, tier, inRequest);
  }

  #groupFor(tier: Tier, timeLeft: number | undefined): Group<T> {
    const kind = Patience.kindOf(timeLeft);
    for (const group of this.#groups) {
      if (group.tier === tier && group.patience.kind === kind) return group;
    }
    const group = { tier, waiters: new List<Place<T>>(), patience: new Patience(kind) };
    this.#groups.push(group);
    return group;
  }

  #isOverloaded(now: number): boolean {
    if (this.order === 'fifo') return false;
    if (this.#detector.suspicious && this.#late.size === 0) {
      const since = this.#oldest()?.arrivedAt ?? now;
      if (this.#detector.hasPassed(now, since, this.#workAtStake.generous)) {
        for (const { patience } of this.#groups) patience.reset();
      }
    }
    return this.#detector.overloaded;
  }

  #oldest(): Place<T> | undefined {
    let oldest = this.#late.first?.value;
    for (const { waiters } of this.#groups) {
      const first = waiters.first?.value;
      if (first && (!oldest || first.number < oldest.number)) oldest = first;
    }
    return oldest;
  }

  #oldestOverdue(highest: number, now: number): Place<T> | undefined {
    let oldest: Place<T> | undefined;
    for (const { tier, waiters, patience } of this.#groups) {
      const first = waiters.first?.value;
      if (!first || tier > highest || now - first.arrivedAt < patience.longestWait) continue;
      if (!oldest || first.number < oldest.number) oldest = first;
    }
    return oldest;
  }

  #newest(highest: number): Place<T> | undefined {
    let newest: Place<T> | undefined;
    for (const { tier, waiters } of this.#groups) {
      const last = waiters.last?.value;
      if (last && tier <= highest && (!newest || last.number > newest.number)) newest = last;
    }
    return newest;
  }

  #mostPromising(now: number): Place<T> | undefined {
    const needed = this.#turnLength.generous;
    for (let highest: number = highestTier(this.#slotsGiven); highest <= 2; ) {
      const place =
        this.#oldestOverdue(highest, now) ?? this.#underWay.next(highest) ?? this.#newest(highest);
      if (!place) highest++;
      else if (place.deadline - now > needed) return place;
      else this.#passOver(place);
    }
    return this.#late.last?.value;
  }

  /** Keeps the one with the most time left at the end. A full sort would not be worth its cost. */
  #passOver(place: Place<T>): void {
    const best = this.#late.last?.value;
    this.#unlist(place);
    place.list = this.#late;
    place.entry =
      best && best.deadline > place.deadline ? this.#late.unshift(place) : this.#late.push(place);
  }
}
