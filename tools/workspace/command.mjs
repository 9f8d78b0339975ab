// This folder is plain JavaScript, because it runs on the user's own Node before anything is
// installed. It uses no POSIX shell, so that the root scripts work on Windows too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM'];
const REMINDER_MS = 5000;

/** Runs a program, passing signals on to it. If it fails, this process exits with its status. */
export async function runOrExit(file, args, options) {
  const child = spawn(file, args, { stdio: 'inherit', ...options });
  const passOn = (signal) => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, passOn);
  const [code, signal] = await once(child, 'exit');
  for (const each of SIGNALS) process.off(each, passOn);
  if (code !== 0) process.exit(code ?? 128 + constants.signals[signal]);
}

/** Runs a program as one step of the set-up: named, timed, and with all its output on stderr. */
export async function step(title, file, args, options) {
  const start = performance.now();
  const say = (state) =>
    console.error(`${title}: ${state} ${Math.round((performance.now() - start) / 1000)} s`);
  console.error(`${title}…`);
  const reminder = setInterval(say, REMINDER_MS, 'still at it after');
  await runOrExit(file, args, { stdio: ['ignore', 2, 2], ...options });
  clearInterval(reminder);
  say('done in');
}
