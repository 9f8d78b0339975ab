import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const tsc = join(import.meta.dirname, '../../../node_modules/.bin/tsc');

test.each(['tsconfig.json', 'tsconfig.ioredis5.json'])(
  "commands have ioredis's own types under %s",
  (config) => {
    const project = join(import.meta.dirname, 'types', config);
    const { status, stdout } = spawnSync(tsc, ['-p', project], { encoding: 'utf8' });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  },
);
