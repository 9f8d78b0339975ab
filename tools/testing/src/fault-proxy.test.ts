import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, startFaultProxy } from './index.ts';

async function echoThroughProxy() {
  const server = createServer((socket) => socket.on('error', () => {}).pipe(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const proxy = await startFaultProxy(server.address().port);
  onTestFinished(async () => {
    await proxy.stop();
    server.close();
  });
  return { proxy, client: connect(proxy.port, '127.0.0.1') };
}

test('a delayed chunk keeps its place, and a swallowed one never arrives', async () => {
  const { proxy, client } = await echoThroughProxy();
  const fates = { a: 30, b: 'swallow' };
  const seen = [];
  proxy.rule = (chunk, to) => {
    if (to === 'client') return 'pass';
    seen.push(String(chunk));
    return fates[chunk] ?? 'pass';
  };
  for (const letter of 'abc') {
    client.write(letter);
    await eventually(() => expect(seen).toContain(letter));
  }
  expect((await client.end().toArray()).join('')).toBe('ac');
  await eventually(() => expect(proxy.links.size).toBe(0));
});

test('a cut closes the connection without passing the chunk', async () => {
  const { proxy, client } = await echoThroughProxy();
  proxy.rule = () => 'cut';
  client.write('lost');
  expect(await client.toArray()).toEqual([]);
  expect(proxy.links.size).toBe(0);
});
