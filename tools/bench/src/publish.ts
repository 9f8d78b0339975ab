// Puts a suite's figures into the pages, between comments such as `<!-- core -->` and
// `<!-- /core -->`, and leaves every other suite's figures as they are.
import { readFileSync, writeFileSync } from 'node:fs';
import { type Cost, type Report, table, tableRow } from './report.ts';

const OVERVIEW = new URL('../../../docs/benchmarks.md', import.meta.url);
const RESULTS = new URL('../results.md', import.meta.url);
const COSTS_HEAD = ['Call', 'ctx adds (µs)', 'Throughput kept', 'Full table'];

function rewrite(page: URL, name: string, change: (old: string) => string): void {
  const text = readFileSync(page, 'utf8');
  const region = new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- /${name} -->)`);
  if (!region.test(text)) throw new Error(`${page.pathname} has no <!-- ${name} --> region`);
  writeFileSync(
    page,
    text.replace(region, (old) => `${change(old)}\n`),
  );
}

const linkTo = (suite: string): string => `[${suite}](../tools/bench/results.md#${suite})`;

/** Several suites share the table of costs. The link at the end of a row says whose it is. */
function replaceCosts(old: string, suite: string, costs: Cost[], order: string[]): string {
  const rows = order.flatMap((each) =>
    each === suite
      ? costs.map(({ call, micros, kept = '' }) => tableRow([call, micros, kept, linkTo(suite)]))
      : old.split('\n').filter((row) => row.includes(linkTo(each))),
  );
  return [table(COSTS_HEAD, []), ...rows].join('\n');
}

/** `order` names every suite, in the order of the table of costs. */
export function publish(suite: string, report: Report, order: string[]): void {
  const { markdown, chart, summary, costs } = report;
  rewrite(RESULTS, suite, () => markdown);
  if (chart) writeFileSync(new URL(`images/${suite}.svg`, OVERVIEW), chart);
  if (summary) rewrite(OVERVIEW, suite, () => summary);
  if (costs) rewrite(OVERVIEW, 'costs', (old) => replaceCosts(old, suite, costs, order));
}

export function publishMachine(description: string): void {
  rewrite(OVERVIEW, 'machine', () => description);
}
