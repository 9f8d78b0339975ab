// Two operations that are no use without each other: when one fails, the other stops.
// Go: `errgroup.WithContext`.
import { all, sleep } from '@ctx/async';
import { background, type Context } from '@ctx/core';

async function reserveSeat(ctx: Context): Promise<string> {
  try {
    await sleep(ctx, '1h');
    return '14A';
  } finally {
    if (ctx.err) console.log('reservation stopped');
  }
}

async function chargeCard(ctx: Context): Promise<number> {
  await sleep(ctx, '10ms');
  throw new Error('card declined');
}

try {
  const [seat, receipt] = await all(background, [reserveSeat, chargeCard]);
  console.log(seat, receipt);
} catch (error) {
  console.log('booking failed:', (error as Error).message);
}

// Output:
// reservation stopped
// booking failed: card declined
