import { median, quantile } from './sampling.ts';

/** A row of the table of costs in docs/benchmarks.md. */
export interface Cost {
  call: string;
  /** The microseconds that ctx adds to the call. */
  micros: string;
  /** The throughput with ctx, as a percentage of that without. */
  kept?: string;
}

/** What a suite hands back. All but `markdown` is for docs/benchmarks.md. */
export interface Report {
  /** The full tables, for results.md. */
  markdown: string;
  chart?: string;
  /** A sentence with the main figures. */
  summary?: string;
  costs?: Cost[];
}

/** Three significant digits. */
export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

/** The median, with the first and third quartile as its spread. */
export function spread(samples: number[]): string {
  const [low, high] = [0.25, 0.75].map((share) => figure(quantile(samples, share)));
  return `${figure(median(samples))} (${low}–${high})`;
}

/** The least and the greatest of `values`, or one figure if they read the same. */
export function range(values: number[]): string {
  const ends = [Math.min(...values), Math.max(...values)].map(figure);
  return [...new Set(ends)].join(' to ');
}

/** What ctx does to one call, with a figure for each round. */
export interface Overhead {
  addedMicros: number[];
  /** The throughput with ctx ÷ that without. */
  kept: number[];
}

/** The median cost of `call`, or the range of medians if it was measured in several libraries. */
export function costOf(call: string, overheads: Overhead[]): Cost {
  return {
    call,
    micros: range(overheads.map(({ addedMicros }) => median(addedMicros))),
    kept: `${range(overheads.map(({ kept }) => Math.round(100 * median(kept))))}%`,
  };
}

export function tableRow(cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

export function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map(tableRow).join('\n');
}
