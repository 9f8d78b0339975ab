import { startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';

test("a result that outlives its task does not hold the process to the caller's deadline", async () => {
  const source = `
    import { background, withTimeout } from ${JSON.stringify(import.meta.resolve('@ctx/core'))};
    import * as lib from ${JSON.stringify(import.meta.resolve('@ctx/async'))};
    const ctx = withTimeout(background, '1h');
    const task = ({ signal }) => ({ signal });
    globalThis.results = [
      await lib.retry(ctx, task, { attemptTimeout: '30m' }),
      await lib.all(ctx, [task]),
      await lib.singleflight(task, { timeout: '30m' })(ctx, 0),
      await lib.first(ctx, [task]),
    ].flat();
    for await (const result of lib.map(ctx, [0], task)) results.push(result);
    console.log(results.some(({ signal }) => signal.aborted));`;
  await using program = startProgram(['--input-type=module', '-e', source]);
  const { code } = await program.exited;
  expect(program.output).toBe('false\n');
  expect(code).toBe(0);
});
