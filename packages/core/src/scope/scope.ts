import { captureAsyncContext } from '@ctx/protocol';
import { type Alarm, clearAlarm, holdAlarm, setAlarm } from './timer.ts';
import { Ending, earlier } from './end-reason.ts';
import type { ContextError } from '../errors.ts';
import { forgetDeadline, SignalController } from './signal-controller.ts';
import { type Notify, notifyAll, type Watcher as WatcherOf } from './listener.ts';

type Watcher = WatcherOf<Scope>;

/** Counts cancellations anywhere. While it stands still, what was live is live or has expired. */
let cancels = 0;

/** The clock as `settle` last read it. `watch` always follows at once, and need not read it again. */
let settledAt = 0;

/**
 * When a context ends: at the earliest of its own cancel, its deadline, and the endings of its
 * parent and its source.
 *
 * Invariant: a scope with watchers is in the lists of its parent and source, and its own deadline
 * has an alarm, so endings are pushed to it. A scope without is referenced by nothing above it,
 * and pulls its ending when asked. Its alarm, and its place in its parent, keep the process alive
 * exactly while one of its own watchers does.
 */
export class Scope {
  readonly parent: Scope | undefined;
  /** A second parent, with none of its own: the AbortSignal given to `withSignal`. */
  source: Scope | undefined;
  /** The topmost scope, when it mirrors a context made elsewhere. */
  foreign: Scope | undefined;
  /** Final, once set. */
  ending: Ending | undefined;
  /** This scope's own cancel, which an earlier ending not yet pulled may still beat. */
  #canceled: Ending | undefined;
  #ownExpiry: Ending | undefined;
  #expiry: Ending | undefined;
  #pulledAt = -1;
  #first: Watcher | undefined;
  #last: Watcher | undefined;
  /** How many of its watchers keep the process alive. */
  #holders = 0;
  #inParent: Watcher | undefined;
  #inSource: Watcher | undefined;
  #alarm: Alarm | undefined;
  #controller: SignalController | undefined;
  #signalWatcher: Watcher | undefined;
  /** Set by `linger`. */
  #keeper: WeakRef<object[]> | undefined;

  constructor(parent: Scope | undefined) {
    this.parent = parent;
    this.foreign = parent?.foreign;
    this.#expiry = parent?.expiry;
  }

