// Gives one step a share of the time left, and refuses to start with too little.
// Go: `time.Until(deadline)`.
import { sleep } from '@ctx/async';
import { background, type Context, remaining, throwIfDone, withTimeout } from '@ctx/core';

const LEAST_MS = 100;

async function recommend(ctx: Context): Promise<string> {
  await sleep(ctx, '1h');
  return 'picked for you';
}

async function renderPage(ctx: Context): Promise<string> {
  if (remaining(ctx) < LEAST_MS) return 'not started: too little time left';
  using share = withTimeout(ctx, remaining(ctx) / 100);
  const extras = await recommend(share).catch(() => 'no recommendations');
  throwIfDone(ctx);
  return `page with ${extras}`;
}

console.log(await renderPage(withTimeout(background, '10s')));
console.log(await renderPage(withTimeout(background, '50ms')));

// Output:
// page with no recommendations
// not started: too little time left
