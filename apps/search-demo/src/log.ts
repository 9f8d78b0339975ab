import { current } from '@ctx/core/node';
import { type Logger, pino } from 'pino';
import { requestId } from './request-values.ts';

/** JSON lines on stdout. Each carries the id of the request it was written for. */
export const log: Logger = pino({
  mixin() {
    const ctx = current();
    return { requestId: ctx && requestId(ctx) };
  },
});

/** A line for the person who started the demo, on stderr. */
export function say(text: string): void {
  console.error(`search-demo: ${text}`);
}
