import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { eventually, startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';
import { listen, startOrigin } from '../test/rig.ts';

const { platform, arch } = process;
const libc = platform === 'linux' ? '-glibc' : '';
const within = (name: string) => createRequire(import.meta.resolve(`${name}/package.json`));
const runtimes = {
  Node: [process.execPath, '--expose-gc'],
  Bun: [
    within('bun-package').resolve(
      `@oven/bun-${platform}-${arch.replace('arm64', 'aarch64')}/bin/bun`,
    ),
    '--no-install',
  ],
  Deno: [
    within('deno-package').resolve(`@deno/${platform}-${arch}${libc}/deno`),
    'run',
    '--no-lock',
    '--node-modules-dir=manual',
    '--v8-flags=--expose-gc',
    '--allow-read',
    '--allow-env',
    '--allow-sys',
    '--allow-net=127.0.0.1',
  ],
};

test.each(Object.entries(runtimes))('calls stop and propagate on %s', async (_, command) => {
  const [ours, theirs] = [await startOrigin(), await startOrigin()];
  // Answers once `ours` has had a request for the same path.
  const waiter = await listen(
    createServer((req, res) => {
      const respond = () => res.end();
      eventually(() => expect(ours.paths()).toContain(req.url)).then(respond, respond);
    }),
  );
  const [execPath, ...flags] = command;
  await using program = startProgram(
    [...flags, `${import.meta.dirname}/scenarios.mjs`, ours.url, theirs.url, waiter.url],
    { execPath, env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' } },
  );
  await program.waitFor(/^done$/m);
  // Before it exits, which would close them anyway.
  const cut = ours.seen.filter((req) => /hang|drip/.test(req.url as string));
  await eventually(() =>
    expect(cut.map((req) => req.socket.destroyed)).toEqual(Array(8).fill(true)),
  );
  expect(cut.filter((req) => req.method === 'POST').map((req) => req.complete)).toEqual([
    false,
    false,
    false,
  ]);
  program.child.stdin?.end();
  expect([(await program.exited).code, program.output]).toEqual([0, 'done\n']);
});
