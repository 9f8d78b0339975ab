import {
  KEEP_ALIVE,
  PARENT,
  REQUEST,
  type RequestState,
  sharedKey,
  FOR_BOUND_CALL,
  WATCH,
  type Watch,
} from '@ctx/protocol';
import { formatDuration } from './duration.ts';
import type { ContextError } from './errors.ts';
import { ForeignScope } from './scope/external-scope.ts';
import { identify } from './key.ts';
import { defer } from './platform.ts';
import { refuse } from './bad-argument.ts';
import { Scope } from './scope/scope.ts';
import type { CancelContext, Context, Key } from './types.ts';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const SELF: unique symbol = Symbol();
const requestKey: Key<RequestState<ContextError>> = sharedKey('request', REQUEST);
const mirrors = new WeakMap<Context, ContextNode>();

/** Where `value` looks next: the nearest `withValue`, or a context made elsewhere. */
type Values = ValueNode | ForeignScope | undefined;

/**
 * A context made by this copy of the package. Its fields are only declared, because V8 does not
 * inline the constructor of a base class that has any, which slows every derive.
 */
export class ContextNode implements Context {
  /** Tells an instance from an object that wraps, copies or inherits from one. */
  declare readonly [SELF]: this;
  declare readonly parent: ContextNode | undefined;
  /** How it was derived. */
  declare private readonly how: string;
  /** Absent when the context can never end, so that nothing piles up on `background`. */
  declare readonly scope: Scope | undefined;
  declare deadline: number | undefined;
  declare values: Values;
  declare private idleSignal: AbortSignal | undefined;
  /** What `unlessAnswered` made of it. */
  declare view: ContextNode | undefined;

  constructor(
    parent: ContextNode | undefined,
    how: string,
    scope: Scope | undefined,
    deadline: number | undefined,
  ) {
    this[SELF] = this;
    this.parent = parent;
    this.how = how;
    this.scope = scope;
    this.deadline = deadline;
    this.values = parent?.values;
  }

  /** `ctx` itself, or a mirror of a context made elsewhere. Refuses anything else. */
  static from(ctx: Context): ContextNode {
    if (ctx && (ctx as ContextNode)[SELF] === ctx) return ctx as ContextNode;
    // `in`, because reading `signal` would make the context watched.
    if (typeof ctx?.value !== 'function' || !('signal' in ctx)) {
      refuse('a context as the first argument, such as background from @ctx/core', ctx);
    }
    let mirror = mirrors.get(ctx);
    if (!mirror) {
      const scope = new ForeignScope(ctx);
      mirror = new ContextNode(undefined, 'custom', scope, ctx.deadline);
      mirror.values = scope;
      mirrors.set(ctx, mirror);
    }
    return mirror;
  }

  /** `ctx`, except that it lives on if its request was answered normally. */
  static unlessAnswered(ctx: Context): Context {
    const request = ctx.value(requestKey);
    if (!request) return ctx;
    const node = ContextNode.from(ctx);
    const { err } = ctx;
    if (err) {
      if (!request.endedAfterAnswer(err)) return ctx;
      return new ContextNode(node, 'withoutCancel', undefined, undefined);
    }
    return (node.view ??= new ContextNode(node, '', new ForeignScope(node, request), ctx.deadline));
  }

  get err(): ContextError | undefined {
    return this.scope?.settle()?.error;
  }

  get signal(): AbortSignal {
    return this.scope ? this.scope.signal() : (this.idleSignal ??= new AbortController().signal);
  }

  value<T>(key: Key<T>): T | undefined {
    return ValueNode.find(this.values, key);
  }

  /** Milliseconds until the deadline, on the monotonic clock where it was set by this copy. */
  timeLeft(): number {
    const { scope, deadline } = this;
    if (deadline === undefined) return Infinity;
    const own = scope?.expiry ? scope.expiry.at - performance.now() : Infinity;
    return Math.max(0, scope?.foreign ? Math.min(own, deadline - Date.now()) : own);
  }

  /** Lineage, key names and state. Never values or causes, which may be secret. */
  toString(): string {
    let text = this.how;
    for (let up = this.parent; up; up = up.parent) {
      text = up.how && text ? `${up.how}.${text}` : up.how || text;
    }
    const { err } = this;
    if (err) return `${text} [${err.message}]`;
    const left = Math.ceil(this.timeLeft());
    return left < 9e12 ? `${text} [${formatDuration(left)} left]` : text;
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
    return this.parent ?? (this.scope as ForeignScope | undefined)?.context;
  }

  /** @internal */
  [FOR_BOUND_CALL](ctx: Context): Context {
    return ContextNode.unlessAnswered(ctx);
  }

  /** @internal */
  get [WATCH](): Watch<ContextError> | undefined {
    if (this[SELF] !== this) return undefined;
    return (notify, holds) => {
      const ending = this.scope?.settle();
      if (ending) defer(notify, ending.error);
      const watcher = ending ? undefined : this.scope?.watch(notify, false, holds);
      return () => watcher && Scope.unwatch(watcher);
    };
  }
}

export class CancelNode extends ContextNode implements CancelContext {
  declare readonly scope: Scope;
  readonly cancel = (cause?: unknown): void => this.scope.cancel(cause);

  [Symbol.dispose](): void {
    this.scope.cancel(undefined);
  }

  /** @internal */
  [KEEP_ALIVE](isInUse = true): object {
    if (!this.err) this.deadline = this.parent?.deadline;
    return this.scope.linger(isInUse, this.value(requestKey));
  }
}

export class ValueNode extends ContextNode {
  readonly #key: unknown;
  readonly #value: unknown;
  readonly #outer: Values;

  constructor(parent: ContextNode, key: { readonly name: string }, value: unknown) {
    const id = identify(key);
    // A key that the packages share among themselves is left out when the context is printed.
    super(parent, id === key ? `withValue(${key.name})` : '', parent.scope, parent.deadline);
    this.#key = id;
    this.#value = value;
    this.#outer = parent.values;
    this.values = this;
  }

  static find<T>(start: Values, key: Key<T>): T | undefined {
    const id = identify(key);
    let values = start;
    for (; values && #key in values; values = values.#outer) {
      if (values.#key === id) return values.#value as T;
    }
    return values?.context.value(key);
  }
}

/** The root of every context: no deadline, no values, never cancelled. */
export const background: Context = new ContextNode(undefined, 'background', undefined, undefined);

/** As `background`, but marks a place that should be handed a real context. */
export const todo: Context = new ContextNode(undefined, 'todo', undefined, undefined);
