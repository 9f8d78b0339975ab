import { type Context, done } from '@ctx/core';

/** What applications do without ctx: stop waiting, and leave the work running. */
export function race<T>(ctx: Context, work: Promise<T>): Promise<T> {
  return Promise.race([work, done(ctx).then((err) => Promise.reject(err))]);
}
