/**
 * Whether `error` is how a client says that its signal aborted. Most clients use the name
 * `AbortError`, axios has a code, and the OpenAI and Anthropic SDKs have only a class. A response
 * body from Node's own HTTP client fails as if the connection were lost.
 */
export function isAbortError(error: unknown): boolean {
  const { name, code, message, constructor } = Object(error) as Partial<Error> & { code?: unknown };
  if (code === 'ECONNRESET') return message === 'aborted';
  return (
    name === 'AbortError' || code === 'ERR_CANCELED' || constructor?.name === 'APIUserAbortError'
  );
}
