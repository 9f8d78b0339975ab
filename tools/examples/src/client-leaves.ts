// A server notices its client leaving, and stops the work. Go: `r.Context().Done()`.
import { createServer } from 'node:http';
import { sleep } from '@ctx/async';
import { background, onDone, withCancel } from '@ctx/core';
import { fetch } from '@ctx/fetch';
import { handle, serve } from '@ctx/http';
import { urlOf } from './loopback.ts';

using app = withCancel(background);
using client = withCancel(background);

const server = createServer(
  handle(async (ctx, _req, res) => {
    onDone(ctx, (err) => console.log('server:', (err.cause as Error).message));
    client.cancel(); // The client runs out of patience while the server works.
    await sleep(ctx, '1h');
    res.end('hello');
  }),
);
const served = serve(app, server, { host: '127.0.0.1' });

await fetch(client, await urlOf(server)).catch((error) => console.log('client:', error.message));
app.cancel();
await served;

// Output:
// client: context canceled
// server: client disconnected
