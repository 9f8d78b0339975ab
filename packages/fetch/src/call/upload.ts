import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';

/** A request body that is read while it is sent, and so has to be closed if the call is cut. */
export interface Upload {
  /** What to hand to the driver in place of the caller's body. */
  readonly body: unknown;
  readonly isOpen: boolean;
  /** Closes the caller's source. The driver's next read fails, so half cannot pass for the whole. */
  stop(reason: unknown): void;
  /** After a failure: closes a source that is half read, and leaves an untouched one usable. */
  abandon(reason: unknown): void;
}

/**
 * Takes charge of a streamed body. Returns nothing for one that is given whole, and for a used
 * stream, which the driver refuses in its own words.
 */
export function startUpload(body: unknown, onEnd: () => void): Upload | undefined {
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

export function ignore(): void {}

/** Goes to the driver as it is, since it can be destroyed while it is being read. */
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
    // As in undici and `stream.pipeline`: the socket is still needed for the answer.
    if (isServerRequest(body)) Reflect.set(body, 'socket', null);
    body.on('error', ignore).destroy?.(reason as Error | undefined);
  }

  abandon(reason: unknown): void {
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
 * A source that only its reader can close. undici's `fetch` never does, and reads it to the end even
 * after an abort, so the driver gets a stand-in and the reader stays here.
 */
abstract class RelayedUpload implements Upload {
  abstract readonly body: unknown;
  isOpen = true;
  readonly #open: () => Reader;
  readonly #onEnd: () => void;
  #reader: Reader | undefined;
  #wasStopped = false;

  constructor(open: () => Reader, onEnd: () => void) {
    this.#open = open;
    this.#onEnd = onEnd;
  }

  stop(reason: unknown): void {
    if (!this.isOpen) return;
    this.#wasStopped = true;
    this.#end();
    const close = async (): Promise<unknown> => (this.#reader ??= this.#open()).return?.(reason);
    // The call has its own error to report.
    close().catch(ignore);
  }

  abandon(reason: unknown): void {
    if (this.#reader) this.stop(reason);
  }

  protected async next(): ReturnType<Reader['next']> {
    try {
      const step = this.#wasStopped ? undefined : await (this.#reader ??= this.#open()).next();
      if (!step || this.#wasStopped) {
        // After the driver's own cancel, which leaves an unhandled rejection if it meets an error.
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

class WebUpload extends RelayedUpload {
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

class IterableUpload extends RelayedUpload {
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
