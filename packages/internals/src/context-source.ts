import { background, type Context, type ContextError, type Key } from '@ctx/core';
import {
  REQUEST,
  type RequestState as State,
  resolveContextSource,
  sharedKey,
} from '@ctx/protocol';

/** What `bind` takes: one context, or a function that is asked for one at each call. */
export type ContextSource = Context | (() => Context | undefined);

export type RequestState = State<ContextError>;

export const requestKey: Key<RequestState> = /* @__PURE__ */ sharedKey('request', REQUEST);

/** `resolveContext` of @ctx/core/adapter, for adapters that must also run on a core without it. */
export function resolveContext(source: ContextSource): Context {
  return resolveContextSource(source, background);
}
