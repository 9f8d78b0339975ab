import { connectLoad, startHelloServer } from '../hello-client.ts';
import { type Report, spread, table } from '../report.ts';
import { COPIES, type Measure, ratios, steadyRates } from '../sampling.ts';

const ROUNDS = 21;
const SOCKETS = 50;
const frameworks = ['node:http', 'Fastify', 'Express'];
const options = ['timeout', 'responseTimeout'] as const;

export async function run(): Promise<Report> {
  await using servers = new AsyncDisposableStack();
  const contenders: Record<string, Measure[]> = {};
  for (const framework of frameworks) {
    for (const variant of ['bare', ...options] as const) {
      const copies: Measure[] = (contenders[`${framework} ${variant}`] = []);
      while (copies.length < COPIES) {
        const server = servers.use(await startHelloServer(framework, variant));
        copies.push(servers.use(await connectLoad(server, SOCKETS)).rate);
      }
    }
  }
  const samples = await steadyRates(contenders, ROUNDS);
  const rows = frameworks.map((framework) => {
    const [node = [], bare = []] = [samples['node:http bare'], samples[`${framework} bare`]];
    const own = bare === node ? '' : spread(ratios(bare, node));
    const cells = options.flatMap((option) => {
      const ours = samples[`${framework} ${option}`] ?? [];
      const added = ours.map((rate, round) => 1e6 / rate - 1e6 / (bare[round] as number));
      return [spread(ratios(ours, bare)), spread(added)];
    });
    return [framework, spread(bare), own, ...cells];
  });
  const head = [
    'Server',
    'Bare, per second',
    'Bare ÷ node:http',
    ...options.flatMap((option) => [`\`${option}\` ÷ bare`, `\`${option}\` adds (µs)`]),
  ];
  return { markdown: table(head, rows) };
}
