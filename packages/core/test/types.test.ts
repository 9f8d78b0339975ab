import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('keys are typed, and only the owner of a context can cancel it', () => {
  const flags = '--ignoreConfig --noEmit --strict --module nodenext --allowImportingTsExtensions';
  const fixture = `${import.meta.dirname}/types.fixture.ts`;
  const tsc = `${import.meta.dirname}/../../../node_modules/typescript/bin/tsc`;
  const args = [tsc, ...flags.split(' '), fixture];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
