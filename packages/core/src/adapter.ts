export { type CancellableCall, cancellable } from './adapter/cancellable.ts';
export { type ContextSource, resolveContext } from './adapter/resolve-context.ts';
