import { first, gather, singleflight } from '@ctx/async';
import {
  type Context,
  createKey,
  done,
  isDeadlineExceeded,
  remaining,
  throwIfDone,
  withTimeout,
  withValue,
} from '@ctx/core';
import { createClient } from '@ctx/fetch';
import { Agent } from 'undici';
import {
  type BackendReply,
  type Hit,
  type Kind,
  kinds,
  type Mode,
  type Results,
} from '../model.ts';
import { propagatedHeaders } from '../request-values.ts';
import { Trace } from './trace.ts';

const timeLeftKey = createKey<() => number>('timeLeft');

/** Asks the web, image and video backends. */
export class FanOut implements AsyncDisposable {
  /** Backend calls under way. */
  inFlight = 0;
  readonly #replicas: Record<Kind, string[]>;
  readonly #hedge: Record<Mode, number | undefined>;
  readonly #agent = new Agent();
  readonly #client: ReturnType<typeof createClient>;
  readonly #turns: Record<Kind, number> = { web: 0, image: 0, video: 0 };

  constructor(replicas: Record<Kind, string[]>, hedgeDelay: number) {
    this.#replicas = replicas;
    // When the next replica is asked: only after a failure, at once, or after a short wait.
    this.#hedge = {
      sequential: Infinity,
      concurrent: Infinity,
      replicated: undefined,
      hedged: hedgeDelay,
    };
    this.#client = createClient({
      dispatcher: this.#agent,
      propagateTo: Object.values(replicas).flat(),
      headers: propagatedHeaders,
    });
  }

  /** What has been answered when all kinds are done or `ctx` ends. */
  async search(ctx: Context, query: string, mode: Mode): Promise<Results> {
    const results: Results = { web: null, image: null, video: null };
    const tasks = kinds.map((kind) => async (ctx: Context) => {
      const label = { type: 'shared', name: `${kind} (shared)`, kind } as const;
      results[kind] = await Trace.span(ctx, label, () => this.#share(ctx, kind, mode, query));
    });
    if (mode === 'sequential') for (const task of tasks) await gather(ctx, [task]);
    else await gather(ctx, tasks);
    return { ...results };
  }

  /**
   * Identical searches share their calls, so a cold cache causes no stampede. Backends are told the
   * time left to the search that came first; one that has longer starts again when that runs out.
   */
  async #share(ctx: Context, kind: Kind, mode: Mode, query: string): Promise<Hit[]> {
    const caller = withValue(ctx, timeLeftKey, () => remaining(ctx));
    for (;;) {
      try {
        return await this.#flights(caller, JSON.stringify([kind, mode, query]));
      } catch (error) {
        if (ctx.err || !isDeadlineExceeded(error)) throw error;
      }
    }
  }

  readonly #flights = singleflight(async (shared: Context, key: string) => {
    const [kind, mode, query] = JSON.parse(key) as [Kind, Mode, string];
    using ctx = withTimeout(shared, shared.value(timeLeftKey)?.() ?? 0);
    const calls = this.#replicas[kind].map(
      (url, index) => (ctx: Context) => this.#call(ctx, kind, index + 1, url, query),
    );
    // Replicas take turns to go first.
    calls.push(...calls.splice(0, this.#turns[kind]++ % calls.length));
    return await first(ctx, calls, { hedge: this.#hedge[mode] });
  });

  #call(ctx: Context, kind: Kind, number: number, url: string, query: string): Promise<Hit[]> {
    return Trace.span(ctx, { type: 'replica', name: `${kind} ${number}`, kind }, async (span) => {
      this.inFlight++;
      try {
        const response = await this.#client.request(ctx, `${url}/${kind}`, { query: { q: query } });
        const body = await response.body.text();
        // The backend's copy of the deadline is rounded down, so it can pass just before ours.
        if (response.statusCode === 504 && remaining(ctx) < 5) await done(ctx);
        // An answer that comes after the winner's has lost all the same.
        throwIfDone(ctx);
        if (response.statusCode !== 200) throw new Error(`answered ${response.statusCode}`);
        const reply = JSON.parse(body) as BackendReply;
        span.received = reply.received;
        return reply.hits;
      } finally {
        this.inFlight--;
      }
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#agent.destroy();
  }
}
