// Retries under a deadline. Go: a loop that selects on `time.After` and `ctx.Done()`.
import { retry } from '@ctx/async';
import { background, withTimeout } from '@ctx/core';

using ctx = withTimeout(background, '30s');

let attempts = 0;
function flaky(): string {
  if (++attempts < 3) throw new Error('connection refused');
  return `connected on attempt ${attempts}`;
}
console.log(await retry(ctx, flaky, { attempts: 5, backoff: '5ms' }));

// The first pause would pass the deadline, so this gives up at once, with the real error.
attempts = 0;
await retry(ctx, flaky, { backoff: '2m' }).catch((error) => console.log('gave up:', error.message));

// Output:
// connected on attempt 3
// gave up: connection refused
