// A scope decides when a context ends. If every child registered with its parent, as in Go, a
// forgotten `cancel` would leak the child, and every timeout would cost a timer. So a scope does
// neither until someone listens for its end, and it has two ways to learn that it has ended:
//
//                      first listener added
//        unwatched  ------------------------->  watched
//         (PULL)    <-------------------------   (PUSH)
//            |         last listener removed       |
//            | `check` finds a reason              | a cancel, its TIMER, or its parent's end
//            +--------------->  ended  <-----------+
//
// PULL    Nothing above an unwatched scope points to it, so it is garbage once its user drops it.
//         `check` asks its ancestors and the clock.
// PUSH    A watched scope is itself a listener of its parent and of its signal source, so all its
//         ancestors are watched too, and an end travels down the lists of listeners.
// TIMER   Only a watched scope has a timer, and only if its own deadline is the nearest one. The timer
//         keeps the process alive exactly while a ref'd listener waits at or below the scope.
//
// The class has a section for each. They share one object because a derive must cost little. The
// fourth concern, letting garbage collection remove a listener, is in keep-alive.ts.
import { captureAsyncContext } from '@ctx/protocol';
import type { ContextError } from '../errors.ts';
import { type EndKind, EndReason, earlier } from './end-reason.ts';
import { type Listener as ListenerOf, type Notify, notifyAll } from './listener.ts';
import { clearTimer, setTimer, setTimerRef, type Timer } from './timer.ts';

export type Listener = ListenerOf<Scope>;

/** The controller behind `ctx.signal`. A scope only stores it: see signal-controller.ts. */
export interface ScopeSignal {
  readonly controller: AbortController | undefined;
  weaken(retainer: object[], owner: object | undefined): void;
}

/**
 * Counts the cancels of all scopes. While the count stands still, only a deadline can have ended a
 * scope, so `check` need not walk up the ancestors again.
 */
let cancelCount = 0;

/**
 * The clock as `check` last read it. Reading the clock is slow, and a listener is always added just
 * after a `check`, so the timer that the listener starts reuses this reading.
 */
let checkedAt = 0;

/** Ends at the earliest of its own cancel, its deadline, its parent's end and its source's end. */
export class Scope {
  readonly parent: Scope | undefined;
  /** Whether the scope belongs to a request. Its own cancel and deadline record this. */
  readonly isInRequest: boolean;
  /** A second parent, which has no parent itself: the AbortSignal given to `withSignal`. */
  signalSource: Scope | undefined;
  /** The topmost ancestor, or this scope, if that is an `ExternalScope`. */
  externalRoot: Scope | undefined;
  /** Why the scope ended. Once set, this never changes. */
  reason: EndReason | undefined;
  /** Made when `ctx.signal` is first read. */
  signal: ScopeSignal | undefined;
  /** Set by `keepAlive`, for a signal that is first read afterwards. */
  retainer: WeakRef<object[]> | undefined;
  /** This scope's own cancel. An earlier reason that has not been pulled yet may still beat it. */
  #ownCancel: EndReason | undefined;
  #ownExpiry: EndReason | undefined;
  #nearestExpiry: EndReason | undefined;

  /** PULL: `cancelCount` when a pull last found the scope live. */
  #pulledAtCount = -1;

  /** PUSH: the ends of the doubly linked list of this scope's listeners. */
  #firstListener: Listener | undefined;
  #lastListener: Listener | undefined;
  /** PUSH: this scope's own entries in the lists of its parent and its signal source. */
  #entryInParent: Listener | undefined;
  #entryInSource: Listener | undefined;

  #timer: Timer | undefined;
  /** TIMER: how many of this scope's listeners are ref'd. */
  #refCount = 0;

  constructor(parent: Scope | undefined, isInRequest = false) {
    this.isInRequest = isInRequest;
    this.parent = parent;
    this.externalRoot = parent?.externalRoot;
    this.#nearestExpiry = parent?.expiry;
  }

  // ---- Reasons to end: a deadline or a cancel.

