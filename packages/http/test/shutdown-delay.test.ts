import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, seededRandom, startFaultProxy } from '@ctx/testing';
import { expect, onTestFinished, test } from 'vitest';
import { run } from './frameworks.ts';

const CLIENTS = 200;
const ROUND_TRIP_MS = 40;
/** Longer than a shutdown leaves an idle connection open. */
const MAX_PAUSE_MS = 600;

/** Keeps one connection for as long as it may, and never retries. `port` is for new connections. */
type PooledClient = (port: () => number) => () => Promise<string>;

const overHttp1: PooledClient = (port) => {
  // The agent files its connections under this address, wherever they lead.
  const pool = { host: '127.0.0.1', port: port() };
  const agent = new http.Agent({ keepAlive: true });
  const connect = agent.createConnection.bind(agent);
  agent.createConnection = () => connect({ host: '127.0.0.1', port: port() });
  onTestFinished(() => agent.destroy());
  return async () => {
    const req = http.request({ ...pool, agent, method: 'POST' });
    return await text((await once(req.end(), 'response'))[0]);
  };
};

const overHttp2: PooledClient = (port) => {
  let session: http2.ClientHttp2Session | undefined;
  onTestFinished(() => session?.destroy());
  return () => {
    if (!session || session.closed || session.destroyed) {
      session = http2.connect(`http://127.0.0.1:${port()}`).on('error', () => {});
    }
    return text(session.request({ ':method': 'POST' }).end());
  };
};

test.each([
  ['HTTP/1.1', http.createServer, overHttp1],
  ['HTTP/2', http2.createServer, overHttp2],
])('with a delay, distant pooled clients lose no request over %s', async (_, create, connect) => {
  const start = (name: string) => {
    const server = (create as typeof http.createServer)((_req, res) => res.end(name));
    return run('HTTP/1.1', server, { delay: name === 'old' ? '2s' : 0, grace: '1h' });
  };
  const [old, next] = [await start('old'), await start('new')];
  await using network = await startFaultProxy(old.port);
  network.rule = () => ROUND_TRIP_MS / 2;
  let port = network.port;
  const random = seededRandom();
  const [used, lost] = [new Set<number>(), [] as string[]];
  const clients = Array.from({ length: CLIENTS }, async (_, id) => {
    const send = connect(() => port);
    for (let from = ''; from !== 'new'; used.add(id)) {
      await sleep(random() * MAX_PAUSE_MS);
      from = await send().catch((error) => `${error}`);
      if (from !== 'old' && from !== 'new') lost.push(from);
    }
  });
  await eventually(() => expect(used.size).toBe(CLIENTS));
  const served = old.shutDown();
  // The load balancer catches up during the delay. That moves only new connections.
  await sleep(200);
  port = next.port;
  await Promise.all([served, ...clients]);
  expect(lost).toEqual([]);
});
