/**
 * Sees what a handler does with a Node response, at the moment when it does it.
 *
 * The response's own events come too late. Compression and session middleware pass `res.end` on
 * much later, so a response that the handler ended in time would still look open at the deadline,
 * and be aborted. So the methods of each response are wrapped, in front of all middleware.
 */
import { errorMonitor } from 'node:events';
import type { Readable } from 'node:stream';
import { ignore } from '@ctx/internals';
import type { NodeResponse } from './messages.ts';

/** A method returns `handled` if it has dealt with the event, and `proceed` to leave it to Node. */
export interface ResponseObserver {
  /** A stream is being piped into the response. */
  onPipe(): void;
  /** A piped stream has failed, and nobody listens for its errors. */
  onSourceError(error: unknown): 'proceed' | 'handled';
  /** `end` is about to be called. `handled` means that the response has been stubbed out. */
  onBeforeEnd(): 'proceed' | 'handled';
  /** `end` has been called, though middleware may pass the call on much later. */
  onAfterEnd(): void;
  /** The `end` that the handler sees is about to be called, and not one that middleware holds. */
  onHandlerEnd(): void;
  /** `destroy` is about to be called. */
  onBeforeDestroy(error: unknown): 'proceed' | 'handled';
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Observation {
  observer: ResponseObserver;
  /** Our wrapper around the latest `end` that was assigned. */
  end: Method;
  /** The same, but never that of `interceptStatus500`, which comes after a handler may have read it. */
  handlerEnd: Method;
  /** The response's original `destroy`. */
  readonly destroy: Method;
}

const OBSERVATION = Symbol('@ctx/http observer');
const SOURCE_OBSERVER = Symbol('@ctx/http source');
type ObservedResponse = { [OBSERVATION]: Observation; end: Method; destroy: Method };
type ObservedSource = Readable & { [SOURCE_OBSERVER]?: ResponseObserver };

// Middleware assigns its own `end`, in front of the one that it finds. This accessor wraps whatever
// is assigned, so ours stays in front whichever middleware came first.
const END_ACCESSOR: PropertyDescriptor & ThisType<ObservedResponse> = {
  configurable: true,
  get() {
    return this[OBSERVATION].end;
  },
  set(end: Method) {
    this[OBSERVATION].end = this[OBSERVATION].handlerEnd = wrapEnd(this, end);
  },
};

/** Makes `observer` the observer of this response, in place of any earlier one. */
export function observeResponse(response: NodeResponse, observer: ResponseObserver): void {
  const res = response as unknown as ObservedResponse;
  if (res[OBSERVATION]) {
    res[OBSERVATION].observer = observer;
    return;
  }
  const end = wrapEnd(res, res.end);
  res[OBSERVATION] = { observer, end, handlerEnd: end, destroy: res.destroy };
  res.destroy = destroy;
  Object.defineProperty(res, 'end', END_ACCESSOR);
  response.on('pipe', onPipe);
}

function wrapEnd(res: ObservedResponse, end: Method): Method {
  return function wrapped(...args) {
    if (res[OBSERVATION].handlerEnd === wrapped) res[OBSERVATION].observer.onHandlerEnd();
    // `res.end` is now the stub, which still calls the handler's callback.
    if (res[OBSERVATION].observer.onBeforeEnd() === 'handled') return res.end(...args);
    const result = end.apply(this, args);
    res[OBSERVATION].observer.onAfterEnd();
    return result;
  };
}

function destroy(this: unknown, ...args: unknown[]): unknown {
  const observation = (this as ObservedResponse)[OBSERVATION];
  if (observation.observer.onBeforeDestroy(args[0]) === 'handled') return this;
  return observation.destroy.apply(this, args);
}

/**
 * `pipe` leaves a source's errors to the application, where an error without a listener ends the
 * process, and a cancellation makes any source fail. An `errorMonitor` sees the error first, and
 * changes nothing for those that it lets pass. A source that feeds many responses has one monitor,
 * which tells the latest of them.
 */
function onPipe(this: ObservedResponse, source: ObservedSource): void {
  if (!source[SOURCE_OBSERVER]) source.on?.(errorMonitor, onSourceError);
  source[SOURCE_OBSERVER] = this[OBSERVATION].observer;
  this[OBSERVATION].observer.onPipe();
}

function onSourceError(this: ObservedSource, error: unknown): void {
  if (this.listenerCount('error') > 0) return;
  if (this[SOURCE_OBSERVER]?.onSourceError(error) === 'handled') this.once('error', ignore);
}

/**
 * Calls `chooseStatus` just before `res` first begins with the status 500. That function returns
 * the status to send instead, or sends a whole response itself.
 */
export function interceptStatus500(res: NodeResponse, chooseStatus: () => number): void {
  let hasIntercepted = false;
  const observation = (res as unknown as ObservedResponse)[OBSERVATION];
  const { handlerEnd } = observation;
  for (const name of ['writeHead', 'write', 'end']) {
    const method = Reflect.get(res, name) as Method;
    Reflect.set(res, name, (...args: unknown[]) => {
      const status = name === 'writeHead' ? args[0] : res.statusCode;
      if (status !== 500 || hasIntercepted || res.headersSent) return method.apply(res, args);
      hasIntercepted = true;
      const chosen = chooseStatus();
      // If `chooseStatus` has sent a response, this call goes to the stub that it left behind.
      if (res.headersSent) return (Reflect.get(res, name) as Method).apply(res, args);
      res.statusCode = chosen;
      return method.apply(res, name === 'writeHead' ? [chosen, ...args.slice(1)] : args);
    });
  }
  observation.handlerEnd = handlerEnd;
}
