import { type Contender, startCopies } from '../contender.ts';
import { cheapestContenders, contenders, jobs } from '../core-contenders.ts';
import { buildGo } from '../go.ts';
import { ownJobs } from '../own-jobs.ts';
import { figure, type Report, spread, table } from '../report.ts';
import { interleave, median, ratios, type Samples, smoke, takeTurns, warmUp } from '../sampling.ts';
import { temporaryFolder } from '../temporary-folder.ts';

const ROUNDS = 21;
const OWN_ROUNDS = 11;
const SAMPLE_MS = smoke ? 1 : 40;
const WARM_UP_MS = 10 * SAMPLE_MS;
const GO_BATCHES = smoke ? 1 : 100;
const everyContender = Object.keys({ ...contenders, ...cheapestContenders });
/** The jobs of own-jobs.ts that are in the table of costs. */
const OWN_COSTS = ['all 1 row', 'all 1 row, current'];

/** How many times faster ctx is than the fastest of `rivals`. */
function gainOver(rivals: string[], samples: Samples): string {
  const [fastest] = Object.entries(samples)
    .filter(([name]) => name !== 'ctx' && rivals.includes(name))
    .map(([, taken]) => taken)
    .sort((a, b) => median(a) - median(b));
  return fastest ? spread(ratios(fastest, samples.ctx as number[])) : 'n/a';
}

async function besidePeers(): Promise<Report> {
  using folder = temporaryFolder();
  const go = buildGo(folder.path);
  await using processes = new AsyncDisposableStack();
  const started = new Map<string, Contender>();
  for (const name of everyContender) {
    const script = `${import.meta.dirname}/../core-calls.ts`;
    started.set(name, processes.use(await startCopies(script, () => [name], 1)));
  }
  const results: { job: string; label: string; samples: Samples }[] = [];
  for (const { job, label, batch } of jobs) {
    const runs: Record<string, () => number | Promise<number>> = {};
    for (const [name, contender] of started) {
      for (const sample of contender.measuresOf(job)) {
        await sample(WARM_UP_MS);
        runs[name] = () => sample(SAMPLE_MS);
      }
    }
    if (go?.jobs.includes(job)) runs[go.version] = () => go.measure(job, batch * GO_BATCHES);
    results.push({ job, label, samples: await interleave(runs, ROUNDS) });
  }

  const rivals: Record<string, string[]> = {
    'the fastest peer in its cheapest form': everyContender,
    'the fastest with an error for each cancel': Object.keys(contenders),
    ...(go && { Go: [go.version] }),
  };
  const gains = results.map(({ label, samples }) => [
    label,
    ...Object.values(rivals).map((names) => gainOver(names, samples)),
  ]);
  const times = [...everyContender, ...(go ? [go.version] : [])].map((name) => [
    name,
    ...results.map(({ samples }) => (samples[name] ? spread(samples[name]) : 'n/a')),
  ]);
  const timeout = results.find(({ job }) => job === 'timeout')?.samples.ctx ?? [];
  return {
    markdown: [
      table(['Times faster than', ...Object.keys(rivals)], gains),
      table(['µs', ...jobs.map(({ label }) => label)], times),
    ].join('\n\n'),
    costs: [{ call: 'Set a timeout, listen to it and cancel it', micros: figure(median(timeout)) }],
  };
}

/** Readers compare these jobs with each other, so they take turns as contenders do. */
async function alone(): Promise<Report> {
  await using ctx = await startCopies(`${import.meta.dirname}/../own-calls.ts`, () => []);
  const measures = Object.fromEntries(ownJobs.map(({ job }) => [job, ctx.measuresOf(job)]));
  await warmUp(measures, WARM_UP_MS);
  const samples = await takeTurns(measures, OWN_ROUNDS);
  const results = ownJobs.map(({ job, label }) => ({ job, label, times: samples[job] ?? [] }));
  return {
    markdown: table(
      ['ctx alone', 'µs'],
      results.map(({ label, times }) => [label, spread(times)]),
    ),
    costs: results
      .filter(({ job }) => OWN_COSTS.includes(job))
      .map(({ label, times }) => ({ call: label, micros: figure(median(times)) })),
  };
}

export async function run(): Promise<Report> {
  const parts = [await besidePeers(), await alone()];
  return {
    markdown: parts.map(({ markdown }) => markdown).join('\n\n'),
    costs: parts.flatMap(({ costs }) => costs ?? []),
  };
}
