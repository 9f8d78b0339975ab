// Runs as a process of its own between a program and the servers it starts. The IPC channel closes
// however the program ends, SIGKILL included, and that is the cue to stop and clean up.
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A program to run. */
export interface Command {
  file: string;
  args: string[];
  cwd: string;
  env?: Record<string, string>;
  uid?: number;
  gid?: number;
  /** Asks it to stop. Default: SIGTERM. */
  stopSignal?: NodeJS.Signals;
}

export type Report = { folder: string } | { pid: number } | { exitCode: number | null };

const KILL_AFTER_MS = 10_000;
const folder = mkdtempSync(join(tmpdir(), 'ctx-'));
let running: { child: ChildProcess; command: Command } | undefined;

function report(message: Report): void {
  // A failed send means the program has gone, which `stop` deals with.
  process.send?.(message, () => {});
}

function stop(): void {
  if (!running) {
    rmSync(folder, { recursive: true, force: true });
    process.exit();
  }
  const { child, command } = running;
  child.once('close', stop);
  child.kill(command.stopSignal);
  // A test may have frozen it.
  child.kill('SIGCONT');
  setTimeout(() => child.kill('SIGKILL'), KILL_AFTER_MS);
}

process.on('message', (command: Command) => {
  const { file, args, cwd, uid, gid } = command;
  const env = { ...process.env, ...command.env };
  const child = spawn(file, args, { cwd, uid, gid, env, stdio: ['ignore', 'inherit', 'inherit'] });
  running = { child, command };
  if (child.pid) report({ pid: child.pid });
  child.on('error', (error) => console.error(error.message));
  child.on('close', (exitCode) => {
    running = undefined;
    report({ exitCode });
  });
});
for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, stop);
if (process.connected) report({ folder });
else stop();
