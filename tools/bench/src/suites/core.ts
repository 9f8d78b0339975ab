import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { cheapestContenders, contenders, type Jobs } from '../core-contenders.ts';
import { type Report, spread, table } from '../report.ts';
import { interleave, median, ratios, smoke } from '../sampling.ts';

const jobs: { job: keyof Jobs; label: string; batch: number }[] = [
  { job: 'derive', label: 'derive, cancel', batch: 1000 },
  { job: 'timeout', label: 'withTimeout, onDone, stop, cancel', batch: 1000 },
  { job: 'fanOut', label: 'make and cancel 1,000 watched children', batch: 1 },
  { job: 'signal', label: 'derive, read `.signal`, cancel', batch: 1000 },
  { job: 'consumer', label: 'withTimeout, `.signal` to `events.once`, cancel', batch: 500 },
];

/** Microseconds per run. The event loop turns between batches, as it would in a server. */
async function sample(make: () => Jobs, job: keyof Jobs, batch: number): Promise<number> {
  const subject = make();
  let runs = 0;
  let spent = 0;
  while (spent < (smoke ? 1 : 60)) {
    await nextTurn();
    const start = performance.now();
    const effects = await subject[job](batch);
    spent += performance.now() - start;
    if (effects !== batch) throw new Error(`${job} took effect ${effects} times of ${batch}`);
    runs += batch;
  }
  return (spent * 1000) / runs;
}

export async function run(): Promise<Report> {
  const folder = mkdtempSync(join(tmpdir(), 'ctx-bench-'));
  try {
    const version = smoke
      ? undefined
      : spawnSync('go', ['env', 'GOVERSION']).stdout?.toString().trim();
    const program = join(folder, 'context');
    if (version)
      execFileSync('go', ['build', '-o', program, `${import.meta.dirname}/../../go/main.go`]);

    const all = { ...contenders, ...cheapestContenders };
    const times = Object.keys(all).map((name) => [name]);
    const gains: string[][] = [];
    if (version) times.push([version]);
    for (const { job, label, batch } of jobs) {
      const runs = Object.fromEntries(
        Object.entries(all).map(([name, make]) => [name, () => sample(make, job, batch)]),
      );
      if (version && job !== 'signal' && job !== 'consumer') {
        runs[version] = async () => Number(execFileSync(program, [job, `${batch * 100}`])) / 1000;
      }
      const samples = await interleave(runs, 11);
      for (const row of times) {
        const taken = samples[row[0] as string];
        row.push(taken ? spread(taken) : '');
      }
      const against = (names: string[]): string => {
        const rivals = Object.entries(samples).filter(
          ([name]) => name !== 'ctx' && names.includes(name),
        );
        const [fastest] = rivals.map(([, taken]) => taken).sort((a, b) => median(a) - median(b));
        const gain = fastest && ratios(fastest, samples.ctx as number[]);
        return gain ? spread(gain) : '';
      };
      const peers = [all, contenders].map((group) => against(Object.keys(group)));
      gains.push([label, ...peers, against([version ?? ''])]);
    }
    const markdown = [
      table(
        [
          'Times faster than',
          'the fastest peer in its cheapest form',
          'the fastest with an error for each cancel',
          'Go',
        ],
        gains,
      ),
      table(['µs', ...jobs.map(({ label }) => label)], times),
    ];
    return { markdown: markdown.join('\n\n') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
