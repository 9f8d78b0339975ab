import { connect } from 'node:net';
import { startPostgres } from '@ctx/servers';
import { eventually, type Program, startProgram } from '@ctx/testing';
import pg from 'pg';
import { beforeAll, expect, test } from 'vitest';

const links: Program[] = [];
let admin: pg.Client;
let url: string;

beforeAll(async () => {
  await using stack = new AsyncDisposableStack();
  url = stack.use(await startPostgres()).url;
  admin = stack.adopt(new pg.Client(url), (client) => client.end());
  await admin.connect();
  for (const VIA of ['postgres', 'request', 'fetch']) {
    const env = { NEXT: url, VIA };
    const link = stack.use(startProgram([`${import.meta.dirname}/chain-link.fixture.ts`], { env }));
    links.unshift(link);
    url = (await link.waitFor(/(http:\S+)\n/))[1] as string;
  }
  const started = stack.move();
  return () => started.disposeAsync();
});

async function expectSleepers(count: number) {
  const sql = "SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
  await eventually(async () => expect((await admin.query(sql)).rowCount).toBe(count));
}

test('the request id reaches every process, and the budget shrinks at each', async () => {
  const headers = { 'x-request-id': 'r-1', 'grpc-timeout': '60S' };
  const hops = (await (await fetch(`${url}/0`, { headers })).text()).trim().split('\n');
  expect(hops.map((hop) => hop.split(' ')[0])).toEqual(['r-1', 'r-1', 'r-1']);
  let budget = 60_000;
  for (const left of hops.map((hop) => Number(hop.split(' ')[1]))) {
    expect(left).toBeLessThan(budget);
    expect(left).toBeGreaterThan(30_000);
    budget = left;
  }
});

test('closing the first socket stops the query in the last process', async () => {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  socket.write('GET /600 HTTP/1.1\r\nHost: chain\r\nX-Request-Id: r-2\r\n\r\n');
  await expectSleepers(1);
  socket.destroy();
  await expectSleepers(0);
  for (const link of links) await link.waitFor(/ended r-2 CLIENT_DISCONNECTED/);
});

test("the first caller's deadline stops it too", async () => {
  const response = fetch(`${url}/600`, { headers: { 'grpc-timeout': '2S' } });
  await expectSleepers(1);
  expect((await response).status).toBe(504);
  await expectSleepers(0);
});
