import { Semaphore } from '@ctx/async';
import { background } from '@ctx/core';
import { startPostgres } from '@ctx/servers';
import { lineChart } from '../chart.ts';
import { type Capacity, watchCapacity } from '../overload-capacity.ts';
import { type Case, callerOf, cases } from '../overload-cases.ts';
import { type Contender, contenders, openPlain, openService } from '../overload-services.ts';
import { figure, type Report, table } from '../report.ts';
import { smoke } from '../sampling.ts';
import { reportFailure, type UsefulWork, usefulWork } from '../useful-work.ts';

const loads = smoke ? [0.5] : [1.2, 2, 5, 10];
/** Where a case is not charted, the others run at this load only, to keep the suite short. */
const COMMON_LOAD = smoke ? 0.5 : 2;
/** Runs mostly sleep, so several go at once, up to this sum of `costOf`. */
const CPU = smoke ? Infinity : 32;

/** Undefined if the run failed. */
type Result = UsefulWork | undefined;

/** A step that is more than a query has a capacity of its own, and only ctx is run on it. */
const isApart = ({ through }: Case): boolean =>
  through === 'transaction' || through === 'Semaphore';

/** Roughly; a busy pool is 4. The calls that are turned away cost too. */
function costOf(each: Case, load: number): number {
  const { queries, atOnce, through } = each;
  const arrivals = atOnce ? load : load / queries;
  if (isApart(each)) return 16;
  return Math.ceil(through ? 6 + 5 * arrivals : 3.5 + arrivals);
}

async function measure(each: Case, by: Contender, load: number, url: string, usual: Capacity) {
  await using stack = new AsyncDisposableStack();
  const capacity = isApart(each)
    ? await watchCapacity(await openPlain(each.through, url, stack), stack)
    : usual;
  const work = await openService(each, by, url, stack);
  // Just above capacity the queue comes and goes, which takes longer to average out.
  const measuredMs = smoke ? 1000 : (2000 + 250 * each.queries) * (load < 2 ? 2 : 1);
  return await usefulWork(
    {
      capacity,
      queries: each.queries,
      multiple: load,
      backlogMs: smoke ? 0 : each.patience,
      warmUpMs: smoke ? 0 : 500 + 2 * each.patience,
      measuredMs,
      caller: (random) => callerOf(each, random),
    },
    work,
  );
}

function cell(result: Result): string {
  if (!result) return 'failed';
  const { percent, median } = result;
  return `${Math.round(percent)}%${median === undefined ? '' : `, ${figure(Math.round(median))} ms`}`;
}

/** The case through HTTP and Kysely is the most like a real service, and the chart does not show it. */
function summaryOf(rows: (Case & { lines: Result[][] })[]): string {
  const items = rows
    .filter(({ through }) => through === 'HTTP and Kysely')
    .map(({ queries, lines: [ours = [], , tuned = []] }) => {
      const [own, rival] = [ours[loads.indexOf(COMMON_LOAD)], tuned[0]].map(cell);
      return `- ${queries} queries in a row: ${own} with ctx, and ${rival} with the tuned pool.`;
    });
  return items.join('\n');
}

export async function run(): Promise<Report> {
  await using postgres = await startPostgres();
  await using stack = new AsyncDisposableStack();
  const capacity = await watchCapacity(await openPlain(undefined, postgres.url, stack), stack);
  const machine = new Semaphore(CPU);
  const runAt = async (each: Case, by: Contender, load: number): Promise<Result> => {
    using _share = await machine.acquire(background, costOf(each, load));
    return await measure(each, by, load, postgres.url, capacity).catch((error: unknown) =>
      reportFailure(`${each.label}, ${by}, ${load}×`, error),
    );
  };
  const linesOf = (each: Case): Promise<Result[]>[] => {
    return contenders.slice(0, isApart(each) ? 1 : undefined).map((by) => {
      const at = by === 'ctx' || each.charted ? loads : [COMMON_LOAD];
      return Promise.all(at.map((load) => runAt(each, by, load)));
    });
  };
  const rows = await Promise.all(
    cases.map(async (each) => ({ ...each, lines: await Promise.all(linesOf(each)) })),
  );

  const steps = loads.map((load) => `${load}×`);
  const charted = rows.filter((row) => row.charted);
  const panels = charted.map(({ label, lines }) => [
    label,
    lines.map((line, at) => ({ label: contenders[at], values: line.map((r) => r?.percent) })),
  ]);
  return {
    markdown: [
      ...charted.map(({ label, lines }) =>
        table(
          [label, ...steps],
          lines.map((line, at) => [contenders[at] as string, ...line.map(cell)]),
        ),
      ),
      table(
        ['With ctx', ...steps, `Promise.race, ${COMMON_LOAD}×`, `Tuned by hand, ${COMMON_LOAD}×`],
        rows
          .filter((row) => !row.charted)
          .map(({ label, lines: [ours = [], raced, tuned] }) => [
            label,
            ...ours.map(cell),
            ...[raced, tuned].map((line) => (line ? cell(line[0]) : 'n/a')),
          ]),
      ),
    ].join('\n\n'),
    summary: summaryOf(rows),
    chart: lineChart(
      "Share of a Postgres pool's capacity that ends in an answer",
      { label: 'Load, as a multiple of capacity', steps },
      Object.fromEntries(panels),
    ),
  };
}
