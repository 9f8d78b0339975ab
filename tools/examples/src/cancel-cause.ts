// Says why a context ended. Go: `WithCancelCause`, `WithTimeoutCause` and `context.Cause`.
import { background, done, withCancel, withTimeout } from '@ctx/core';

const search = withCancel(background);
using child = withTimeout(search, '1h');
search.cancel('the user typed another letter');
console.log(`${child.err?.message}: ${child.err?.cause as string}`);

const cache = withTimeout(background, '10ms', { cause: 'the cache budget is spent' });
const err = await done(cache);
console.log(`${err.message}: ${err.cause as string}`);

// Output:
// context canceled: the user typed another letter
// context deadline exceeded: the cache budget is spent
