import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { background, done, throwIfDone, withTimeout } from '@ctx/core';
import { withShutdown } from '@ctx/core/node';
import { handle, serve } from '@ctx/http';

const counts = { quick: 0, endless: 0, cancelled: 0 };
const server = createServer(
  handle(async (ctx, req, res) => {
    const kind = req.url === '/quick' ? 'quick' : 'endless';
    console.log(kind, ++counts[kind]);
    await done(withTimeout(ctx, kind === 'quick' ? 20 : '1h'));
    if (ctx.err) counts.cancelled++;
    throwIfDone(ctx);
    res.end('ok');
  }),
);
server.on('listening', () => console.log('port', (server.address() as AddressInfo).port));
await serve(withShutdown(background), server, { host: '127.0.0.1', grace: '2s' });
console.log(JSON.stringify(counts));
