import { median, quantile } from './sampling.ts';

/** What a suite hands back: Markdown for its part of the docs page, and perhaps a chart. */
export interface Report {
  markdown: string;
  chart?: string;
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

export function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
