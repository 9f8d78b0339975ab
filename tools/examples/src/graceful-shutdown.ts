// SIGTERM stops new requests, and lets a running one finish.
// Go: `signal.NotifyContext` and `Server.Shutdown`.
import { createServer } from 'node:http';
import { sleep } from '@ctx/async';
import { background, done } from '@ctx/core';
import { withShutdown } from '@ctx/core/node';
import { fetch } from '@ctx/fetch';
import { handle, serve } from '@ctx/http';
import { urlOf } from './loopback.ts';

using app = withShutdown(background);

// `app` is not the requests' parent, or the signal would cancel them at once.
const server = createServer(
  handle(async (ctx, _req, res) => {
    process.kill(process.pid, 'SIGTERM'); // As a deployment would.
    await done(app);
    console.log('shutting down');
    await sleep(ctx, '20ms');
    res.end('finished all the same');
  }),
);
const served = serve(app, server, { host: '127.0.0.1', grace: '30s' });

console.log(await (await fetch(background, await urlOf(server))).text());
await served;
console.log('server closed');

// Output:
// shutting down
// finished all the same
// server closed
