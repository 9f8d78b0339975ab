// Kubernetes sends SIGTERM while it is still routing to the pod. So the server fails its readiness
// probe and serves on for `delay`. Then it closes its event streams and WebSockets politely.
// Keep `terminationGracePeriodSeconds` (30 by default) above `delay` and `grace` together.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { background, done, onDone, withCancel } from '@ctx/core';
import { withShutdown } from '@ctx/core/node';
import { fetch } from '@ctx/fetch';
import { handle, serve } from '@ctx/http';
import { WebSocket, WebSocketServer } from 'ws';
import { urlOf } from './loopback.ts';

using app = withShutdown(background); // Ends at SIGTERM.
using streams = withCancel(background); // Ends after the delay. A latecomer is closed at once.

const server = createServer(
  handle(
    (ctx, req, res) => {
      if (req.url === '/ready') res.writeHead(app.err ? 503 : 200).end();
      else if (req.url === '/events') {
        res.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
        const stop = onDone(streams, () => res.end('data: reconnect\n\n'));
        onDone(ctx, stop); // The client may disconnect first.
      } else res.end('hello');
    },
    { responseTimeout: '10s' },
  ),
);
new WebSocketServer({ server }).on('connection', (socket) => {
  const stop = onDone(streams, () => socket.close(1001, 'going away'));
  socket.on('close', stop).on('error', console.error);
});

const served = serve(app, server, {
  host: '127.0.0.1', // In a pod, leave this out and give a `port`.
  delay: '2s', // In a pod, 5 to 10 seconds.
  grace: '15s',
  onDrain: () => streams.cancel(),
});

// The rest plays Kubernetes and the clients.
const url = await urlOf(server);
const get = (path: string) => fetch(background, url + path);
const events = await get('/events');
const socket = new WebSocket(url);
await once(socket, 'open');
const closed = once(socket, 'close');
console.log('ready:', (await get('/ready')).status);

process.kill(process.pid, 'SIGTERM');
await done(app);
console.log('ready:', (await get('/ready')).status);
const late = await get('/');
console.log('late request:', await late.text(), '- connection:', late.headers.get('connection'));
console.log('event stream:', (await events.text()).trim());
console.log('WebSocket:', (await closed).join(' '));
await served;
console.log('server closed');

// Output:
// ready: 200
// ready: 503
// late request: hello - connection: close
// event stream: data: reconnect
// WebSocket: 1001 going away
// server closed