  /** The nearest deadline, shared with the ancestor that set it. */
  get expiry(): Ending | undefined {
    if (this.#expiry?.at === Infinity) {
      let nearest = this.#ownExpiry;
      for (let up = this.parent; up; up = up.parent) nearest = earlier(up.#ownExpiry, nearest);
      this.#expiry = nearest?.at === Infinity ? undefined : nearest;
    }
    return this.#expiry;
  }

  /** Sets a deadline, unless an inherited one comes first. Call before the scope is shared. */
  expireIn(ms: number, cause: unknown, label: string | undefined): void {
    const at = performance.now() + Math.max(ms, 0);
    this.#ownExpiry = new Ending(at, cancels + 0.5, true, cause, ms, label);
    this.#expiry = earlier(this.#expiry, this.#ownExpiry);
  }

  cancel(cause: unknown, isDeadline = false): void {
    if (this.ending || this.#canceled) return;
    this.foreign?.poll();
    this.#accept(new Ending(performance.now(), ++cancels, isDeadline, cause));
  }

  /** Ends with the error of a context made elsewhere. */
  protected adopt(error: ContextError): void {
    if (!this.#canceled) this.#accept(Ending.of(error, ++cancels));
  }

  /** The scope's ending, if it has ended by now. */
  settle(): Ending | undefined {
    if (this.ending) return this.ending;
    this.foreign?.poll();
    if (this.#isStale()) {
      if (this.parent && this.parent.#isStale()) this.#pullAncestors();
      this.#pull();
    }
    const { expiry } = this;
    if (!this.ending && expiry && (settledAt = performance.now()) >= expiry.at) this.#end(expiry);
    return this.ending;
  }

  /** One per scope, so that value contexts under a long-lived parent add nothing to it. */
  signal(): AbortSignal {
    const ending = this.settle();
    const known = this.#controller?.controller;
    if (known) return known.signal;
    const controller = (this.#controller = new SignalController());
    if (ending) controller.abort(ending.error);
    else {
      const watcher = this.watch((err) => controller.abort(err));
      this.#signalWatcher = watcher;
      if (this.#keeper) this.#weakenSignal(this.#keeper.deref() ?? [], this.#deadline());
    }
    return (controller.controller as AbortController).signal;
  }

  /**
   * Lets the scope outlast its task without piling up under its parent: lifts its own deadline, and
   * lets signals at or below it go once neither they nor the object returned is held. If it `isInUse`,
   * its deadline or `request` keeps them too. They do not keep the process alive, since it is not known that anything waits on them.
   */
  linger(isInUse: boolean, request: object | undefined): object {
    const keeper: object[] = [];
    if (this.settle()) return keeper;
    this.#keeper = new WeakRef(keeper);
    if (this.#ownExpiry) {
      this.#ownExpiry.at = Infinity;
      forgetDeadline(this.#ownExpiry);
    }
    const scopes: Scope[] = this.#first ? [this] : [];
    for (const scope of scopes) {
      for (let watcher = scope.#first; watcher; watcher = watcher.next) {
        if (watcher.child) scopes.push(watcher.child);
      }
      scope.#weakenSignal(keeper, isInUse ? (scope.#deadline() ?? request) : undefined);
      settledAt = performance.now();
      scope.onUnwatched();
      scope.onWatched();
    }
    return keeper;
  }

  /** Calls `notify` when the scope ends. Call only after `settle` found it live. */
  watch(notify: Notify, deferred = false, holds = true): Watcher {
    let joining: Scope | undefined = this.#first ? undefined : this;
    const watcher = this.#add(undefined, notify, deferred);
    while (joining) {
      const { parent, source }: Scope = joining;
      const next: Scope | undefined = parent && !parent.#first ? parent : undefined;
      if (parent) joining.#inParent = parent.#add(joining, undefined, false);
      if (source) joining.#inSource = source.#add(joining, undefined, false);
      joining.onWatched();
      joining = next;
    }
    Scope.#hold(watcher, holds);
    return watcher;
  }

  /** Withdraws a watcher. False if it was already notified or withdrawn. */
  static unwatch(watcher: Watcher): boolean {
    if (!watcher.listed) return false;
    Scope.#hold(watcher, false);
    for (let next: Watcher | undefined = watcher; next?.listed; ) {
      const scope: Scope = next.scope;
      scope.#remove(next);
      next = scope.#first ? undefined : scope.#leave();
    }
    return true;
  }

  /** Whether the context that this scope mirrors has a deadline. */
  get hasDeadline(): boolean {
    return false;
  }

  /** Asks the outside world whether this scope has ended. */
  poll(): void {}

  /** A scope that has this one as its source no longer needs it. */
  release(): void {}

  /** An alarm can ring a little early, so the clock decides. */
  ring(): void {
    if (!this.settle()) this.onWatched();
  }

  /** The scope got its first watcher. */
  protected onWatched(): void {
    const own = this.#ownExpiry;
    if (own && own === this.expiry) this.#alarm = setAlarm(own.at, settledAt, this);
    holdAlarm(this.#alarm, this.#holders > 0);
  }

  /** The scope lost its last watcher, or ended while watched. */
  protected onUnwatched(): void {
    if (this.#alarm) clearAlarm(this.#alarm);
    this.#alarm = undefined;
  }

  /** Sets whether `first` keeps the process alive, and tells the scopes above that this changes. */
  static #hold(first: Watcher, holds: boolean): void {
    for (let watcher: Watcher | undefined = first; watcher && watcher.holds !== holds; ) {
      const scope: Scope = watcher.scope;
      watcher.holds = holds;
      scope.#holders += holds ? 1 : -1;
      if (!holds && scope.#holders) return;
      holdAlarm(scope.#alarm, holds);
      watcher = scope.#inParent;
    }
  }

  /** An object that lives as long as the nearest deadline does. */
  #deadline(): object | undefined {
    return this.expiry ?? (this.foreign?.hasDeadline ? this.foreign : undefined);
  }

  #weakenSignal(keeper: object[], owner: object | undefined): void {
    const watcher = this.#signalWatcher;
    if (!watcher) return;
    Scope.#hold(watcher, false);
    this.#controller?.weaken(keeper, owner, () => Scope.unwatch(watcher));
  }

  #accept(ending: Ending): void {
    if (this.ending) return;
    this.#canceled = ending;
    this.source?.release();
    if (this.#first) this.#end(ending);
  }

  #isStale(): boolean {
    return !this.ending && !this.#first && this.#pulledAt !== cancels;
  }

  #pullAncestors(): void {
    const path: Scope[] = [];
    for (let up = this.parent; up && up.#isStale(); up = up.parent) path.push(up);
    for (let scope = path.pop(); scope; scope = path.pop()) scope.#pull();
  }

  #pull(): void {
    const source = this.source && this.source.#canceled;
    const ending = earlier(earlier(this.parent?.ending, source), this.#canceled);
    if (ending) this.#finish(ending);
    else this.#pulledAt = cancels;
  }

  #finish(ending: Ending): void {
    // A deadline that passed unobserved still came first.
    this.ending = earlier(this.expiry, ending);
    if (!this.#canceled) this.source?.release();
  }

  /** Ends this scope and its watched descendants, and only then lets any outside code run. */
  #end(ending: Ending): void {
    this.#finish(ending);
    if (!this.#first) return;
    const ended: Scope[] = [this];
    const callbacks: Watcher[] = [];
    for (const scope of ended) {
      const inherited = scope.ending as Ending;
      for (let watcher = scope.#first; watcher; watcher = scope.#first) {
        scope.#remove(watcher);
        const { child } = watcher;
        if (!child) callbacks.push(watcher);
        else if (!child.ending) {
          child.#finish(inherited);
          ended.push(child);
        }
      }
      const inParent = scope.#leave();
      if (inParent) Scope.unwatch(inParent);
    }
    notifyAll(callbacks);
  }

  /** Undoes what the first watcher set up, except for the place in the parent, which it returns. */
  #leave(): Watcher | undefined {
    const inParent = this.#inParent;
    if (this.#inSource) Scope.unwatch(this.#inSource);
    this.#inParent = this.#inSource = undefined;
    this.onUnwatched();
    return inParent;
  }

  #add(child: Watcher['child'], notify: Watcher['notify'], deferred: boolean): Watcher {
    const previous = this.#last;
    const watcher: Watcher = {
      scope: this,
      listed: true,
      holds: false,
      next: undefined,
      previous,
      child,
      notify,
      asyncContext: notify && captureAsyncContext(),
      deferred,
    };
    if (previous) previous.next = watcher;
    else this.#first = watcher;
    this.#last = watcher;
    return watcher;
  }

  #remove(watcher: Watcher): void {
    const { previous, next } = watcher;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    watcher.listed = false;
    watcher.previous = watcher.next = undefined;
  }
}
