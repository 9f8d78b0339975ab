// Contenders that each have a process, so that none pays for another's garbage or object shapes.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { COPIES, type Measure, smoke } from './sampling.ts';

/** Node's arguments for a process that is measured. */
export const NODE_ARGS: string[] = ['--import', import.meta.resolve('./steady-ticks.ts')];

export interface Contender extends AsyncDisposable {
  /** Measures `job` in each of its processes. */
  measuresOf<Sample = number>(job: string): Measure<Sample>[];
}

/** Starts the processes of one contender. `script` must call `offer`. */
export async function startCopies(
  script: string,
  args: () => string[],
  count: number = COPIES,
): Promise<Contender> {
  await using processes = new AsyncDisposableStack();
  const copies: ((job: string) => Measure<unknown>)[] = [];
  while (copies.length < count) copies.push(await startCopy(script, args(), processes));
  const started = processes.move();
  return {
    measuresOf: <Sample>(job: string) =>
      copies.map((measureOf) => measureOf(job) as Measure<Sample>),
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
  const reply = async () => (await once(child, 'message', { signal: gone.signal }))[0] as unknown;
  await reply();
  return (job: string): Measure<unknown> =>
    (ms) => (child.send({ job, ms }), reply());
}

/** In a contender's process: takes one of `measures` whenever it is asked to. */
export function offer(measures: Record<string, Measure<unknown>>): void {
  process.on('message', ({ job, ms }: { job: string; ms: number }) => {
    const measure = measures[job];
    if (!measure) throw new Error(`there is no job ${job}`);
    void measure(ms).then((figure) => process.send?.(figure));
  });
  process.on('disconnect', () => process.exit());
  process.send?.('ready');
}