  /** The nearest deadline. The object is shared with the ancestor that set it. */
  get expiry(): EndReason | undefined {
    // `liftDeadline` sets `at` to Infinity, but descendants still hold that deadline as their
    // nearest. Each finds the new nearest one here.
    if (this.#nearestExpiry?.at === Infinity) {
      let nearest = this.#ownExpiry;
      for (let up = this.parent; up; up = up.parent) nearest = earlier(up.#ownExpiry, nearest);
      this.#nearestExpiry = nearest?.at === Infinity ? undefined : nearest;
    }
    return this.#nearestExpiry;
  }

  /** Sets a deadline, unless an inherited one comes first. Call this before the scope is shared. */
  expireIn(ms: number, cause: unknown, label: string | undefined): void {
    this.#ownExpiry = EndReason.forDeadline(ms, cancelCount, cause, label, this.isInRequest);
    this.#nearestExpiry = earlier(this.#nearestExpiry, this.#ownExpiry);
  }

  /**
   * Removes this scope's own deadline, and returns it. The caller must then call `restartTimer` on
   * the `watchedSubtree`, where another deadline may have become the nearest.
   */
  liftDeadline(): EndReason | undefined {
    if (this.#ownExpiry) this.#ownExpiry.at = Infinity;
    return this.#ownExpiry;
  }

  /** Ends the scope now. `kind` is `'deadline'` for a signal that reports a timeout. */
  cancel(cause: unknown, kind: EndKind = 'canceled'): void {
    if (this.reason || this.#ownCancel) return;
    // An external ancestor may have ended unnoticed, and must be recorded first to count as earlier.
    this.externalRoot?.poll();
    this.#recordCancel(EndReason.forCancel(++cancelCount, cause, kind, this.isInRequest));
  }

  /** Ends the scope now, because a limit of `ms` that was not its deadline has passed. */
  timeOut(ms: number, cause: unknown, label: string): void {
    if (this.reason || this.#ownCancel) return;
    this.externalRoot?.poll();
    this.#recordCancel(EndReason.forTimeOut(++cancelCount, ms, cause, label, this.isInRequest));
  }

  /** Ends the scope with the very error of an external context. */
  protected cancelWithError(error: ContextError): void {
    if (!this.#ownCancel) this.#recordCancel(EndReason.forError(++cancelCount, error));
  }

  /** A watched scope pushes its cancel at once. An unwatched one leaves it for a later pull. */
  #recordCancel(reason: EndReason): void {
    if (this.reason) return;
    this.#ownCancel = reason;
    this.signalSource?.release();
    if (this.#firstListener) this.#endAndPush(reason);
  }

  #setReason(reason: EndReason): void {
    // A deadline that passed while nobody looked still came first.
    this.reason = earlier(this.expiry, reason);
    if (!this.#ownCancel) this.signalSource?.release();
  }

  // ---- PULL: an unwatched scope asks its ancestors.

  /**
   * Returns why the scope has ended, or `undefined` if it is live. A passed deadline is found even if
   * its timer is late, and listeners then run inside this call.
   */
  check(): EndReason | undefined {
    if (this.reason) return this.reason;
    this.externalRoot?.poll();
    if (this.#needsPull()) {
      if (this.parent && this.parent.#needsPull()) this.#pullAncestors();
      this.#pull();
    }
    const { expiry } = this;
    if (!this.reason && expiry && (checkedAt = performance.now()) >= expiry.at) {
      this.#endAndPush(expiry);
    }
    return this.reason;
  }

  /** Whether a cancel may have happened that nobody has pushed to this scope. */
  #needsPull(): boolean {
    return !this.reason && !this.#firstListener && this.#pulledAtCount !== cancelCount;
  }

  /** Updates the ancestors from the top down. Recursion would overflow the stack on a long chain. */
  #pullAncestors(): void {
    const path: Scope[] = [];
    for (let up = this.parent; up && up.#needsPull(); up = up.parent) path.push(up);
    for (let scope = path.pop(); scope; scope = path.pop()) scope.#pull();
  }

  /** Updates this scope from its parent, which must be up to date already. */
  #pull(): void {
    const sourceCancel = this.signalSource && this.signalSource.#ownCancel;
    const reason = earlier(earlier(this.parent?.reason, sourceCancel), this.#ownCancel);
    if (reason) this.#setReason(reason);
    else this.#pulledAtCount = cancelCount;
  }

  // ---- PUSH: a watched scope is told by its ancestors.
  // Add a listener only straight after `check` has found the scope live.

  /**
   * Calls `notify` as the scope ends, before `cancel` returns, so `notify` must not throw. Unless
   * `ref` is false, the listener keeps the process alive until the deadline.
   */
  addSyncListener(notify: Notify, ref = true): Listener {
    return this.#addCallback('sync', notify, ref);
  }

  /** Calls `notify` in a microtask after the scope has ended. `ref` is as above. */
  addDeferredListener(notify: Notify, ref = true): Listener {
    return this.#addCallback('deferred', notify, ref);
  }

  /** Adds the listener, then makes this scope and each unwatched ancestor watched. */
  #addCallback(kind: Listener['kind'], notify: Notify, ref: boolean): Listener {
    let newlyWatched: Scope | undefined = this.#firstListener ? undefined : this;
    const listener = this.#link(kind, undefined, notify);
    while (newlyWatched) {
      const { parent, signalSource: source }: Scope = newlyWatched;
      const next: Scope | undefined = parent && !parent.#firstListener ? parent : undefined;
      if (parent) newlyWatched.#entryInParent = parent.#link('child', newlyWatched, undefined);
      if (source) newlyWatched.#entryInSource = source.#link('child', newlyWatched, undefined);
      newlyWatched.onWatched();
      newlyWatched = next;
    }
    Scope.setRef(listener, ref);
    return listener;
  }

  /**
   * Removes the listener, then makes each scope unwatched whose list is now empty, going upwards.
   * Returns false if the listener was already notified or removed.
   */
  static removeListener(this: void, listener: Listener): boolean {
    if (!listener.isLinked) return false;
    Scope.setRef(listener, false);
    for (let next: Listener | undefined = listener; next?.isLinked; ) {
      const scope: Scope = next.scope;
      scope.#unlink(next);
      next = scope.#firstListener ? undefined : scope.#becomeUnwatched();
    }
    return true;
  }

  /** This scope and its watched descendants, parents first. Empty if this scope is unwatched. */
  watchedSubtree(): Scope[] {
    const scopes: Scope[] = this.#firstListener ? [this] : [];
    for (const scope of scopes) {
      for (let listener = scope.#firstListener; listener; listener = listener.next) {
        if (listener.child) scopes.push(listener.child);
      }
    }
    return scopes;
  }

  /**
   * Ends this scope and its watched descendants. Callbacks run only afterwards, so that none of them
   * can see a live child under an ended parent.
   */
  #endAndPush(reason: EndReason): void {
    this.#setReason(reason);
    if (!this.#firstListener) return;
    const ended: Scope[] = [this];
    const callbacks: Listener[] = [];
    for (const scope of ended) {
      const inherited = scope.reason as EndReason;
      for (let listener = scope.#firstListener; listener; listener = scope.#firstListener) {
        scope.#unlink(listener);
        const { child } = listener;
        if (!child) callbacks.push(listener);
        else if (!child.reason) {
          child.#setReason(inherited);
          ended.push(child);
        }
      }
      const entryInParent = scope.#becomeUnwatched();
      if (entryInParent) Scope.removeListener(entryInParent);
    }
    notifyAll(callbacks);
  }

  /**
   * Undoes what the first listener set up. The entry in the parent is returned for the caller to
   * remove, so that a long chain is undone by a loop and not by recursion.
   */
  #becomeUnwatched(): Listener | undefined {
    const entryInParent = this.#entryInParent;
    if (this.#entryInSource) Scope.removeListener(this.#entryInSource);
    this.#entryInParent = this.#entryInSource = undefined;
    this.onUnwatched();
    return entryInParent;
  }

  #link(kind: Listener['kind'], child: Scope | undefined, notify: Notify | undefined): Listener {
    const previous = this.#lastListener;
    const listener: Listener = {
      scope: this,
      isLinked: true,
      hasRef: false,
      next: undefined,
      previous,
      child,
      notify,
      asyncContext: notify && captureAsyncContext(),
      kind,
    };
    if (previous) previous.next = listener;
    else this.#firstListener = listener;
    this.#lastListener = listener;
    return listener;
  }

  #unlink(listener: Listener): void {
    const { previous, next } = listener;
    if (previous) previous.next = next;
    else this.#firstListener = next;
    if (next) next.previous = previous;
    else this.#lastListener = previous;
    listener.isLinked = false;
    listener.previous = listener.next = undefined;
  }

  // ---- TIMER: a watched scope is woken at its own deadline.

  /** Runs when the scope gets its first listener. An inherited deadline is the ancestor's to time. */
  protected onWatched(): void {
    const own = this.#ownExpiry;
    if (own && own === this.expiry) this.#timer = setTimer(own.at, checkedAt, this);
    setTimerRef(this.#timer, this.#refCount > 0);
  }

  /** Runs when the scope loses its last listener, or ends while it is watched. */
  protected onUnwatched(): void {
    if (this.#timer) clearTimer(this.#timer);
    this.#timer = undefined;
  }

  /** A timer can fire a little early, so the clock decides, and a live scope sets a new timer. */
  onTimer(): void {
    if (!this.check()) this.onWatched();
  }

  /** Gives a watched scope the timer that it needs after a deadline was lifted. */
  restartTimer(): void {
    checkedAt = performance.now();
    this.onUnwatched();
    this.onWatched();
  }

  /**
   * Sets whether `first` keeps the process alive. The timer may belong to an ancestor, so the change
   * travels upwards: a scope's entry in its parent is ref'd while any of its own listeners is.
   */
  static setRef(first: Listener, ref: boolean): void {
    for (let listener: Listener | undefined = first; listener && listener.hasRef !== ref; ) {
      const scope: Scope = listener.scope;
      listener.hasRef = ref;
      scope.#refCount += ref ? 1 : -1;
      if (!ref && scope.#refCount) return;
      setTimerRef(scope.#timer, ref);
      listener = scope.#entryInParent;
    }
  }

  // ---- Hooks for the two subclasses.

  /** `ExternalScope`: whether the wrapped context has a deadline. */
  get hasExternalDeadline(): boolean {
    return false;
  }

  /** `ExternalScope`: asks the wrapped context whether it has ended. */
  poll(): void {}

  /** `SignalScope`: notes that one of the scopes with this `signalSource` no longer needs it. */
  release(): void {}
}
