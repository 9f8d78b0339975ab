import { connectLoad, startHelloServer } from '../hello-client.ts';
import { type Report, spread, table } from '../report.ts';
import { COPIES, type Measure, ratios, steadyRates } from '../sampling.ts';

const ROUNDS = 31;
const SOCKETS = 50;
const frameworks = ['node:http', 'Fastify', 'Express'];

export async function run(): Promise<Report> {
  await using servers = new AsyncDisposableStack();
  const contenders: Record<string, Measure[]> = {};
  for (const framework of frameworks) {
    for (const variant of ['bare', 'ctx'] as const) {
      const copies: Measure[] = (contenders[`${framework} ${variant}`] = []);
      while (copies.length < COPIES) {
        const server = servers.use(await startHelloServer(framework, variant));
        copies.push(servers.use(await connectLoad(server, SOCKETS)).rate);
      }
    }
  }
  const samples = await steadyRates(contenders, ROUNDS);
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
