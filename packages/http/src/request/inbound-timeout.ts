export type HeaderValues = Readonly<Record<string, string | string[] | undefined>>;

// A timer overflows above this, about 25 days, so no longer wait is passed downstream.
const MAX_TIMEOUT_MS = 2 ** 31 - 1;
const GRPC = /^\d{1,8}[HMSmun]$/;
const MILLISECONDS = /^\d{1,10}$/;
const NANOSECONDS = { H: 3.6e12, M: 6e10, S: 1e9, m: 1e6, u: 1e3, n: 1 };

/** The shortest well-formed timeout that the caller sent, in milliseconds, or `Infinity`. */
export function inboundTimeout(headers: HeaderValues): number {
  const shortest = Math.min(
    parseGrpcTimeout(headers['grpc-timeout']),
    parseMilliseconds(headers['connect-timeout-ms']),
    // To Envoy, zero means no timeout.
    parseMilliseconds(headers['x-envoy-expected-rq-timeout-ms']) || Infinity,
  );
  return shortest === Infinity ? shortest : Math.min(shortest, MAX_TIMEOUT_MS);
}

function parseGrpcTimeout(text: unknown): number {
  if (typeof text !== 'string' || !GRPC.test(text)) return Infinity;
  return (Number(text.slice(0, -1)) * NANOSECONDS[text.at(-1) as keyof typeof NANOSECONDS]) / 1e6;
}

function parseMilliseconds(text: unknown): number {
  return typeof text === 'string' && MILLISECONDS.test(text) ? Number(text) : Infinity;
}
