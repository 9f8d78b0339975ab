import { join } from 'node:path';
import { eventually, startProgram } from '@ctx/testing';
import { describe, expect, test } from 'vitest';
import { drivers, host, useServer } from '../test/rig.ts';

const rig = useServer();

describe.each(drivers)('$version', (driver) => {
  describe.each([false, true])('autopipelining %s', (enableAutoPipelining) => {
    test.each([2, 2000])(
      '%i bound calls and an unbound one survive process.exit()',
      async (count) => {
        const script = `
      const Redis = require('${driver.module}');
      const { bind } = require('@ctx/redis');
      const redis = new Redis(${rig.server.port}, '${host}', { enableAutoPipelining: ${enableAutoPipelining} });
      redis.once('ready', () => {
        const bound = bind(require('@ctx/core').background, redis);
        for (let n = 0; n < ${count}; n++) bound.incr('n');
        ${enableAutoPipelining ? "redis.pipeline().set('k', 1).exec()" : "redis.set('k', 1)"};
        process.exit();
      });`;
        await using program = startProgram(['-e', script], {
          cwd: join(import.meta.dirname, '..'),
        });
        expect(await program.exited).toEqual({ code: 0, signal: null });
        await eventually(async () =>
          expect(await rig.admin.mget('n', 'k')).toEqual([`${count}`, '1']),
        );
      },
    );
  });
});
