import http from 'node:http';
import http2 from 'node:http2';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { background, withCancel } from '@ctx/core';
import { handle, serve } from '@ctx/http';
import { seededRandom } from '@ctx/testing';

// Starts one server after another, and shuts each down under load at a random moment.
const [protocol, rounds] = [process.argv[2], Number(process.argv[3])];
const random = seededRandom();
for (let round = 0; round < rounds; round++) {
  const [ctx, stopAt] = [withCancel(background), 300 + Math.floor(random() * 400)];
  let started = 0;
  const listener = handle(async (_ctx, req, res) => {
    if (++started === stopAt) ctx.cancel();
    const body = await text(req);
    // A response that has begun has promised to keep its connection.
    if (random() < 0.3) res.write('');
    if (random() < 0.5) await sleep(random() * 4);
    res.end(body);
  });
  const server =
    protocol === 'HTTP/2' ? http2.createServer(listener as never) : http.createServer(listener);
  server.on('listening', () =>
    console.log(`round ${round} port ${(server.address() as AddressInfo).port};`),
  );
  await serve(ctx, server, { host: '127.0.0.1', grace: '1h' });
  console.log(`round ${round} started ${started};`);
}
