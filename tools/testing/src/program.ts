import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { eventually } from './eventually.ts';

/** A Node process under test. Disposing it kills it if it still runs. */
export interface Program extends AsyncDisposable {
  readonly child: ChildProcess;
  /** What it has printed so far, stdout and stderr together. */
  readonly output: string;
  readonly exited: Promise<{ code: number | null; signal: NodeJS.Signals | null }>;
  /** Waits until its output matches. Rejects with that output if it exits first. */
  waitFor(pattern: RegExp, limitMs?: number): Promise<RegExpExecArray>;
}

/** Runs `node ...args`, with `options.env` added to the environment. Node 24 runs `.ts` files. */
export function startProgram(
  args: string[],
  options: SpawnOptions & { execPath?: string } = {},
): Program {
  const env = { ...process.env, ...options.env };
  const child = spawn(options.execPath ?? process.execPath, args, { ...options, env });
  let output = '';
  let closed = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  const exited: Program['exited'] = new Promise((resolve) => {
    child.once('close', (code, signal) => {
      closed = true;
      resolve({ code, signal });
    });
  });
  return {
    child,
    exited,
    get output() {
      return output;
    },
    async waitFor(pattern, limitMs = 60_000) {
      const missing = (): Error => new Error(`expected ${pattern} in this output:\n${output}`);
      const match = await eventually(() => {
        const found = pattern.exec(output);
        if (!found && !closed) throw missing();
        return found;
      }, limitMs);
      if (!match) throw missing();
      return match;
    },
    async [Symbol.asyncDispose]() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}

/** Whether a process with this id exists. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
