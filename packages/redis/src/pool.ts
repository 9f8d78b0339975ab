import { type Context, onDone, throwIfDone } from '@ctx/core';
import { Line } from './line.ts';
import type { Link, Target } from './link.ts';
import type { Settings } from './settings.ts';
import { until } from './waiting.ts';

const IDLE_MS = 30_000;

/**
 * Lends out connections, at most `maxBlocking` at a time, in order of asking. An idle one
 * does not keep the process alive.
 *
 * Invariant: each lease is returned exactly once: by `release`, or by `acquire` when it rejects.
 */
export class Pool {
  readonly #settings: Settings;
  readonly #open: (target: Target) => Link;
  readonly #prepare: (link: Link) => Promise<void> | void;
  readonly #waiting = new Line<() => void>();
  readonly #idle = new Map<Link, NodeJS.Timeout>();
  #leases = 0;
  #state: 'open' | 'closed' = 'open';

  constructor(
    settings: Settings,
    open: (target: Target) => Link,
    prepare: (link: Link) => Promise<void> | void,
  ) {
    this.#settings = settings;
    this.#open = open;
    this.#prepare = prepare;
  }

  async acquire(ctx: Context, target: Target): Promise<Link> {
    await this.#lease(ctx);
    let link: Link;
    try {
      throwIfDone(ctx);
      link = this.#takeIdle(target) ?? this.#open(target);
    } catch (error) {
      this.#returnLease();
      throw error;
    }
    const ready = link.opened.then(() => link.promptly(Promise.resolve(this.#prepare(link))));
    try {
      await until(ctx, ready);
      return link;
    } catch (error) {
      // It goes on connecting, or callers with less time than that takes would never get one.
      void ready.catch(() => link.destroy()).then(() => this.release(link));
      throw error;
    }
  }

  /** Takes back a connection that is closed, or has nothing under way. */
  release(link: Link): void {
    const hasRoom = this.#leases + this.#idle.size <= this.#settings.maxBlocking;
    if (link.isOpen && hasRoom && this.#state === 'open') {
      link.redis.stream.unref();
      this.#idle.set(link, setTimeout(() => this.#evict(link), IDLE_MS).unref());
    } else {
      link.destroy();
    }
    this.#returnLease();
  }

  dropIdle(): void {
    for (const link of this.#idle.keys()) this.#evict(link);
  }

  close(): void {
    this.#state = 'closed';
    this.dropIdle();
  }

  #lease(ctx: Context): Promise<void> {
    return new Promise((resolve, reject) => {
      const place = this.#waiting.push(() => {
        stop();
        resolve();
      });
      const stop = onDone(ctx, (error) => this.#waiting.remove(place) && reject(error));
      this.#grant();
    });
  }

  #returnLease(): void {
    this.#leases--;
    this.#grant();
  }

  #grant(): void {
    while (this.#waiting.size > 0 && this.#leases < this.#settings.maxBlocking) {
      this.#leases++;
      this.#waiting.shift()?.();
    }
  }

  #takeIdle(target: Target): Link | undefined {
    for (const [link, timer] of this.#idle) {
      if (!link.isOpen) this.#evict(link);
      else if (link.target.key === target.key) {
        clearTimeout(timer);
        this.#idle.delete(link);
        link.redis.stream.ref();
        return link;
      }
    }
    // Connections to other nodes make room for the new one.
    for (const link of this.#idle.keys()) {
      if (this.#leases + this.#idle.size > this.#settings.maxBlocking) this.#evict(link);
    }
    return undefined;
  }

  #evict(link: Link): void {
    clearTimeout(this.#idle.get(link));
    this.#idle.delete(link);
    link.destroy();
  }
}
