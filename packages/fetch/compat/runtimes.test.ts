import { createServer } from 'node:http';
import { eventually, otherRuntimes, startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';
import { listen, startOrigin } from '../test/rig.ts';

const runtimes = { Node: [process.execPath, '--expose-gc'], ...otherRuntimes(import.meta.url) };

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
  const { code } = await program.exited;
  expect(program.output).toBe('done\n');
  expect(code).toBe(0);
});
