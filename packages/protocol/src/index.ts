export { isAbortError } from './abort-error.ts';
export { type AsyncContext, captureAsyncContext } from './async-context.ts';
export { describeValue } from './describe-value.ts';
export * from './symbols.ts';
