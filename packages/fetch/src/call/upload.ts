/**
 * Prevents a cancelled call from leaking the source of its request body, such as an open file or a
 * database cursor. The driver cannot be relied on to close it: undici's `fetch` never closes a web
 * stream or an async iterable, and reads it to its end even after an abort.
 */
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { ignore } from '@ctx/internals';

/** A request body that is read while it is sent. */
export interface Upload {
  /** What to hand to the driver in place of the caller's body. */
  readonly body: unknown;
  readonly isOpen: boolean;
  /**
   * Closes the caller's source. The driver's next read fails rather than ends, so that the server
   * cannot take half a body for a complete one.
   */
  stop(reason: unknown): void;
  /** Closes a source that is half read. An untouched one stays usable after a failed call. */
  stopIfStarted(reason: unknown): void;
}

/**
 * Takes charge of a streamed body, and calls `onEnd` when it has ended. Returns nothing for a
 * buffered body, or for a used stream, which the driver rejects with its own error.
 */
export function createUpload(body: unknown, onEnd: () => void): Upload | undefined {
  if (typeof body !== 'object' || body === null) return undefined;
  const stream = body as Readable;
  if (typeof stream.pipe === 'function' && typeof stream.on === 'function') {
    return stream.destroyed || stream.readableEnded ? undefined : new NodeUpload(stream, onEnd);
  }
  if (body instanceof ReadableStream) {
    return body.locked || Readable.isDisturbed(stream) ? undefined : new WebUpload(body, onEnd);
  }
  if (Symbol.asyncIterator in body)
    return new IterableUpload(body as AsyncIterable<unknown>, onEnd);
  return undefined;
}

/** A Node stream can be destroyed while the driver reads it, so it needs no wrapper. */
class NodeUpload implements Upload {
  readonly body: Readable;
  isOpen = true;

  constructor(body: Readable, onEnd: () => void) {
    this.body = body;
    const end = (): void => {
      this.isOpen = false;
      onEnd();
    };
    body.on('end', end).on('close', end);
  }

  stop(reason: unknown): void {
    const { body } = this;
    if (!this.isOpen || body.destroyed) return;
    // A proxy may upload its own incoming request. Destroying that would close the socket that the
    // proxy still has to respond on, so we detach the socket first, as undici and `pipeline` do.
    if (isServerRequest(body)) Reflect.set(body, 'socket', null);
    body.on('error', ignore).destroy?.(reason as Error | undefined);
  }

  stopIfStarted(reason: unknown): void {
    const { body } = this;
    if (body.readableFlowing !== null && !isServerRequest(body)) this.stop(reason);
  }
}

function isServerRequest(stream: Readable): boolean {
  return 'httpVersion' in stream && 'method' in stream && Boolean(stream.method);
}

interface Reader {
  next(): Promise<{ done?: boolean | undefined; value?: unknown }>;
  return?(reason: unknown): unknown;
}

/**
 * A web stream or an async iterable can be closed only by whoever holds its reader. So we keep the
 * reader, and give the driver a wrapper that reads through us.
 */
abstract class WrappedUpload implements Upload {
  abstract readonly body: unknown;
  isOpen = true;
  readonly #openReader: () => Reader;
  readonly #onEnd: () => void;
  #reader: Reader | undefined;
  #wasStopped = false;

  constructor(openReader: () => Reader, onEnd: () => void) {
    this.#openReader = openReader;
    this.#onEnd = onEnd;
  }

  stop(reason: unknown): void {
    if (!this.isOpen) return;
    this.#wasStopped = true;
    this.#end();
    const close = async (): Promise<unknown> =>
      (this.#reader ??= this.#openReader()).return?.(reason);
    // A failure to close is dropped, because the call has its own error to report.
    close().catch(ignore);
  }

  stopIfStarted(reason: unknown): void {
    if (this.#reader) this.stop(reason);
  }

  protected async next(): ReturnType<Reader['next']> {
    try {
      const step = this.#wasStopped
        ? undefined
        : await (this.#reader ??= this.#openReader()).next();
      if (!step || this.#wasStopped) {
        // The driver cancels the wrapper on abort, and leaves an unhandled rejection if the wrapper
        // has already failed. So we fail only after the driver has had its turn.
        await setImmediate();
        throw new DOMException('The upload was stopped', 'AbortError');
      }
      if (step.done) this.#end();
      return step;
    } catch (error) {
      this.#end();
      throw error;
    }
  }

  #end(): void {
    this.isOpen = false;
    this.#onEnd();
  }
}

class WebUpload extends WrappedUpload {
  readonly body: ReadableStream = new ReadableStream(
    {
      pull: async (controller) => {
        const { done, value } = await this.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => this.stop(reason),
    },
    { highWaterMark: 0 },
  );

  constructor(source: ReadableStream, onEnd: () => void) {
    super(() => {
      const reader = source.getReader();
      return { next: () => reader.read(), return: (reason) => reader.cancel(reason) };
    }, onEnd);
  }
}

class IterableUpload extends WrappedUpload {
  readonly body: object = {
    [Symbol.asyncIterator]: (): Reader => ({
      next: () => this.next(),
      return: async (value) => {
        this.stop(value);
        return { done: true, value };
      },
    }),
  };

  constructor(source: AsyncIterable<unknown>, onEnd: () => void) {
    super(() => {
      const iterator = source[Symbol.asyncIterator]();
      return { next: () => iterator.next(), return: () => iterator.return?.() };
    }, onEnd);
  }
}
