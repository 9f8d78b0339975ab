import type { Context } from '@ctx/core';
import { CutReporter } from '@ctx/internals';
import { reportedName } from './classify.ts';

/** Reports a call under this adapter's name, and keeps users' text out of the operation's name. */
export class RedisCutReporter extends CutReporter {
  constructor(ctx: Context, operation: string, startedAt?: number) {
    super(ctx, 'redis', reportedName(operation), startedAt);
  }
}

/** How far a call on a side connection has got. Its steps update this, for the report of a cut. */
export interface Progress {
  phase:
    | 'waiting for a connection'
    | 'waiting for earlier commands'
    | 'waiting for the reply'
    | 'blocked'
    | 'running the callback';
  /** Whether any attempt of the call has been sent to the server. */
  isSent?: boolean;
}
