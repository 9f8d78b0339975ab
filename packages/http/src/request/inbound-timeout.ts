export type HeaderValues = Readonly<Record<string, string | string[] | undefined>>;

// About 25 days: the longest wait that any timer downstream can be trusted with.
const LONGEST = 2 ** 31 - 1;
const GRPC = /^\d{1,8}[HMSmun]$/;
const MILLISECONDS = /^\d{1,10}$/;
const NANOSECONDS = { H: 3.6e12, M: 6e10, S: 1e9, m: 1e6, u: 1e3, n: 1 };

/** The shortest well-formed timeout that the caller sent, in milliseconds, or `Infinity`. */
export function inboundTimeout(headers: HeaderValues): number {
  const shortest = Math.min(
    grpc(headers['grpc-timeout']),
    milliseconds(headers['connect-timeout-ms']),
    // To Envoy, zero means no timeout.
    milliseconds(headers['x-envoy-expected-rq-timeout-ms']) || Infinity,
  );
  return shortest === Infinity ? shortest : Math.min(shortest, LONGEST);
}

function grpc(text: unknown): number {
  if (typeof text !== 'string' || !GRPC.test(text)) return Infinity;
  return (Number(text.slice(0, -1)) * NANOSECONDS[text.at(-1) as keyof typeof NANOSECONDS]) / 1e6;
}

function milliseconds(text: unknown): number {
  return typeof text === 'string' && MILLISECONDS.test(text) ? Number(text) : Infinity;
}
