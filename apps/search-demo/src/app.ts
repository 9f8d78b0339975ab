import { type Context, done } from '@ctx/core';
import { backend } from './backend/backend.ts';
import { type Database, openDatabase } from './database/open.ts';
import { openCache } from './frontend/cache.ts';
import { Replicas } from './frontend/replicas.ts';
import { frontend } from './frontend/routes.ts';
import { type Listening, listen } from './listen.ts';
import { say } from './log.ts';
import { type Kind, kinds } from './model.ts';
import type { Settings } from './settings.ts';

/** Runs the demo until `ctx` ends, then stops its parts in the reverse order of their start. */
export async function run(ctx: Context, settings: Settings): Promise<void> {
  const { HOST, PORT, ROLE } = settings;
  // Find a busy port before the slow steps.
  await (await listen((_, res) => res.writeHead(503).end(), HOST, PORT))[Symbol.asyncDispose]();
  await using database = await openDatabase(ctx, settings);

  if (ROLE === 'backend') {
    await using server = await listen(backend(`${PORT}`, database, settings), HOST, PORT);
    say(`backend listening on ${server.url}`);
    await done(ctx);
    return;
  }

  await using cache = await openCache(ctx, settings.REDIS_URL);
  await using backends = await startBackends(database, settings);
  await using replicas = new Replicas(backends.urls, settings.HEDGE_DELAY);
  await using server = await listen(frontend({ settings, database, cache, replicas }), HOST, PORT);
  say(`listening on ${server.url}; try ${server.url}/search?q=golang&timeout=1s`);
  await done(ctx);
}

/** Two loopback servers for each kind, unless the replicas are other processes. */
async function startBackends(database: Database, settings: Settings) {
  const servers: Listening[] = [];
  const urls: Record<Kind, string[]> = { web: [], image: [], video: [] };
  for (const kind of kinds) {
    urls[kind].push(...settings.BACKEND_URLS);
    for (const number of settings.ROLE === 'all' ? [1, 2] : []) {
      const server = await listen(backend(`${kind} ${number}`, database, settings), '127.0.0.1', 0);
      servers.push(server);
      urls[kind].push(server.url);
    }
  }
  return {
    urls,
    async [Symbol.asyncDispose]() {
      await Promise.all(servers.map(async (server) => server[Symbol.asyncDispose]()));
    },
  };
}
