/** Resolves with what `promise` rejects with, and fails if it resolves. */
export function rejection(promise: PromiseLike<unknown>): Promise<NodeJS.ErrnoException> {
  return Promise.resolve(promise).then(
    () => Promise.reject(new Error('expected a rejection')),
    (error: NodeJS.ErrnoException) => error,
  );
}
