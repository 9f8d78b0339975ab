// ORMs and HTTP clients wrap a context's error, each in a place of its own. Core's predicates and
// @ctx/http both search those places, and must agree on them.

type Fields = Partial<Record<string, unknown>>;
type RequestConfig = { signal?: AbortSignal } | undefined;

/** Returns the places where `error` may hold the one error that it wraps. */
export function causesOf(error: Fields): unknown[] {
  // axios and got drop the reason of an abort, but keep the signal in the request's config.
  const config =
    (error.code === 'ERR_CANCELED' && error.config) ||
    (error.code === 'ERR_ABORTED' && error.options);
  // TypeORM and Sequelize have names of their own for a cause.
  return [
    error.driverError,
    error.original,
    error.cause,
    (config as RequestConfig)?.signal?.reason,
  ];
}

/** Returns the separate failures in an `AggregateError` or `SuppressedError`. */
export function membersOf(error: Fields): unknown[] {
  return error.name === 'SuppressedError'
    ? [error.error, error.suppressed]
    : [error.errors ?? []].flat();
}
