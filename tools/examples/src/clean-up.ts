// Clean-up that outlives its request, and keeps its values. Go: `context.WithoutCancel`.
import { sleep } from '@ctx/async';
import {
  background,
  type Context,
  createKey,
  withoutCancel,
  withTimeout,
  withValue,
} from '@ctx/core';

const requestIdKey = createKey<string>('request id');

async function releaseLock(ctx: Context): Promise<void> {
  await sleep(ctx, '10ms');
  console.log('lock released for', ctx.value(requestIdKey));
}

async function exportReport(ctx: Context): Promise<void> {
  try {
    await sleep(ctx, '1h');
  } finally {
    using cleanUp = withTimeout(withoutCancel(ctx), '30s');
    await releaseLock(cleanUp);
  }
}

using request = withTimeout(withValue(background, requestIdKey, 'r-42'), '10ms');
await exportReport(request).catch((error) => console.log('export failed:', error.message));

// Output:
// lock released for r-42
// export failed: context deadline exceeded
