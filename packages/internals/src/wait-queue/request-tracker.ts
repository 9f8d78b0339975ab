/**
 * Tells which calls to one queue belong to the same request, so that the queue can favour requests
 * that it has started. A request is one that @ctx/http serves, or else the outermost context above
 * the call.
 *
 * That rule alone would make one endless request of a whole application:
 *
 *   const app = withCancel(background);
 *   for (const job of jobs) run(withTimeout(app, '2s'), job);
 *
 * Nothing in `app` says that it is no request, but it soon makes more calls than a request would.
 * From then on it is long-lived, and each of its children counts as a request. `background` and
 * `todo` are long-lived from the start.
 */
import { background, type Context, todo } from '@ctx/core';
import { PARENT } from '@ctx/protocol';
import { requestKey } from '../context-source.ts';
import { InlineWeakMap } from './inline-weak-map.ts';

/**
 * After this many calls a context is long-lived: an application's, a worker's, or a huge request.
 */
const MAX_CALLS_PER_REQUEST = 64;

/** A job is a request whose parent context is long-lived, other than `background` and `todo`. */
export type OwnerKind = 'request' | 'job' | 'long-lived';

/** The request or long-lived context that a call belongs to. */
export interface Attribution<R> {
  readonly record: R;
  readonly kind: OwnerKind;
}

interface CallCounter<R> {
  calls: number;
  readonly record: R;
}

const parentOf = (ctx: Context): Context | undefined => (ctx as { [PARENT]?: Context })[PARENT];

/** Counts the calls of each request, and keeps a record of type `R` for it. */
export class RequestTracker<R> {
  /** A record must not lead back to its context, or both would last until a full collection. */
  readonly #counters = new InlineWeakMap<CallCounter<R>>();
  readonly #createRecord: () => R;

  constructor(createRecord: () => R) {
    this.#createRecord = createRecord;
  }

  /** Counts a call under `ctx`, and returns whose it is. */
  countCall(ctx: Context): Attribution<R> {
    // All the contexts of one HTTP request share its response object.
    const response = ctx.value(requestKey)?.response;
    if (response) return this.#increment(this.#counterFor(response), 'request');

    // The request is the outermost context below the first long-lived ancestor.
    let outermost: Context | undefined;
    let above: Context | undefined = ctx;
    for (; above && above !== background && above !== todo; above = parentOf(above)) {
      if (this.#counters.get(above)?.calls === MAX_CALLS_PER_REQUEST) break;
      outermost = above;
    }
    if (!outermost) return { record: this.#counterFor(ctx).record, kind: 'long-lived' };
    const counter = this.#counterFor(outermost);
    if (counter.calls === MAX_CALLS_PER_REQUEST - 1) {
      // This call makes `outermost` long-lived. The contexts from there down to `ctx` become so
      // too, because otherwise each in turn would count as a new request with as many calls again.
      for (let at: Context | undefined = ctx; at && at !== outermost; at = parentOf(at)) {
        this.#counterFor(at).calls = MAX_CALLS_PER_REQUEST;
      }
    }
    const isTopLevel = !above || above === background || above === todo;
    return this.#increment(counter, isTopLevel ? 'request' : 'job');
  }

  #increment(counter: CallCounter<R>, kind: OwnerKind): Attribution<R> {
    const { record } = counter;
    if (counter.calls === MAX_CALLS_PER_REQUEST) return { record, kind: 'long-lived' };
    counter.calls++;
    return { record, kind };
  }

  #counterFor(key: object): CallCounter<R> {
    let counter = this.#counters.get(key);
    if (!counter) this.#counters.add(key, (counter = { calls: 0, record: this.#createRecord() }));
    return counter;
  }
}
