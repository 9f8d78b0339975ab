/**
 * The process warnings of this package. Each is for a wrong set-up that would otherwise look like a
 * right one: the same 504 goes out whether or not the query behind it was stopped.
 */
import { formatDuration } from '@ctx/core';

const MAX_ROUTE_LENGTH = 200;

const emitted = new Set<string>();

/** Emits one warning for each `key`. `message` is called only for that one. */
function warnOnce(code: string, message: () => string, key = code): void {
  if (emitted.has(key)) return;
  emitted.add(key);
  process.emitWarning(message(), { code });
}

/** Lets each warning be emitted again, for tests. */
export function forgetWarnings(): void {
  emitted.clear();
}

/**
 * Names a request by its method and its route's `pattern`, or without a pattern by its path. The
 * query string is left out, because it may hold secrets.
 */
export function describeRoute(
  { method, url = '' }: { method?: string | undefined; url?: string | undefined },
  pattern?: string,
): string {
  const path = pattern ?? encodeUnprintable(url.replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, ''));
  return `${method} ${path.slice(0, MAX_ROUTE_LENGTH) || '/'}`;
}

function encodeUnprintable(text: string): string {
  return text.replace(/[^!-~]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function warnNotStopped(route: () => string, lateMs: number): void {
  warnOnce(
    'CTX_NOT_STOPPED',
    () =>
      `${route()} answered ${formatDuration(Math.round(lateMs / 100) * 100)} after its request was ` +
      'cancelled, and ctx stopped none of its calls. Usually a driver is not bound: check that ' +
      'your ORM or client was given bind(current, …) and not the plain pool, and pass ' +
      'currentSignal() to other slow calls. If this route should always run to its end, exclude ' +
      'it with the interruptible option, and give it no timeout.',
  );
}

export function warnSharedCancel(route: () => string, cause: Error): void {
  warnOnce(
    'CTX_SHARED_CANCEL',
    () =>
      `${route()} was not cancelled, but failed with the cancellation of another request ` +
      `(${cause.message}). Usually they share a cached promise, whose work stops with the request ` +
      'that started it. Share that work with singleflight or once from @ctx/async, which stop it ' +
      'only when no caller is left.',
  );
}

/** Warns once of each key of `options` that is neither `known` nor read by the framework itself. */
export function warnUnknownOptions(
  options: object,
  known: readonly string[],
  ofFramework?: readonly string[],
): void {
  for (const name in options) {
    if (!known.includes(name) && !ofFramework?.includes(name)) warnUnknownOption(name, known);
  }
}

function warnUnknownOption(name: string, known: readonly string[]): void {
  warnOnce(
    'CTX_UNKNOWN_OPTION',
    () =>
      `@ctx/http ignores the unknown option ${JSON.stringify(name)}. ` +
      `Its options are ${known.join(', ')}.`,
    `option ${name}`,
  );
}
