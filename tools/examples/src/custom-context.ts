// Bridges another library's values and stop signal. Go: a type that implements `context.Context`.
// For a stop signal that is an AbortSignal, `withSignal` is enough.
import { EventEmitter } from 'node:events';
import { sleep } from '@ctx/async';
import { CanceledError, type Context, createKey, type Key, withTimeout } from '@ctx/core';

/** As a queue library might hand it over. */
class Job extends EventEmitter {
  readonly tenant = 'north';
}

const tenantKey = createKey<string>('tenant');

function contextOf(job: Job): Context {
  const controller = new AbortController();
  const { signal } = controller;
  job.once('stop', (cause) => controller.abort(new CanceledError(undefined, { cause })));
  return {
    deadline: undefined,
    signal,
    get err() {
      return signal.reason as CanceledError | undefined;
    },
    value: <T>(key: Key<T>) => ((key as unknown) === tenantKey ? (job.tenant as T) : undefined),
  };
}

const job = new Job();
using ctx = withTimeout(contextOf(job), '1h');
console.log('tenant:', ctx.value(tenantKey));

setTimeout(() => job.emit('stop', 'lease lost'), 10);
await sleep(ctx, '1h').catch((error) => console.log('stopped:', error.cause));

// Output:
// tenant: north
// stopped: lease lost
