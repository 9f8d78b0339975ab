import type { Finding } from './activity-query.ts';

/** How long a statement keeps its slot while the server does not say whether it runs. */
const LONGEST_DOUBT = 30_000;

/** One look for a statement on its server. */
export interface Look {
  readonly finding: Finding;
  /** On the monotonic clock. */
  readonly at: number;
  /** Whether the server has acknowledged a cancel request since the look before. */
  readonly cancelsGetThrough: boolean;
  /** Whether pg's `query_timeout` has passed, which is the user's own limit for a dead link. */
  readonly timedOut: boolean;
}

/** Decides from the looks so far whether a statement may still be running. */
export class Sightings {
  firstSeenAt: number = Infinity;
  #inDoubtSince: number | undefined;
  #misses = 0;

  mayRunOn({ finding, at, cancelsGetThrough, timedOut }: Look): boolean {
    if (finding === 'working') {
      this.firstSeenAt = Math.min(this.firstSeenAt, at);
      this.#inDoubtSince = undefined;
      return true;
    }
    const inDoubt =
      finding === 'hidden' ||
      (finding === 'no answer yet' && cancelsGetThrough) ||
      (finding === 'not found' && this.firstSeenAt === Infinity && ++this.#misses === 1);
    this.#inDoubtSince ??= at;
    return inDoubt && at - this.#inDoubtSince < LONGEST_DOUBT && !timedOut;
  }
}
