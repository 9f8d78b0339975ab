import { background, type Context, todo } from '@ctx/core';
import { PARENT } from '@ctx/protocol';
import { requestKey } from '../context-source.ts';
import { Notes } from './inline-weak-map.ts';

/** A context that has made this many calls is spent: a worker's, the application's, or too greedy. */
const MOST_CALLS = 64;

/** Whose a call is. */
export interface Owner<R> {
  readonly record: R;
  /** A spent context is no request, and neither is `background`. */
  readonly kind: 'request' | 'request under a spent context' | 'spent';
}

interface Known<R> {
  calls: number;
  readonly record: R;
}

const parentOf = (ctx: Context): Context | undefined => (ctx as { [PARENT]?: Context })[PARENT];

/**
 * Tells which calls to one queue belong to one request, and keeps a record for each.
 *
 * A request is one that @ctx/http serves, or else the outermost context above the call. Nothing in a
 * context says that it is a whole application's, but such a one is soon spent. From then on each of
 * its children is a request.
 */
export class Requests<R> {
  /** A record must not lead back to its context, or both would last until a full collection. */
  readonly #known = new Notes<Known<R>>();
  readonly #newRecord: () => R;

  constructor(newRecord: () => R) {
    this.#newRecord = newRecord;
  }

  /** Counts a call under `ctx`. */
  count(ctx: Context): Owner<R> {
    const response = ctx.value(requestKey)?.response;
    if (response) return this.#charge(this.#of(response), 'request');

    let outermost: Context | undefined;
    let above: Context | undefined = ctx;
    for (; above && above !== background && above !== todo; above = parentOf(above)) {
      if (this.#known.get(above)?.calls === MOST_CALLS) break;
      outermost = above;
    }
    if (!outermost) return { record: this.#of(ctx).record, kind: 'spent' };
    const known = this.#of(outermost);
    if (known.calls === MOST_CALLS - 1) {
      // Or a context would get as many calls again for each of its ancestors.
      for (let at: Context | undefined = ctx; at && at !== outermost; at = parentOf(at)) {
        this.#of(at).calls = MOST_CALLS;
      }
    }
    const isTop = !above || above === background || above === todo;
    return this.#charge(known, isTop ? 'request' : 'request under a spent context');
  }

  #charge(known: Known<R>, kind: Owner<R>['kind']): Owner<R> {
    if (known.calls === MOST_CALLS) return { record: known.record, kind: 'spent' };
    known.calls++;
    return { record: known.record, kind };
  }

  #of(key: object): Known<R> {
    let known = this.#known.get(key);
    if (!known) this.#known.add(key, (known = { calls: 0, record: this.#newRecord() }));
    return known;
  }
}
