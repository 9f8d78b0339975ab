import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { startProgram, stressSize } from '@ctx/testing';
import { expect, test } from 'vitest';

const CLIENTS = 16;
/** A round has at least 300 requests. */
const ROUNDS = stressSize(2, 340);

/** Sends requests, without retries, until it is told to stop. Each yields its response's body. */
type Client = (port: number, nextBody: () => string) => AsyncGenerator<string>;

const overHttp1: Client = async function* (port, nextBody) {
  const agent = new http.Agent({ keepAlive: true });
  try {
    for (let isWelcome = true; isWelcome; ) {
      const req = http.request({ host: '127.0.0.1', port, agent, method: 'POST' });
      const [res] = await once(req.end(nextBody()), 'response');
      isWelcome = res.headers.connection !== 'close';
      yield await text(res);
    }
  } finally {
    agent.destroy();
  }
};

function overHttp2(): Client {
  const sessions = new Map<number, http2.ClientHttp2Session>();
  return async function* (port, nextBody) {
    const known = sessions.get(port);
    const session = known && !known.closed ? known : http2.connect(`http://127.0.0.1:${port}`);
    sessions.set(port, session);
    while (!session.closed)
      yield await text(session.request({ ':method': 'POST' }).end(nextBody()));
  };
}

test.each([
  ['HTTP/1.1', overHttp1],
  ['HTTP/2', overHttp2()],
])('repeated shutdowns under keep-alive load lose no request over %s', async (protocol, client) => {
  const fixture = `${import.meta.dirname}/restarting-service.fixture.ts`;
  await using service = startProgram([fixture, protocol, `${ROUNDS}`]);
  const counts = { sent: 0, started: 0, answered: 0 };
  const failures: string[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const read = async (what: string) =>
      Number((await service.waitFor(RegExp(`round ${round} ${what} (\\d+);`)))[1]);
    const port = await read('port');
    const clients = Array.from({ length: CLIENTS }, async () => {
      let body = '';
      for await (const echo of client(port, () => (body = `${++counts.sent}`))) {
        if (echo === body) counts.answered++;
      }
    });
    await Promise.all(
      clients.map((running) => running.catch((error) => failures.push(`${error}`))),
    );
    counts.started += await read('started');
  }
  if (process.env.STRESS) console.log(protocol, `${ROUNDS} shutdowns`, counts);
  expect(failures).toEqual([]);
  expect(counts).toEqual({ sent: counts.sent, started: counts.sent, answered: counts.sent });
  expect(counts.sent).toBeGreaterThanOrEqual(stressSize(600, 100_000));
});
