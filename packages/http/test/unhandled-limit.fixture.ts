// Leaves a rejection with a responseTimeout's error unhandled, and says so if it survives.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { done } from '@ctx/core';
import { ignoreUnhandledCancellations } from '@ctx/core/node';
import { handle } from '@ctx/http';

ignoreUnhandledCancellations({ only: 'requests' });
const listener = handle((ctx) => void done(ctx).then((err) => Promise.reject(err)), {
  responseTimeout: 5,
});
const server = createServer(listener).listen(0, '127.0.0.1');
await once(server, 'listening');
const { status } = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
console.log(`status ${status}, still alive`);
server.close();
