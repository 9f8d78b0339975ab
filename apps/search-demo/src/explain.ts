/** An error and its causes on one line. */
export function explain(error: unknown): string {
  const reasons = new Set<string>();
  let link = error;
  for (let depth = 0; link !== undefined && depth < 5; depth++) {
    reasons.add(link instanceof Error ? link.message : typeof link === 'string' ? link : '');
    link = link instanceof AggregateError ? link.errors[0] : (link as Error | null)?.cause;
  }
  reasons.delete('');
  return [...reasons].join(': ').replace(/\s+/g, ' ');
}
