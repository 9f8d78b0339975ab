import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { background, withCancel } from '@ctx/core';
import { fetch, request } from '@ctx/fetch';

export async function main(): Promise<boolean> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  let stopped = 0;
  for (const send of [fetch, request]) {
    const ctx = withCancel(background);
    const outcome = send(ctx, url).catch((error: unknown) => error);
    const [, res] = await once(server, 'request');
    ctx.cancel();
    await once(res, 'close');
    if ((await outcome) === ctx.err) stopped++;
  }
  server.close().closeAllConnections();
  return stopped === 2;
}
