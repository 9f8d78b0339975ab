// The iterators of both kinds of stream put off closing until a pending read has been answered.

interface NodeStream {
  readonly method?: unknown;
  destroy(): unknown;
}

export function isNodeStream(value: unknown): value is NodeStream {
  const { pipe, destroy } = (value ?? {}) as { pipe?: unknown; destroy?: unknown };
  return typeof pipe === 'function' && typeof destroy === 'function';
}

export function destroyNodeStream(stream: NodeStream): void {
  // Destroying a server's request would take the socket that its response needs.
  if (typeof stream.method !== 'string') stream.destroy();
}

export function isWebStream<T>(value: unknown): value is ReadableStream<T> {
  return typeof (value as Partial<ReadableStream<T>> | undefined)?.getReader === 'function';
}

/** As the stream's own iterator, but `return` cancels it at once. */
export function readWebStream<T>(stream: ReadableStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    async next() {
      const step = await reader.read().catch((error: unknown) => {
        reader.releaseLock();
        throw error;
      });
      if (step.done) reader.releaseLock();
      return step as IteratorResult<T>;
    },
    async return() {
      // This also rejects a pending read.
      reader.releaseLock();
      await stream.cancel();
      return { done: true, value: undefined };
    },
  };
}
