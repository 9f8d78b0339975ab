import {
  BOUND_VIEW,
  KEEP_ALIVE,
  PARENT,
  REQUEST,
  type RequestState,
  sharedKey,
  FOR_BOUND_CALL,
  TIME_OUT,
  WATCH,
  type Watch,
} from '@ctx/protocol';
import { formatDuration, MAX_PRINTABLE_MS } from './duration.ts';
import type { ContextError } from './errors.ts';
import { ExternalScope } from './scope/external-scope.ts';
import { identityOf } from './key.ts';
import { defer } from './platform.ts';
import { throwBadArgument } from './bad-argument.ts';
import { keepAlive } from './scope/keep-alive.ts';
import { Scope } from './scope/scope.ts';
import { signalOf } from './scope/signal-controller.ts';
import type { CancelContext, Context, Key } from './types.ts';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const SELF: unique symbol = Symbol();
export const requestKey: Key<RequestState<ContextError>> = sharedKey('request', REQUEST);
/** The one wrapper of each external context, so that its children share one listener on it. */
const wrappers = new WeakMap<Context, ContextNode>();

/** Where `value` looks next: the nearest `withValue`, or an external context. */
type Values = ValueNode | ExternalScope | undefined;

/**
 * A context made by this copy of the package. The node holds the values, the deadline and what is
 * printed; its `scope` decides when it ends.
 *
 * The fields are only declared, because V8 does not inline the constructor of a base class that
 * defines any, and that would slow every derive.
 */
export class ContextNode implements Context {
  /** Tells a real instance from an object that proxies, copies or inherits from one. */
  declare readonly [SELF]: this;
  declare readonly parent: ContextNode | undefined;
  /** The step that made this context, as printed, such as `withCancel`. Empty if it is hidden. */
  declare private readonly derivedBy: string;
  /** Absent when the context can never end, so that nothing piles up on `background`. */
  declare readonly scope: Scope | undefined;
  declare deadline: number | undefined;
  declare values: Values;
  /** Whether `values` holds a `RequestState`. A lookup at each derive would cost too much. */
  declare isInRequest: boolean;
  declare private neverAbortedSignal: AbortSignal | undefined;
  /** Caches the result of `forBoundCall`. */
  declare boundCallView: ContextNode | undefined;

  constructor(
    parent: ContextNode | undefined,
    derivedBy: string,
    scope: Scope | undefined,
    deadline: number | undefined,
  ) {
    this[SELF] = this;
    this.parent = parent;
    this.derivedBy = derivedBy;
    this.scope = scope;
    this.deadline = deadline;
    this.values = parent?.values;
    this.isInRequest = parent?.isInRequest === true;
  }

  /** Returns `ctx` itself, or a wrapper if it is external. Throws if it is not a context. */
  static from(ctx: Context): ContextNode {
    if (ctx && (ctx as ContextNode)[SELF] === ctx) return ctx as ContextNode;
    // This tests with `in`, because reading `signal` would add a listener to the context.
    if (typeof ctx?.value !== 'function' || !('signal' in ctx)) {
      throwBadArgument('a context as the first argument, such as background from @ctx/core', ctx);
    }
    let wrapper = wrappers.get(ctx);
    if (!wrapper) {
      const scope = new ExternalScope(ctx);
      wrapper = new ContextNode(undefined, 'custom', scope, ctx.deadline);
      wrapper.values = scope;
      // A hand-written `value` may not expect our keys, so only another copy of core is asked.
      wrapper.isInRequest = PARENT in ctx && ctx.value(requestKey) !== undefined;
      wrappers.set(ctx, wrapper);
    }
    return wrapper;
  }

  /**
   * Returns the context for a call made through `current`. A request's context ends once its
   * response is sent, which must not stop work that the handler left running, such as an audit
   * write. So the result ends when `ctx` does, unless the handler had ended its response by then.
   */
  static forBoundCall(ctx: Context): Context {
    const request = ctx.value(requestKey);
    if (!request) return ctx;
    if (BOUND_VIEW in ctx) return ctx[BOUND_VIEW] as Context;
    const node = ContextNode.from(ctx);
    const { err } = ctx;
    if (err) {
      if (request.endedAfterAnswer(err))
        return new ContextNode(node, 'withoutCancel', undefined, undefined);
      request.onLateBoundCall?.();
      return ctx;
    }
    return (node.boundCallView ??= new ContextNode(
      node,
      '',
      new ExternalScope(node, request),
      ctx.deadline,
    ));
  }

