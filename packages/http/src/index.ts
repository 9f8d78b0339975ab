export { type Handler, handle } from './handle.ts';
export { requestContext } from './request-context.ts';
export { type ServeOptions, serve } from './serve.ts';
export type { ContextOptions, HandleOptions } from './request/options.ts';
