import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Context, withTimeout } from '@ctx/core';
import { query } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import { type Tx, transaction } from '@ctx/tx';
import pg from 'pg';
import { log, say } from '../log.ts';
import type { Settings } from '../settings.ts';
import { loadDocuments } from './load.ts';
import { migrate } from './migrate.ts';

/** Two pools, so that stalled searches cannot starve the front end's own queries. */
export interface Database extends AsyncDisposable {
  readonly backend: pg.Pool;
  readonly frontend: pg.Pool;
}

/** Connects, starting the embedded Postgres if need be, and brings tables and data up to date. */
export async function openDatabase(ctx: Context, settings: Settings): Promise<Database> {
  const embedded = settings.DATABASE_URL ? undefined : await startEmbedded(settings.DATA_DIR);
  const url = embedded?.url ?? settings.DATABASE_URL;
  const database: Database = {
    backend: createPool(url, 16),
    frontend: createPool(url, 4),
    async [Symbol.asyncDispose]() {
      await Promise.all([database.backend.end(), database.frontend.end()]);
      await embedded?.stop();
    },
  };
  try {
    await checkReachable(ctx, database.frontend);
    await transaction(
      ctx,
      database.frontend,
      async (ctx, tx) => {
        await takeTurn(ctx, tx);
        await migrate(ctx, tx);
        await loadDocuments(ctx, tx);
      },
      { isolation: 'read committed' },
    );
    return database;
  } catch (error) {
    await database[Symbol.asyncDispose]();
    throw error;
  }
}

/** Of several processes starting together one does the work, and the others find it done. */
async function takeTurn(ctx: Context, tx: Tx): Promise<void> {
  const lock = `hashtext('search_demo')`;
  if ((await query(ctx, tx, `SELECT WHERE pg_try_advisory_xact_lock(${lock})`)).rowCount) return;
  say('waiting for another search-demo to prepare the database');
  await query(ctx, tx, `SELECT pg_advisory_xact_lock(${lock})`);
}

async function startEmbedded(dataDir: string) {
  // A folder that is in use gets its refusal and no other line.
  if (!existsSync(join(dataDir, 'postgres/postmaster.pid'))) {
    const verb = existsSync(join(dataDir, 'postgres')) ? 'starting' : 'creating';
    say(`${verb} the embedded Postgres in ${dataDir}`);
  }
  try {
    return await startPostgres({ dataDir });
  } catch (cause) {
    if (!String(cause).includes('postmaster.pid')) {
      throw new Error('cannot start the embedded Postgres (DATABASE_URL names another)', { cause });
    }
    throw new Error(`another search-demo is using ${dataDir}; set DATA_DIR or DATABASE_URL`);
  }
}

function createPool(connectionString: string, max: number): pg.Pool {
  const options = { application_name: 'search-demo', connectionTimeoutMillis: 5000 };
  const pool = new pg.Pool({ connectionString, max, ...options });
  return pool.on('error', (err) => {
    // `end` resolves before the sockets have closed, so stopping the server can still reach them.
    if (!pool.ending) log.warn({ reason: err.message }, 'idle connection lost');
  });
}

async function checkReachable(parent: Context, pool: pg.Pool): Promise<void> {
  using ctx = withTimeout(parent, '5s');
  try {
    await query(ctx, pool, 'SELECT');
  } catch (cause) {
    throw parent.err ?? new Error('cannot reach the database at DATABASE_URL', { cause });
  }
}
