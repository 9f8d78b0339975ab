import { first, sleep } from '@ctx/async';
import { background } from '@ctx/core';

// The process can only exit if the loser's hour of sleep is cancelled.
export function main(): Promise<boolean> {
  return first(background, [(ctx) => sleep(ctx, '1h').then(() => false), () => true]);
}
