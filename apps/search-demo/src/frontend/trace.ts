import { type Context, createKey, withValue } from '@ctx/core';
import { explain } from '../explain.ts';
import type { BackendReply, Kind } from '../model.ts';

/** One call made for a search. Times count from the start of the search. */
export interface Span {
  /** `shared` is a wait for replicas that an identical search had already called. */
  type: 'cache' | 'replica' | 'shared' | 'transaction';
  name: string;
  kind?: Kind;
  startMs: number;
  endMs: number;
  outcome: 'won' | 'cancelled' | 'failed';
  cause?: string;
  received?: BackendReply['received'];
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

  elapsedMs(): number {
    return Math.round((performance.now() - this.#start) * 10) / 10;
  }

  /** Runs `call`, and records it in the trace that `ctx` carries. */
  static async span<T>(
    ctx: Context,
    label: Pick<Span, 'type' | 'name' | 'kind'>,
    call: (span: Span) => Promise<T>,
  ): Promise<T> {
    const trace = ctx.value(traceKey) ?? new Trace();
    const span: Span = { ...label, startMs: trace.elapsedMs(), endMs: 0, outcome: 'won' };
    trace.#spans.push(span);
    trace.#open.set(span, ctx);
    try {
      return await call(span);
    } catch (error) {
      span.outcome = error === ctx.err ? 'cancelled' : 'failed';
      span.cause = explain(error);
      throw error;
    } finally {
      span.endMs = trace.elapsedMs();
      trace.#open.delete(span);
    }
  }

  /** The spans so far. Calls still open have been given up, and count as cancelled. */
  finish(): Span[] {
    const called = new Set(this.#spans.map((span) => span.type === 'replica' && span.kind));
    return this.#spans
      .filter((span) => span.type !== 'shared' || !called.has(span.kind))
      .map((span) => {
        const ctx = this.#open.get(span);
        if (!ctx) return span;
        const cause = ctx.err ? explain(ctx.err) : 'left running for an identical search';
        return { ...span, endMs: this.elapsedMs(), outcome: 'cancelled', cause };
      });
  }
}
