// An application's wrapper around `client.query` may drop the callback and answer with a promise. It
// may also send other queries, retry, or give up early, so its word alone proves nothing.

/** What is known when the wrapper's promise settles and pg's callback has not been called. */
export interface WrapperFacts {
  readonly settledWith: 'result' | 'error' | 'something else';
  /** How many queries the server has answered since the wrapper was called. */
  readonly answers: number;
  /** Whether any of those answers was an error. */
  readonly serverFailed: boolean;
  /** Whether pg has a query that is yet to be answered. */
  readonly busy: boolean;
}

/** Whose answer stands. `callback` is for a wrapper that may have passed it on. */
export type WrapperVerdict = 'wrapper' | 'server' | 'callback' | 'nobody';

export function judgeWrapper(facts: WrapperFacts): WrapperVerdict {
  const { settledWith, answers } = facts;
  if (facts.busy) {
    const gaveUp = settledWith === 'error' || (settledWith === 'result' && answers > 0);
    return gaveUp ? 'nobody' : 'callback';
  }
  if (facts.serverFailed) return answers === 1 ? 'server' : 'nobody';
  if (settledWith !== 'something else') return 'wrapper';
  return answers === 0 ? 'callback' : 'nobody';
}

export function isResult(value: unknown): boolean {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return Array.isArray((first as { rows?: unknown } | undefined)?.rows);
}
