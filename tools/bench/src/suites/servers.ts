import { requestRate, startHelloServer } from '../hello-client.ts';
import { type Report, spread, table } from '../report.ts';
import { interleave, ratios } from '../sampling.ts';

const ROUNDS = 41;
const SAMPLE_MS = 150;
const SOCKETS = 50;
const frameworks = ['node:http', 'Fastify', 'Express'];

export async function run(): Promise<Report> {
  await using servers = new AsyncDisposableStack();
  const contenders: Record<string, () => Promise<number>> = {};
  for (const framework of frameworks) {
    for (const variant of ['bare', 'ctx'] as const) {
      const server = servers.use(await startHelloServer(framework, variant));
      await requestRate(server, SOCKETS, 500); // To warm up.
      contenders[`${framework} ${variant}`] = () => requestRate(server, SOCKETS, SAMPLE_MS);
    }
  }
  const samples = await interleave(contenders, ROUNDS);
  const rows = frameworks.map((framework) => {
    const names = ['node:http bare', `${framework} bare`, `${framework} ctx`];
    const [node = [], bare = [], ours = []] = names.map((name) => samples[name]);
    const added = ours.map((rate, round) => 1e6 / rate - 1e6 / (bare[round] as number));
    const own = bare === node ? '' : spread(ratios(bare, node));
    return [framework, spread(bare), own, spread(ratios(ours, bare)), spread(added)];
  });
  const head = [
    'Server',
    'Bare, per second',
    'Bare ÷ node:http',
    'With ctx ÷ bare',
    'ctx adds (µs)',
  ];
  return { markdown: table(head, rows) };
}
