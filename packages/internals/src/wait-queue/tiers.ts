/**
 * Prevents one caller from taking every slot of an overloaded queue. A request that makes 3,000
 * calls at once would do that as soon as they had all aged, and so would a worker whose many jobs
 * are all in progress. So each call gets a tier, which limits the slots that it competes for:
 *
 *   slot number         0   1   2   3   4   5   6   7
 *   0, FULL_SHARE       x   x   x   x   x   x   x   x
 *   1, HALF_SHARE           x       x       x       x
 *   2, QUARTER_SHARE                x               x
 *
 * The limit holds only while calls of a lower tier wait.
 */
import type { OwnerKind } from './request-tracker.ts';

export const FULL_SHARE = 0;
const HALF_SHARE = 1;
export const QUARTER_SHARE = 2;

export type Tier = typeof FULL_SHARE | typeof HALF_SHARE | typeof QUARTER_SHARE;

const MAX_TIER_BY_SLOT: readonly Tier[] = [FULL_SHARE, HALF_SHARE, FULL_SHARE, QUARTER_SHARE];

/** A long-lived context's calls beyond this many in the queue must not hold up other workers. */
const MAX_WAITING_AT_HALF_SHARE = 8;
/** A request that needs no more slots than this takes too little to be worth holding back. */
const SMALL_REQUEST_SLOTS = 2;

/** What is known of a call's owner when the call is queued. */
export interface TierFacts {
  readonly kind: OwnerKind;
  /** How many calls a long-lived context has in the queue. */
  readonly longLivedCallsWaiting: number;
  /** How many slots a request has been granted. */
  readonly slotsGranted: number;
  /** Whether requests with such a deadline are finishing, while some with a shorter one fail. */
  readonly canAffordToWait: boolean;
}

export function tierOf(facts: TierFacts): Tier {
  switch (facts.kind) {
    case 'long-lived':
      return facts.longLivedCallsWaiting < MAX_WAITING_AT_HALF_SHARE ? HALF_SHARE : QUARTER_SHARE;
    case 'job':
      return HALF_SHARE;
    case 'request':
      return facts.canAffordToWait && facts.slotsGranted >= SMALL_REQUEST_SLOTS
        ? HALF_SHARE
        : FULL_SHARE;
  }
}

/** The tiers up to the one returned compete for the slot with this number. */
export function maxTierForSlot(slotNumber: number): Tier {
  return MAX_TIER_BY_SLOT[slotNumber % MAX_TIER_BY_SLOT.length] as Tier;
}
