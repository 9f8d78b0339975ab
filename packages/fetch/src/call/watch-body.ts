import { finished } from 'node:stream';
import type { HttpCall } from './http-call.ts';

const collectedBodies = /* @__PURE__ */ new FinalizationRegistry<() => void>((end) => end());

/**
 * Without a `HopDispatcher` we cannot see when a response has finished arriving. This keeps such a
 * call subscribed to its context until the body has been read, cancelled or garbage-collected. The
 * body is neither locked nor replaced.
 */
export function watchBody(call: HttpCall<never>, response: Response | undefined): void {
  // A stub may return anything.
  const body = response?.body;
  if (typeof body !== 'object' || body === null) return;
  const end = startTransfer(call);
  call.watchedBody = new WeakRef(body);
  collectedBodies.register(body, end);
  try {
    finished(body as unknown as NodeJS.ReadableStream, end);
  } catch {
    // This runtime cannot watch such a stream, so the transfer ends only when it is collected.
  }
}

/**
 * Returns a function that ends the transfer, once. The closure is made outside `watchBody` so that
 * it cannot hold the body, which would then never be collected.
 */
function startTransfer(call: HttpCall<never> | undefined): () => void {
  call?.onTransferStarted();
  return () => {
    call?.onTransferEnded();
    call = undefined;
  };
}
