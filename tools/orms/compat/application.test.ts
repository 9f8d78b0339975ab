// The whole guide on one ordinary application: see application/routes.ts.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { startRedis } from '@ctx/servers';
import { eventually, seed, seededRandom, startProgram, stressSize } from '@ctx/testing';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startDatabase } from './database.ts';

const STALLS = ['redis', 'query', 'fetch', 'transaction', 'batch'];
const random = seededRandom();
const pick = (list) => list[Math.floor(random() * list.length)];
const traceOf = (id) => String(id).padStart(32, '0');

let db, redisServer, redis, app, port;
let lastId = 0;
const answered = [];

/** The service that the application calls. Its stalled responses stay open until the caller goes. */
const stalled = new Set();
const prices = createServer((req, res) => {
  if (!req.url.endsWith('stall=fetch')) return void res.end('9.99');
  stalled.add(res.on('close', () => stalled.delete(res)));
});

beforeAll(async () => {
  [db, redisServer] = await Promise.all([startDatabase(), startRedis()]);
  redis = new Redis(redisServer.url);
  await once(prices.listen(0, '127.0.0.1'), 'listening');
  app = startProgram(['--import', './tracing.ts', 'main.ts'], {
    cwd: `${import.meta.dirname}/application`,
    env: {
      DATABASE_URL: db.directUrl,
      REDIS_URL: redisServer.url,
      PRICES_URL: `http://127.0.0.1:${prices.address().port}`,
    },
  });
  [, port] = await app.waitFor(/port (\d+)/, 120_000);
});

afterAll(async () => {
  await app[Symbol.asyncDispose]();
  prices.close().closeAllConnections();
  redis.disconnect();
  await Promise.all([db.stop(), redisServer.stop()]);
});

/** Resolves with the status, or with 0 if there was no answer. */
async function order({ id = (lastId += 2), stall, signal, headers } = {}) {
  const response = await fetch(`http://127.0.0.1:${port}/orders/${id}?stall=${stall}`, {
    method: 'POST',
    signal,
    headers: {
      'x-request-id': `order-${id}`,
      traceparent: `00-${traceOf(id)}-0000000000000001-01`,
      ...headers,
    },
  }).catch(() => undefined);
  const body = await response?.text().catch(() => undefined);
  if (body === undefined) return 0;
  if (response.ok) {
    expect(JSON.parse(body).order).toBe(`order-${id}`);
    expect(response.headers.get('content-encoding')).toMatch(/gzip|br/);
    expect(response.headers.get('set-cookie')).toMatch(/^connect\.sid=/);
    answered.push(id);
  }
  return response.status;
}

async function running() {
  const [, pops] = /blocked_clients:(\d+)/.exec(await redis.info('clients'));
  const queries = await db.sessions("state <> 'idle'");
  return { pops: Number(pops), queries: queries.length, calls: stalled.size };
}

async function expectNothingRunsAndNothingHalfWritten() {
  await eventually(async () => expect(await running()).toEqual({ pops: 0, queries: 0, calls: 0 }));
  const ids = await db.ids();
  const firsts = ids.filter((id) => id > 0 && id % 2 === 0);
  expect(ids.filter((id) => id > 0)).toEqual(firsts.flatMap((id) => [id, id + 1]));
  expect(firsts).toEqual(expect.arrayContaining(answered));
}

test('the rate limiter works on the bound client', async () => {
  expect([await order(), await order({ id: lastId })]).toEqual([200, 429]);
});

test(`under load, disconnects and deadlines stop their own work alone (seed ${seed})`, async () => {
  const plans = Array.from({ length: stressSize(240, 3000) }, () => ({
    fate: pick(['waits', 'leaves', 'times out']),
    stall: pick([...STALLS, undefined, undefined]),
    after: Math.ceil(random() * 600),
  }));
  const client = async () => {
    for (let plan = plans.pop(); plan; plan = plans.pop()) {
      const { fate, stall, after } = plan;
      const finished = stall ? [] : [200];
      if (fate === 'waits') expect(await order()).toBe(200);
      else if (fate === 'leaves') {
        const signal = AbortSignal.timeout(after);
        expect([0, ...finished]).toContain(await order({ stall, signal }));
      } else {
        const headers = { 'grpc-timeout': `${after}m` };
        expect([504, ...finished]).toContain(await order({ stall, headers }));
      }
    }
  };
  await Promise.all(Array.from({ length: 16 }, client));
  await expectNothingRunsAndNothingHalfWritten();
  const inTime = app.output.matchAll(/"order-(\d+)","msg":"answered in time"/g);
  const audits = Array.from(inTime, ([, id]) => -Number(id));
  expect(audits.length).toBeGreaterThan(answered.length / 2);
  await eventually(async () => expect(await db.ids()).toEqual(expect.arrayContaining(audits)));
});

test('a SIGTERM lets requests finish, stops those that do not, and the process exits', async () => {
  const stuck = STALLS.map((stall) => order({ stall }));
  await db.sleeping(3);
  await eventually(async () => expect(await running()).toEqual({ pops: 1, queries: 3, calls: 1 }));
  const slow = Array.from({ length: 4 }, () => order({ stall: 'fetch' }));
  await eventually(() => expect(stalled.size).toBe(5));
  app.child.kill('SIGTERM');
  await eventually(async () => expect(await order({ id: 2 })).toBe(0));
  for (const res of [...stalled].slice(1)) res.end('9.99');
  expect(await Promise.all(slow)).toEqual([200, 200, 200, 200]);
  expect(await Promise.all(stuck)).toEqual(STALLS.map(() => 503));
  expect(await app.exited).toEqual({ code: 0, signal: null });
  await expectNothingRunsAndNothingHalfWritten();
});

test('every span and log line belongs to its own request', () => {
  const lines = app.output.split('\n').filter((line) => line.startsWith('{'));
  const seen = new Set();
  for (const line of lines) {
    const { span, msg, traceId, requestId } = JSON.parse(line);
    const owners = new Set(Array.from(line.matchAll(/orders?[-/](\d+)/g), ([, id]) => id));
    if (owners.size === 0) continue;
    expect([...owners].map(traceOf), line).toEqual([traceId]);
    // A `close` that comes from the socket is emitted in no request's async context.
    const isOutside = msg?.endsWith('audited') && requestId === undefined;
    if (msg && !isOutside) expect(requestId, line).toBe(`order-${[...owners][0]}`);
    seen.add(span?.replace('@opentelemetry/instrumentation-', '') ?? msg);
  }
  const expected = ['http', 'pg', 'ioredis', 'undici', 'admitted', 'priced', 'failed', 'audited'];
  expect([...seen]).toEqual(expect.arrayContaining(expected));
  // A write that was in flight when its request ended may be reported, but nothing else.
  const reported = lines.map((line) => JSON.parse(line).err).filter(Boolean);
  expect(reported.filter(({ name }) => name !== 'OutcomeUnknownError')).toEqual([]);
});
