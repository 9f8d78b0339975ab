const LARGEST = 99_999_999;
const UNITS = [
  ['m', 1],
  ['S', 1000],
  ['M', 60_000],
  ['H', 3_600_000],
] as const;

/** Milliseconds as a `grpc-timeout`: at most eight digits, rounded down so a budget never grows. */
export function formatGrpcTimeout(ms: number): string {
  if (ms < 1) return `${Math.floor(ms * 1000)}u`;
  for (const [unit, size] of UNITS) {
    const amount = Math.floor(ms / size);
    if (amount <= LARGEST) return `${amount}${unit}`;
  }
  return `${LARGEST}H`;
}
