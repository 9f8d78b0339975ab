export { background, todo } from './context.ts';
export {
  withCancel,
  withDeadline,
  withoutCancel,
  withSignal,
  withTimeout,
  withValue,
} from './derive.ts';
export { type Duration, formatDuration, parseDuration } from './duration.ts';
export {
  CanceledError,
  type ContextError,
  DeadlineExceededError,
  OutcomeUnknownError,
} from './errors.ts';
export { createKey } from './key.ts';
export { done, onDone, remaining, throwIfDone } from './observe.ts';
export { isCanceled, isDeadlineExceeded, isOutcomeUnknown } from './predicates.ts';
export { type Cut, type CutMessage, reportCut } from './report-cut.ts';
export type { CancelContext, Context, Key } from './types.ts';
