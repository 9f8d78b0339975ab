import { finished } from 'node:stream';
import type { Call } from './http-call.ts';

const dropped = /* @__PURE__ */ new FinalizationRegistry<() => void>((end) => end());

/**
 * For a call whose traffic we cannot see: keeps it subscribed until the response's body has been
 * read, cancelled or collected. The body is neither locked nor replaced.
 */
export function watchBody(call: Call<never>, response: Response | undefined): void {
  // A stub may return anything.
  const body = response?.body;
  if (typeof body !== 'object' || body === null) return;
  const end = startTransfer(call);
  call.watchedBody = new WeakRef(body);
  dropped.register(body, end);
  try {
    finished(body as unknown as NodeJS.ReadableStream, end);
  } catch {
    // Not a stream that this runtime can watch, so its collection has to do.
  }
}

// A function of its own, so that the closure cannot hold the body.
function startTransfer(call: Call<never> | undefined): () => void {
  call?.transferStarted();
  return () => {
    call?.transferEnded();
    call = undefined;
  };
}
