export {
  type AsyncContext,
  BOUND_VIEW,
  captureAsyncContext,
  causesOf,
  CURRENT,
  describeValue,
  isAbortError,
  KEEP_ALIVE,
  membersOf,
  PARENT,
  PERMIT,
  requestDeriver,
  UNBOUND,
  sharedCause,
  sharedKey,
  SUPPRESSED_UNKNOWN_OUTCOME,
  TIME_OUT,
  WATCH,
} from '@ctx/protocol';
export {
  type ContextSource,
  type RequestState,
  requestKey,
  resolveContext,
} from './context-source.ts';
export { isCancellationError } from './cancellation-error.ts';
export { List, type ListEntry } from './list.ts';
export { type Waiter, type WaitOrder, WaitQueue } from './wait-queue/wait-queue.ts';
export { assertContext, assertKey } from './assert.ts';
export { AsyncQueue } from './async-queue.ts';
export { CountingSemaphore } from './counting-semaphore.ts';
export { CutReporter } from './cut-reporter.ts';
export { ignore } from './ignore.ts';
export { type IoTimeout, setTimeoutAfterIo } from './timeout-after-io.ts';
export type { Watchable } from './watchable.ts';
