import type { Context, ContextError } from '@ctx/core';
import type { WATCH, Watch } from '@ctx/protocol';

/** A context that core made. Its `WATCH` adds a listener that runs before `cancel` returns. */
export type Watchable = Context & { [WATCH]: Watch<ContextError> };
