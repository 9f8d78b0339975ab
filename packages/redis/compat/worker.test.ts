import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startRedis } from '@ctx/servers';
import { startFaultProxy, startProgram } from '@ctx/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { blocked, drivers, host, inspector } from '../test/rig.ts';

const cwd = join(import.meta.dirname, '..');
const readme = readFileSync(join(cwd, 'README.md'), 'utf8');
const [, source] = /## Blocking commands.*?```ts\n(.*?)```/s.exec(readme);

async function startServer(port) {
  const server = await startRedis({ config: port ? [`port ${port}`] : [] });
  const admin = inspector(port ?? server.port);
  const stop = () => (admin.disconnect(), server.stop());
  onTestFinished(stop);
  return { port: server.port, admin, stop };
}

describe.each(drivers)("the README's worker on $version", ({ module }) => {
  const start = (port) =>
    startProgram(['--input-type=module', '-e', source.replace("'ioredis'", `'${module}'`)], {
      cwd,
      env: { REDIS_URL: `redis://${host}:${port}` },
    });

  test('carries on after a restart, and exits on SIGTERM with the server silent', async () => {
    const first = await startServer();
    await using proxy = await startFaultProxy(first.port);
    await using worker = start(proxy.port);
    await first.admin.rpush('jobs', 'before');
    await worker.waitFor(/^before$/m);
    await blocked(first.admin);
    await first.stop();
    await worker.waitFor(/may have been lost/);
    const second = await startServer(first.port);
    await second.admin.rpush('jobs', 'after');
    await worker.waitFor(/^after$/m);
    await blocked(second.admin);
    proxy.rule = () => 'swallow';
    worker.child.kill('SIGTERM');
    expect(await worker.exited).toEqual({ code: 0, signal: null });
  });
});
