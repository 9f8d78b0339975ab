// Generates Prisma's client, with no download: the tables are made with SQL, so no engine is needed.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
const schema = join(import.meta.dirname, 'schema.prisma');
execFileSync(process.execPath, [prisma, 'generate', '--schema', schema], {
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  stdio: ['ignore', 'ignore', 'inherit'],
});
