import type { Readable } from 'node:stream';
import type { NodeResponse } from './messages.ts';
import { observeSource, type SourceObserver } from './piped-sources.ts';

export interface ResponseObserver extends SourceObserver {
  /** Someone is about to call `end`. Returns false if it has closed the response instead. */
  onEnding(): boolean;
  /** A stream is being piped into it. */
  onPipe(): void;
  /** Someone has called `end`, though middleware may pass the call on much later. */
  onEnd(): void;
  /** Someone is about to call `destroy`. Returns whether the call should go through. */
  onDestroy(error: unknown): boolean;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;
interface Slot {
  observer: ResponseObserver;
  end: Method;
  readonly destroy: Method;
}

const SLOT = Symbol('@ctx/http observer');
type Observed = { [SLOT]: Slot; end: Method; destroy: Method };

// An accessor, because compression and sessions put their own `end` in front of what they find,
// and ours must be in front of theirs whichever middleware came first.
const END: PropertyDescriptor & ThisType<Observed> = {
  configurable: true,
  get() {
    return this[SLOT].end;
  },
  set(end: Method) {
    this[SLOT].end = observed(this, end);
  },
};

/** Tells `observer`, in place of any earlier one, when this one response is ended, destroyed or piped into. */
export function observeResponse(response: NodeResponse, observer: ResponseObserver): void {
  const res = response as unknown as Observed;
  if (res[SLOT]) return void (res[SLOT].observer = observer);
  res[SLOT] = { observer, end: observed(res, res.end), destroy: res.destroy };
  res.destroy = destroy;
  Object.defineProperty(res, 'end', END);
  response.on('pipe', onPipe);
}

function onPipe(this: Observed, source: Readable): void {
  observeSource(source, this[SLOT].observer);
  this[SLOT].observer.onPipe();
}

function observed(res: Observed, end: Method): Method {
  return function (...args) {
    if (!res[SLOT].observer.onEnding()) return res.end(...args);
    const result = end.apply(this, args);
    res[SLOT].observer.onEnd();
    return result;
  };
}

function destroy(this: unknown, ...args: unknown[]): unknown {
  const slot = (this as Observed)[SLOT];
  return slot.observer.onDestroy(args[0]) ? slot.destroy.apply(this, args) : this;
}
