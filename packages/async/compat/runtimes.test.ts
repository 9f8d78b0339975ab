import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { startProgram } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { fixture, printed } from './scenarios.ts';

/** A file in the binary package that `wrapper` depends on, which needs no install script. */
function binary(wrapper: string, path: string): string {
  const manifest = createRequire(import.meta.url).resolve(`${wrapper}/package.json`);
  return createRequire(manifest).resolve(path);
}

const { platform, arch } = process;
const bun = `@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}/bin/bun`;
const deno = `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}/deno`;
const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };

describe.each([
  ['Bun', binary('bun-package', bun), ['--no-install']],
  [
    'Deno',
    binary('deno-package', deno),
    ['run', '--no-lock', '--node-modules-dir=manual', '--allow-read', '--allow-net=127.0.0.1'],
  ],
])('on %s', (_, execPath, flags) => {
  const start = (name: string, argument: string) =>
    startProgram([...flags, fixture(name), argument], { execPath, env });

  test('the scenarios pass', async () => {
    await using program = start('run.mjs', 'real');
    const { code } = await program.exited;
    expect(program.output).toEqual(printed);
    expect(code).toBe(0);
  });

  test('an unhandled cancellation is ignored, and another rejection is not', async () => {
    await using program = start('unhandled.mjs', '');
    expect((await program.exited).code).toBe(1);
    expect(program.output).toMatch(/^lived on\n[^]*Error: a real failure/i);
  });

  test('SIGTERM stops the reading of a body, and the process exits', async () => {
    await using server = createServer((_, res) => res.write('never finished'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;
    await using program = start('service.mjs', `http://127.0.0.1:${port}`);
    await program.waitFor(/reading/);
    program.child.kill('SIGTERM');
    const { code } = await program.exited;
    expect(program.output).toBe('reading\ncancelled: true\n');
    expect(code).toBe(0);
  });
});
