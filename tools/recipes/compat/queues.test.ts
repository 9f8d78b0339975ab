import { setTimeout as sleep } from 'node:timers/promises';
import { type Context, isCanceled, isDeadlineExceeded } from '@ctx/core';
import { type LocalServer, startRedis } from '@ctx/servers';
import { eventually } from '@ctx/testing';
import { SLEEP } from '@ctx/testing/postgres/database';
import { type Processor, Queue, Worker } from 'bullmq';
import { PgBoss } from 'pg-boss';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { processor } from '../src/bullmq.ts';
import { eachJob } from '../src/pg-boss.ts';
import { CANCEL_TIME, useBoundDatabase } from './database.ts';

const { db, bound, blockedWrite } = useBoundDatabase();
let queues = 0;

/** A handler whose query runs until it is stopped. It records the context of each job. */
function slowHandler() {
  const pool = bound();
  const contexts: Context[] = [];
  const handler = (ctx: Context) => {
    contexts.push(ctx);
    return pool.query(SLEEP);
  };
  return { handler, contexts };
}

describe('BullMQ', () => {
  let redis: LocalServer;
  beforeAll(async () => void (redis = await startRedis()));
  afterAll(() => redis.stop());

  async function runJob(process: Processor) {
    const name = `queue-${++queues}`;
    const connection = { host: '127.0.0.1', port: redis.port };
    const queue = new Queue(name, { connection });
    const worker = new Worker(name, process, { connection });
    onTestFinished(async () => {
      await worker.close();
      await queue.close();
    });
    const job = await queue.add('job', {}, { jobId: 'only' });
    const reaches = (state: string) =>
      eventually(async () => expect(await job.getState()).toBe(state));
    return { worker, reaches };
  }

  test('the timeout stops the query and fails the job', async () => {
    const { handler, contexts } = slowHandler();
    const { reaches } = await runJob(processor('1s', handler));
    await db.sleeping();
    await db.quiet();
    await reaches('failed');
    expect(contexts[0]?.err).toSatisfy(isDeadlineExceeded);
  });

  test('cancelJob stops the query and fails the job', async () => {
    const { handler, contexts } = slowHandler();
    const { worker, reaches } = await runJob(processor('10m', handler));
    await db.sleeping();
    worker.cancelJob('only');
    await db.quiet();
    await reaches('failed');
    expect(contexts[0]?.err).toSatisfy(isCanceled);
  });

  test('a write that a completed job left running finishes', async () => {
    const write = await blockedWrite();
    const { reaches } = await runJob(processor('10m', async () => write.start()));
    await reaches('completed');
    await sleep(CANCEL_TIME);
    await write.expectToFinish();
  });

  test('a processor that does not declare three parameters gets no signal', async () => {
    const signals: unknown[] = [];
    const { reaches } = await runJob(async (...args) => signals.push(args[2]));
    await reaches('completed');
    expect(signals).toEqual([undefined]);
  });
});

describe('pg-boss', () => {
  async function runJob(
    handler: (ctx: Context) => Promise<unknown>,
    options: { expireInSeconds?: number; heartbeatSeconds?: number } = {},
  ) {
    const name = `queue-${++queues}`;
    const boss = new PgBoss({ connectionString: db.server.url, supervise: false, schedule: false });
    await boss.start();
    onTestFinished(() => boss.stop());
    await boss.createQueue(name, { retryLimit: 0, ...options });
    const id = (await boss.send(name)) as string;
    await boss.work(name, { heartbeatRefreshSeconds: 0.2 }, eachJob(handler));
    const reaches = (state: string) =>
      eventually(async () => {
        const jobs = await db.sql('SELECT state FROM pgboss.job WHERE id = $1', [id]);
        expect(jobs).toEqual([{ state }]);
      });
    return { boss, reaches, cancel: () => boss.cancel(name, id) };
  }

  test('expiry stops the query and fails the job', async () => {
    const { reaches } = await runJob(slowHandler().handler, { expireInSeconds: 1 });
    await db.sleeping();
    await db.quiet();
    await reaches('failed');
  });

  test("the job's expiry is its context's deadline", async () => {
    let timeLeft = 0;
    const measure = async (ctx: Context) => void (timeLeft = (ctx.deadline ?? 0) - Date.now());
    const { reaches } = await runJob(measure, { expireInSeconds: 600 });
    await reaches('completed');
    expect(timeLeft / 60_000).toBeCloseTo(10, 0);
  });

  test('cancel stops the query at the next heartbeat', async () => {
    const { handler, contexts } = slowHandler();
    const { cancel, reaches } = await runJob(handler, { heartbeatSeconds: 10 });
    await db.sleeping();
    await cancel();
    await db.quiet();
    await reaches('cancelled');
    expect(contexts[0]?.err).toSatisfy(isCanceled);
  });

  test('without a heartbeat, cancel leaves the query running, and stop ends it', async () => {
    const { boss, cancel } = await runJob(slowHandler().handler);
    await db.sleeping();
    await cancel();
    await sleep(CANCEL_TIME * 2);
    await db.sleeping();
    await boss.stop({ timeout: 1000 });
    await db.quiet();
  });

  test('a write left running finishes, though the signal aborts after a success', async () => {
    const write = await blockedWrite();
    const { reaches } = await runJob(async () => write.start());
    await reaches('completed');
    await sleep(CANCEL_TIME);
    await write.expectToFinish();
  });
});
