import { connectLoad, startHelloServer } from '../hello-client.ts';
import { costOf, type Overhead, type Report, spread, table } from '../report.ts';
import { COPIES, differences, type Measure, ratios, steadyRates } from '../sampling.ts';

const ROUNDS = 15;
const SOCKETS = 50;
const frameworks = ['node:http', 'Fastify', 'Express'];
const options = ['timeout', 'responseTimeout'] as const;

const micros = (rates: number[]): number[] => rates.map((perSecond) => 1e6 / perSecond);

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
  const ratesOf = (framework: string, variant: string) => samples[`${framework} ${variant}`] ?? [];
  const overheadOf = (framework: string, option: string): Overhead => {
    const [ours, bare] = [ratesOf(framework, option), ratesOf(framework, 'bare')];
    return { kept: ratios(ours, bare), addedMicros: differences(micros(ours), micros(bare)) };
  };
  const rows = frameworks.map((framework) => {
    const [node, bare] = [ratesOf('node:http', 'bare'), ratesOf(framework, 'bare')];
    const own = bare === node ? '1' : spread(ratios(bare, node));
    const cells = options.flatMap((option) => {
      const { kept, addedMicros } = overheadOf(framework, option);
      return [spread(kept), spread(addedMicros)];
    });
    return [framework, spread(bare), own, ...cells];
  });
  const head = [
    'Server',
    'Bare, per second',
    'Bare ÷ node:http',
    ...options.flatMap((option) => [`\`${option}\` ÷ bare`, `\`${option}\` adds (µs)`]),
  ];
  const costs = options.map((option) =>
    costOf(
      `A "hello" server with \`${option}\``,
      frameworks.map((framework) => overheadOf(framework, option)),
    ),
  );
  return { markdown: table(head, rows), costs };
}
