// Prevents a hang or a made-up result when an application has wrapped `client.query`. Such a wrapper
// may drop our callback and return a promise instead. It may also send other queries, retry, or give
// up early, so its promise is believed only where the server's own messages agree with it.

/** What is known when the wrapper's promise settles and pg's callback has not been called. */
export interface WrapperFacts {
  readonly settledWith: 'result' | 'error' | 'something else';
  /** How many queries the server has responded to since the wrapper was called. */
  readonly responses: number;
  /** Whether any of those responses was an error. */
  readonly hasServerError: boolean;
  /** Whether pg has a query that has yet to get its response. */
  readonly hasPendingQuery: boolean;
}

/**
 * Whom to believe about the query.
 *
 * - `wrapper`: the value of its promise.
 * - `server`: the one error that the server sent.
 * - `callback`: pg's callback, which the wrapper may have passed on, so it is still awaited.
 * - `nobody`: the response cannot be identified, so the connection must be closed.
 */
export type TrustedSource = 'wrapper' | 'server' | 'callback' | 'nobody';

export function judgeWrapper(facts: WrapperFacts): TrustedSource {
  const { settledWith, responses } = facts;
  if (facts.hasPendingQuery) {
    const hasGivenUp = settledWith === 'error' || (settledWith === 'result' && responses > 0);
    return hasGivenUp ? 'nobody' : 'callback';
  }
  if (facts.hasServerError) return responses === 1 ? 'server' : 'nobody';
  if (settledWith !== 'something else') return 'wrapper';
  return responses === 0 ? 'callback' : 'nobody';
}

/** Whether `value` looks like pg's result, or like its list of results for several statements. */
export function isQueryResult(value: unknown): boolean {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return Array.isArray((first as { rows?: unknown } | undefined)?.rows);
}
