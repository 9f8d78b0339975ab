import { startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';

export const DROPPED_EVERYWHERE = [
  'timeout',
  'normal return',
  'explicit child',
  'detached child',
  'signal',
  "parent's deadline",
  'copied error',
  'other copy of core',
  'second call without the option',
];
/** These need `current()` to be right while a rejection is reported, which it is not on Bun. */
export const DROPPED_BY_CURRENT = [
  "work left at the parent's deadline",
  'class of abort',
  'wrapped abort',
];
export const DROPPED_STREAMS = ['stream', "stream at the parent's deadline"];

const FATAL = [
  ['loop under runWith', 'deadline exceeded'],
  ['explicit loop', 'deadline exceeded'],
  ['loop that shares a signal with a request', 'deadline exceeded'],
  ["another context's error in a request", 'deadline exceeded'],
  ['mixed aggregate', /AggregateError|deadline exceeded/],
  ['abort outside a request', 'aborted'],
  ['own abort in a live request', 'aborted'],
  ['bug', 'is not a function'],
  ['failed transaction', /Error/i],
  ['stream outside a request', 'aborted'],
] as const;

const RUNTIME_ENV = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };

/** Tests `{ only: 'requests' }` in the runtime that `command` starts. */
export function testOnlyRequests([execPath, ...flags]: string[], dropped: string[]): void {
  async function run(scenario: string) {
    const args = [...flags, `${import.meta.dirname}/only-requests.fixture.mjs`, scenario];
    await using program = startProgram(args, { execPath, env: RUNTIME_ENV });
    const { code } = await program.exited;
    return { code, output: program.output };
  }

  test.each(dropped)('the process lives and logs nothing: %s', async (scenario) => {
    expect(await run(scenario)).toEqual({ code: 0, output: 'started function\nalive\n' });
  });

  test.each(FATAL)('the process ends: %s', async (scenario, message) => {
    const { code, output } = await run(scenario);
    expect(code).toBe(1);
    expect(output).toContain('started function');
    expect(output).toMatch(message);
  });
}
