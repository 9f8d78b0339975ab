import { ignore } from '@ctx/internals';
import type { LightSignal } from './light-signal.ts';

type Signal = AbortSignal | LightSignal;

/** Reading a smaller Blob to its end costs about as much as arranging to stop it. */
const LARGE_BYTES = 2 ** 20;

/**
 * undici's `fetch` reads a Blob to its end even after an abort, and one from `fs.openAsBlob` is a
 * whole file. Returns the body, or a copy whose large Blobs stop being read when `signal` aborts.
 */
export function makeLargeBlobsAbortable<Body>(body: Body, signal: Signal): Body | Blob | FormData {
  if (isLarge(body))
    return withAbortableStream(new Blob([body], { type: body.type }), body, signal);
  if ((body as FormData)[Symbol.toStringTag as never] !== 'FormData') return body;
  const form = body as FormData;
  if (![...form.values()].some(isLarge)) return body;
  const copy = new (form.constructor as typeof FormData)();
  for (const [name, value] of form) {
    if (typeof value === 'string' || !isLarge(value)) copy.append(name, value);
    else
      copy.append(name, withAbortableStream(new File([value], value.name, value), value, signal));
  }
  return copy;
}

function isLarge<T>(value: T): value is T & Blob {
  return value instanceof Blob && value.size > LARGE_BYTES;
}

function withAbortableStream(copy: Blob, source: Blob, signal: Signal): Blob {
  return Object.defineProperty(copy, 'stream', { value: () => readUntil(source, signal) });
}

/**
 * Streams `blob` until `signal` aborts. The stream then stalls rather than fails, because undici
 * leaves the error of a form's part as an unhandled rejection.
 */
function readUntil(blob: Blob, signal: Signal): ReadableStream {
  const reader = blob.stream().getReader();
  const cancel = (): void => {
    signal.removeEventListener('abort', cancel);
    reader.cancel().catch(ignore);
  };
  if (signal.aborted) cancel();
  else signal.addEventListener('abort', cancel);
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    const { done, value } = await reader.read();
    if (signal.aborted) return;
    if (!done) return controller.enqueue(value);
    signal.removeEventListener('abort', cancel);
    controller.close();
  };
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
