import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { background, done, withCancel } from '@ctx/core';
import { handle, serve } from '@ctx/http';

export async function main(): Promise<boolean> {
  const ctx = withCancel(background);
  const endings: Promise<unknown>[] = [];
  const server = createServer(handle((ctx) => endings.push(done(ctx))));
  const served = serve(ctx, server, { port: 0, host: '127.0.0.1' });
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const response = await fetch(`http://127.0.0.1:${port}`, { headers: { 'grpc-timeout': '20m' } });
  await response.text();

  // On Node 20, pipelined responses that wait their turn never emit `close`.
  const socket = connect(port, '127.0.0.1');
  socket.write('GET /pipelined HTTP/1.1\r\nHost: test\r\n\r\n'.repeat(3));
  const before = endings.length;
  while (endings.length < before + 3) await once(server, 'request');
  socket.destroy();
  await Promise.all(endings);

  ctx.cancel();
  await served;
  return response.status === 504;
}
