// Contenders that each have a process, so that none pays for another's garbage or object shapes.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { COPIES, type Rate, smoke, throughput } from './sampling.ts';

/** Node's arguments for a process that is measured. */
export const NODE_ARGS: string[] = ['--import', import.meta.resolve('./steady-ticks.ts')];

export interface Contender extends AsyncDisposable {
  /** The rate of `job` in each of its processes. */
  ratesOf(job: string): Rate[];
}

/** Starts the processes of one contender. `script` must call `offer`. */
export async function startCopies(script: string, args: () => string[]): Promise<Contender> {
  await using processes = new AsyncDisposableStack();
  const copies: ((job: string) => Rate)[] = [];
  while (copies.length < COPIES) copies.push(await startCopy(script, args(), processes));
  const started = processes.move();
  return {
    ratesOf: (job) => copies.map((rateOf) => rateOf(job)),
    [Symbol.asyncDispose]: () => started.disposeAsync(),
  };
}

async function startCopy(script: string, args: string[], processes: AsyncDisposableStack) {
  const child = fork(script, smoke ? [...args, '--smoke'] : args, { execArgv: NODE_ARGS });
  const gone = new AbortController();
  const exited = once(child, 'exit').then(([code]) => {
    gone.abort(new Error(`${args.join(' ')} exited with ${code}`));
  });
  processes.defer(() => (child.kill(), exited));
  const reply = async () => (await once(child, 'message', { signal: gone.signal }))[0] as number;
  await reply();
  return (job: string): Rate =>
    (ms) => (child.send({ job, ms }), reply());
}

/** In a contender's process: runs one of `jobs` in `lanes` loops whenever it is asked to. */
export function offer(lanes: number, jobs: Record<string, () => Promise<unknown>>): void {
  process.on('message', ({ job, ms }: { job: string; ms: number }) => {
    const call = jobs[job];
    if (!call) throw new Error(`there is no job ${job}`);
    void throughput(lanes, ms, call).then((rate) => process.send?.(rate));
  });
  process.on('disconnect', () => process.exit());
  process.send?.('ready');
}
