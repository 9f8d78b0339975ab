import { type Context, createKey, DeadlineExceededError, withValue } from '@ctx/core';
import { explain } from '../explain.ts';
import { type BackendReply, type Kind, rounded, type SqlReport } from '../model.ts';

/** One call made for a search. Times count from the start of the search. */
export interface Span extends Label {
  startMs: number;
  endMs: number;
  /** `won` is any call whose answer was used. Only `Promise.race` leaves a call `abandoned`. */
  outcome: 'won' | 'cancelled' | 'failed' | 'abandoned';
  cause?: string;
  /** The label of the deadline that cut it: `search`, `cache` or `record`. */
  deadline?: string;
  /** It was still going on when the search was answered. */
  unfinished?: true;
  received?: BackendReply['received'];
  sql?: SqlReport;
}

interface Label {
  /** `shared` is a wait for replicas that an identical search had already called. */
  type: 'cache' | 'replica' | 'shared' | 'transaction';
  name: string;
  kind?: Kind;
  /** Counts from 1. */
  replica?: number;
  callId?: string | undefined;
}

const traceKey = createKey<Trace>('trace');

/** The calls of one search. It travels in the context, so no function has to pass it on. */
export class Trace {
  readonly #start = performance.now();
  readonly #spans: Span[] = [];
  readonly #open = new Map<Span, Context>();

  attach(ctx: Context): Context {
    return withValue(ctx, traceKey, this);
  }

  #now(): number {
    return rounded(performance.now() - this.#start);
  }

  /** Runs `call`, and records it in the trace that `ctx` carries. */
  static async span<T>(ctx: Context, label: Label, call: (span: Span) => Promise<T>): Promise<T> {
    const trace = ctx.value(traceKey) ?? new Trace();
    const span: Span = { ...label, startMs: trace.#now(), endMs: 0, outcome: 'won' };
    trace.#spans.push(span);
    trace.#open.set(span, ctx);
    try {
      return await call(span);
    } catch (error) {
      if (error === ctx.err) Object.assign(span, cancellation(error));
      else Object.assign(span, { outcome: 'failed', cause: explain(error) });
      throw error;
    } finally {
      span.endMs = trace.#now();
      trace.#open.delete(span);
    }
  }

  /** The spans so far. Calls still open have been given up: cancelled, or in a `race` abandoned. */
  finish(race = false): { trace: Span[]; elapsedMs: number } {
    const elapsedMs = this.#now();
    const called = new Set(this.#spans.map((span) => span.type === 'replica' && span.kind));
    const trace = this.#spans
      .filter((span) => span.type !== 'shared' || !called.has(span.kind))
      .map((span): Span => {
        const ctx = this.#open.get(span);
        if (!ctx) return race && this.#lost(span) ? { ...span, outcome: 'abandoned' } : span;
        const open = { ...span, endMs: elapsedMs };
        if (ctx.err) return { ...open, ...cancellation(ctx.err) };
        if (race) return { ...open, outcome: 'abandoned', unfinished: true };
        const cause = 'left running for an identical search';
        return { ...open, outcome: 'cancelled', cause, unfinished: true };
      });
    return { trace, elapsedMs };
  }

  /** Whether `span` was answered, but another of its kind was answered first. */
  #lost(span: Span): boolean {
    const answered = this.#spans
      .filter((each) => each.kind === span.kind && each.outcome === 'won' && !this.#open.has(each))
      .sort((a, b) => a.endMs - b.endMs);
    return answered.indexOf(span) > 0;
  }
}

function cancellation(error: unknown): Pick<Span, 'outcome' | 'cause' | 'deadline'> {
  // Shared work is cancelled when its last caller leaves, with that caller's error as the cause.
  let link = error;
  while (link instanceof Error && !(link instanceof DeadlineExceededError)) link = link.cause;
  const deadline = link instanceof DeadlineExceededError ? link.label : undefined;
  return { outcome: 'cancelled', cause: explain(error), ...(deadline && { deadline }) };
}
