import type { Owner } from './request-tracker.ts';

/**
 * For how many of an overloaded queue's free slots a call competes while lower tiers wait: all of
 * them, half, or a quarter. A worker or a greedy request could otherwise take every slot, as calls
 * that are all overdue, or as jobs that have all begun.
 */
export type Tier = 0 | 1 | 2;

/** A spent context's calls beyond this many in the queue must not hold up its modest peers'. */
const MODEST_WAITING = 8;
/** A request that is no longer than this takes too little to be worth holding back. */
const MODEST_SERVED = 2;
const ROUND: readonly Tier[] = [0, 1, 0, 2];

export interface Facts {
  readonly kind: Owner<unknown>['kind'];
  /** How many calls a spent context has in the queue. */
  readonly waiting: number;
  /** How many slots a request has been given. */
  readonly served: number;
  /** Whether a request is of a kind that finishes while a less patient kind is failing. */
  readonly canWait: boolean;
}

export function tierOf({ kind, waiting, served, canWait }: Facts): Tier {
  if (kind === 'spent') return waiting < MODEST_WAITING ? 1 : 2;
  return kind === 'request' && !(canWait && served >= MODEST_SERVED) ? 0 : 1;
}

/** The highest tier that competes for the `nth` slot to be given out. */
export function highestTier(nth: number): Tier {
  return ROUND[nth % ROUND.length] as Tier;
}
