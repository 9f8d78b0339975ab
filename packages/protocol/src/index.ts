export { isAbortError } from './abort-error.ts';
export { type AsyncContext, captureAsyncContext } from './async-context.ts';
export { resolveContextSource } from './context-source.ts';
export { describeValue } from './describe-value.ts';
export { causesOf, membersOf } from './nested-errors.ts';
export { type RequestState, requestDeriver, sharedCause } from './request.ts';
export * from './symbols.ts';
