const MAX_AMOUNT = 99_999_999;
const UNITS = [
  ['m', 1],
  ['S', 1000],
  ['M', 60_000],
  ['H', 3_600_000],
] as const;

/**
 * Formats a `grpc-timeout`, which has at most eight digits. It rounds down, so time is never added.
 */
export function formatGrpcTimeout(ms: number): string {
  if (ms < 1) return `${Math.floor(ms * 1000)}u`;
  for (const [unit, size] of UNITS) {
    const amount = Math.floor(ms / size);
    if (amount <= MAX_AMOUNT) return `${amount}${unit}`;
  }
  return `${MAX_AMOUNT}H`;
}
