import { fileURLToPath } from 'node:url';
import { startPostgres } from '@ctx/servers';
import { startProgram } from '@ctx/testing';
import { request } from 'undici';
import { barChart } from '../chart.ts';
import { openLoop } from '../open-loop.ts';
import { figure, type Report, table } from '../report.ts';
import { quantile, smoke } from '../sampling.ts';

const PER_SECOND = 40;
const SEARCHES = smoke ? 8 : 2400;
const modes = ['sequential', 'concurrent', 'replicated', 'hedged'];
const words = ['python', 'golang', 'star wars', 'coffee', 'jaws', 'rust', 'ocean'];

export async function run(): Promise<Report> {
  await using postgres = await startPostgres();
  const settings = { PORT: '0', HOST: '', REDIS_URL: 'off', SLOW_RATE: '0.01', SLOW_DELAY: '1s' };
  await using demo = startProgram(
    [fileURLToPath(import.meta.resolve('@ctx/search-demo/dist/cli.js'))],
    {
      env: { ...settings, DATABASE_URL: postgres.url, LOG_LEVEL: 'error' },
    },
  );
  const [, url] = await demo.waitFor(/listening on (http:[^;]+);/);

  const search = async (index: number) => {
    const mode = modes[index % modes.length];
    // Punctuation makes each query distinct, so that none shares another's calls, yet finds the same.
    const q = `${words[index % words.length]} ${index.toString(2).replaceAll('0', '.').replaceAll('1', ',')}`;
    const start = performance.now();
    const { statusCode, body } = await request(`${url}/search`, {
      query: { q, mode, timeout: '5s' },
      headers: { accept: 'application/json' },
    });
    const answer = (await body.json()) as { partial: boolean; trace: { type: string }[] };
    if (statusCode !== 200 || answer.partial)
      throw new Error(`a search answered ${statusCode}, incomplete`);
    const calls = answer.trace.filter(({ type }) => type === 'replica').length;
    return { mode, calls, ms: performance.now() - start };
  };
  await openLoop(PER_SECOND, SEARCHES / 24, search);
  const searches = await openLoop(PER_SECOND, SEARCHES, search);

  const stats = modes.map((mode) => {
    const own = searches.filter((each) => each.mode === mode);
    const [p50 = 0, p99 = 0] = [0.5, 0.99].map((share) =>
      quantile(
        own.map(({ ms }) => ms),
        share,
      ),
    );
    const extra = 100 * (own.reduce((sum, { calls }) => sum + calls, 0) / (3 * own.length) - 1);
    return { mode, p50, p99, extra };
  });
  const [, concurrent, , hedged] = stats;
  if (!concurrent || !hedged) throw new Error('a mode is missing');
  const gain = concurrent.p99 / hedged.p99;
  const rows = stats.map(({ mode, ...figures }) => [mode, ...Object.values(figures).map(figure)]);
  const bars = (key: 'p50' | 'p99') =>
    stats.map((each) => ({ label: each.mode, value: each[key], ours: each === hedged }));
  return {
    markdown: [
      table(['Mode', 'p50 (ms)', 'p99 (ms)', 'Extra calls (%)'], rows),
      `Hedged p99 is ${figure(gain)}× below concurrent.`,
    ].join('\n\n'),
    chart: barChart('Search time with 1% of replica calls stalled for 1 s', ' ms', {
      p50: bars('p50'),
      p99: bars('p99'),
    }),
  };
}
