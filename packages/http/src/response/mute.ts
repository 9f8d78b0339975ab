import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { closeBody } from './body.ts';
import { type NodeRequest, type NodeResponse } from './messages.ts';

const IGNORED: PropertyDescriptorMap = Object.fromEntries(
  [
    'addTrailers',
    'appendHeader',
    'destroy',
    'end',
    'flushHeaders',
    'removeHeader',
    'setHeader',
    'setHeaders',
    'writeContinue',
    'writeEarlyHints',
    'writeHead',
    'writeProcessing',
  ].map((name) => [name, method(ignore)]),
);

/**
 * Makes a response that was answered or cut look closed to its handler, which may still be running.
 *
 * Invariant: nothing it does afterwards throws, reaches the client or keeps a source open. Any
 * caller can bring this about, by sending a short `grpc-timeout`.
 */
export function mute(req: NodeRequest, response: NodeResponse): void {
  const res = response as ServerResponse;
  if (res.end === ignore) return;
  Object.defineProperties(res, IGNORED);
  Object.defineProperties(res, {
    write: method(failingWrite(res)),
    writableEnded: fixed(true),
    // Access logs read it after the handler has returned.
    statusCode: fixed(res.statusCode),
  });
  res.on('error', () => {});
  // Destroying the request would take the answer with it, and one source may feed many responses.
  const close = (source: Readable): void => {
    if (source !== req && source.listenerCount('data') === 0) closeBody(source);
  };
  // Node takes its own listener off the source after this event.
  res.on('unpipe', (source: Readable) => process.nextTick(close, source));
  res.on('pipe', (source: Readable) => {
    source.unpipe?.(res);
    // At once, or it starts to flow with nothing to slow it down.
    close(source);
  });
}

function ignore(this: unknown, ...args: unknown[]): unknown {
  const callback = args.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  return this;
}

/** It reports failure a turn later, so that a loop which ignores that cannot block the process. */
function failingWrite(res: ServerResponse): (...args: unknown[]) => false {
  let error: Error | undefined;
  return (...args) => {
    if (!error) {
      error = Object.assign(new Error('the response is closed'), { code: 'ERR_STREAM_DESTROYED' });
      setImmediate(() => {
        res.emit('error', error);
        // A pipeline from a generator that saw the answer finish hears only this, and its argument.
        res.emit('drain', error);
      });
    }
    const callback = args.at(-1);
    if (typeof callback === 'function') setImmediate(callback as (error?: Error) => void, error);
    return false;
  };
}

function method(value: unknown): PropertyDescriptor {
  return { value, configurable: true, writable: true };
}

function fixed(value: unknown): PropertyDescriptor {
  return { get: () => value, set() {}, configurable: true };
}
