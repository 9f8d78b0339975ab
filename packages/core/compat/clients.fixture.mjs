// Starts one call that nobody awaits in a request, cancels the request, and prints `alive` if the
// process survives the call's rejection.
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { createClient } from 'redis';
import { background, done, withCancel } from '../dist/index.js';
import { currentSignal, ignoreUnhandledCancellations, runAsRequest } from '../dist/node.js';

const [postgresUrl, redisUrl, only, name] = process.argv.slice(2);
ignoreUnhandledCancellations(only ? { only } : undefined);
const sql = postgres(postgresUrl, { max: 1 });
const redis = await createClient({ url: redisUrl }).connect();
// The connection is opened outside the request, as most are.
await sql`select 1`;

const slow = (signal = currentSignal()) => sql`select pg_sleep(600)`.signal(signal);
const calls = {
  'postgres.js execute': () => slow().execute(),
  'postgres.js in an async function': async () => await slow(),
  'postgres.js after the cancel': (ctx) => done(ctx).then(() => slow()),
  'node-redis after the cancel': (ctx) =>
    done(ctx).then(() => redis.withAbortSignal(currentSignal()).set('key', 'value')),
  'node-redis in flight': () =>
    redis
      .withCommandOptions({ abortSignal: currentSignal(), rejectInFlight: true })
      .blPop('jobs', 0.2),

  'bad SQL': (ctx) => (currentSignal(), done(ctx).then(() => void sql`select cancelled`.execute())),
  statement_timeout: async () => {
    currentSignal();
    await sql`set statement_timeout = 200`;
    void slow(null).execute();
  },
  'a cancel that no request caused': () => slow(AbortSignal.timeout(10)).execute(),
};

const parent = withCancel(background);
const request = runAsRequest(parent, (ctx) => (void calls[name](ctx), done(ctx)));
await sleep(50);
if (name !== 'a cancel that no request caused') parent.cancel();
await sleep(10);
// Each client has one connection, so these come back only after the call has settled.
await Promise.all([sql`select 1`.catch(() => {}), redis.ping()]);
parent.cancel();
await request;
await sql.end();
redis.destroy();
await sleep(10);
console.log('alive');