  get err(): ContextError | undefined {
    return this.scope?.check()?.error;
  }

  get signal(): AbortSignal {
    return this.scope
      ? signalOf(this.scope)
      : (this.neverAbortedSignal ??= new AbortController().signal);
  }

  value<T>(key: Key<T>): T | undefined {
    return ValueNode.find(this.values, key);
  }

  /**
   * Returns the milliseconds until the deadline. The monotonic clock is used where possible, but an
   * external context's deadline is known only by the wall clock.
   */
  timeLeft(): number {
    const { scope, deadline } = this;
    if (deadline === undefined) return Infinity;
    const own = scope?.expiry ? scope.expiry.at - performance.now() : Infinity;
    return Math.max(0, scope?.externalRoot ? Math.min(own, deadline - Date.now()) : own);
  }

  /** Prints the lineage, key names and state, but never values or causes, which may be secret. */
  toString(): string {
    let text = this.derivedBy;
    for (let up = this.parent; up; up = up.parent) {
      text = up.derivedBy && text ? `${up.derivedBy}.${text}` : up.derivedBy || text;
    }
    const { err } = this;
    if (err) return `${text} [${err.message}]`;
    const left = Math.ceil(this.timeLeft());
    return left < MAX_PRINTABLE_MS ? `${text} [${formatDuration(left)} left]` : text;
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  get [PARENT](): Context | undefined {
    return this.parent ?? (this.scope as ExternalScope | undefined)?.context;
  }

  /** @internal */
  [FOR_BOUND_CALL](ctx: Context): Context {
    return ContextNode.forBoundCall(ctx);
  }

  /** @internal */
  get [WATCH](): Watch<ContextError> | undefined {
    // An object that inherits from a context may override `err` and `signal`, so it must be watched
    // through those.
    if (this[SELF] !== this) return undefined;
    return (notify, ref) => {
      const reason = this.scope?.check();
      if (reason) defer(notify, reason.error);
      const listener = reason ? undefined : this.scope?.addSyncListener(notify, ref);
      return () => listener && Scope.removeListener(listener);
    };
  }
}

/** A context with a scope of its own, which it can cancel. */
export class CancelNode extends ContextNode implements CancelContext {
  declare readonly scope: Scope;
  readonly cancel = (cause?: unknown): void => this.scope.cancel(cause);

  [Symbol.dispose](): void {
    this.scope.cancel(undefined);
  }

  /** @internal */
  [TIME_OUT](ms: number, { cause, label }: { cause: unknown; label: string }): void {
    this.scope.timeOut(ms, cause, label);
  }

  /** @internal */
  [KEEP_ALIVE](isInUse = true): object {
    if (!this.err) this.deadline = this.parent?.deadline;
    return keepAlive(this.scope, isInUse, this.value(requestKey));
  }
}

/** A context with one value. Value nodes form their own chain, so a lookup skips all others. */
export class ValueNode extends ContextNode {
  readonly #key: unknown;
  readonly #value: unknown;
  readonly #outer: Values;

  constructor(parent: ContextNode, key: { readonly name: string }, value: unknown) {
    const id = identityOf(key);
    // A key that the packages share among themselves is left out when the context is printed.
    super(parent, id === key ? `withValue(${key.name})` : '', parent.scope, parent.deadline);
    this.#key = id;
    this.#value = value;
    this.#outer = parent.values;
    this.values = this;
    if (id === REQUEST) this.isInRequest = true;
  }

  static find<T>(start: Values, key: Key<T>): T | undefined {
    const id = identityOf(key);
    let values = start;
    for (; values && #key in values; values = values.#outer) {
      if (values.#key === id) return values.#value as T;
    }
    return values?.context.value(key);
  }
}

/** Throws a TypeError unless `ctx` is a context. */
export function assertContext(ctx: Context): void {
  ContextNode.from(ctx);
}

/** The root of every context: no deadline, no values, never cancelled. */
export const background: Context = new ContextNode(undefined, 'background', undefined, undefined);

/** As `background`, but marks a place that should be handed a real context. */
export const todo: Context = new ContextNode(undefined, 'todo', undefined, undefined);
