import { startProgram } from '@ctx/testing';
import { userEnv } from './shell.ts';

/** Runs a command that starts the demo, in a user's shell, and waits until it listens. */
export async function startDemo(cwd, execPath, args, env) {
  const unset = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const settings = { PORT: '0', HOST: '', DATABASE_URL: '', REDIS_URL: '', DATA_DIR: '' };
  const program = startProgram(args, {
    cwd,
    execPath,
    env: { ...unset, ...userEnv, ...settings, ...env },
  });
  // Not SIGKILL: under npm, that would leave the demo running.
  const stop = async () => {
    program.child.kill('SIGTERM');
    await program.exited;
  };
  try {
    const [, address] = await program.waitFor(/listening on (http:[^;]+);/, 400_000);
    const search = async (words) =>
      (await fetch(`${address}/search?q=${words}&timeout=10s`)).text();
    return { program, search, [Symbol.asyncDispose]: stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
