// Middleware sets a request id and a user, and a logger reads them. Go: `context.WithValue`.
import { createServer } from 'node:http';
import { background, createKey, withCancel, withValue } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { fetch } from '@ctx/fetch';
import { type Handler, handle, serve } from '@ctx/http';
import { urlOf } from './loopback.ts';

const requestIdKey = createKey<string>('request id');
const userKey = createKey<{ name: string }>('user');
const sessions = new Map([['Bearer secret', { name: 'admin' }]]);

function log(message: string): void {
  const ctx = current() ?? background;
  const [id, user] = [ctx.value(requestIdKey), ctx.value(userKey)?.name];
  console.log(JSON.stringify({ id, user, message }));
}

function authenticated(next: Handler): Handler {
  return (parent, req, res) => {
    const user = sessions.get(req.headers.authorization ?? '');
    if (!user) return res.writeHead(401).end();
    const ctx = withValue(parent, userKey, user);
    return runWith(ctx, () => next(ctx, req, res));
  };
}

const orders = authenticated((_ctx, _req, res) => {
  log('listing orders');
  res.end();
});

using app = withCancel(background);
const server = createServer(handle(orders, { headers: { 'x-request-id': requestIdKey } }));
const served = serve(app, server, { host: '127.0.0.1' });

const headers = { 'x-request-id': 'r-42', authorization: 'Bearer secret' };
await fetch(app, await urlOf(server), { headers });
log('outside any request');
app.cancel();
await served;

// Output:
// {"id":"r-42","user":"admin","message":"listing orders"}
// {"message":"outside any request"}
