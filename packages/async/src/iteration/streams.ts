// The iterators of Node streams and web streams do not close until a pending read has settled, so a
// stalled stream would stay open. These helpers close the stream itself.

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

/** Returns an iterator like the stream's own, except that `return` cancels the stream at once. */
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
      // Releasing the lock also rejects a pending read.
      reader.releaseLock();
      await stream.cancel();
      return { done: true, value: undefined };
    },
  };
}
