import { startPostgres, startRedis } from '@ctx/servers';
import { startProgram } from '@ctx/testing';
import { afterAll, describe, expect, test } from 'vitest';

const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
afterAll(() => Promise.all([postgres, redis].map((server) => server[Symbol.asyncDispose]())));

describe.each(['requests', ''])('with only: %j', (only) => {
  async function run(call: string) {
    const fixture = `${import.meta.dirname}/clients.fixture.mjs`;
    await using program = startProgram([fixture, postgres.url, redis.url, only, call]);
    const { code } = await program.exited;
    return { code, output: program.output };
  }

  test.each([
    'postgres.js execute',
    'postgres.js in an async function',
    'postgres.js after the cancel',
    'node-redis after the cancel',
    'node-redis in flight',
  ])('the process survives an unawaited call: %s', async (call) => {
    expect(await run(call)).toEqual({ code: 0, output: 'alive\n' });
  });

  test.each([
    ['bad SQL', 'does not exist'],
    ['statement_timeout', 'statement timeout'],
    ['a cancel that no request caused', 'user request'],
  ])('the process ends for %s', async (call, message) => {
    expect(await run(call)).toEqual({ code: 1, output: expect.stringContaining(message) });
  });
});
