import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Server, Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { background, type Context, withCancel } from '@ctx/core';
import { Agent } from 'undici';
import { onTestFinished } from 'vitest';
import { type Client, createClient } from '../src/index.ts';

/** Listens on loopback for the length of the test, and keeps track of the open sockets. */
export async function listen(server: Server) {
  const sockets = new Set<Socket>();
  const state = { sockets, accepted: 0, port: 0, url: '' };
  server.on('connection', (socket) => {
    state.accepted++;
    sockets.add(socket.on('error', () => {}).on('close', () => sockets.delete(socket)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  state.port = (server.address() as AddressInfo).port;
  state.url = `http://127.0.0.1:${state.port}`;
  return state;
}

const routes: Record<string, (req: IncomingMessage, res: ServerResponse, to: string) => unknown> = {
  '/hang': (req) => req.resume(),
  '/drip': (_, res) => res.write('first'),
  '/flood': (_, res) => res.write(Buffer.alloc(4 * 2 ** 20)),
  '/redirect': (req, res, to) =>
    req.resume().on('end', () => res.writeHead(307, { location: to }).end()),
  '/echo': async (req, res) => {
    const body = (await buffer(req)).toString();
    res.end(JSON.stringify({ method: req.method, headers: req.headers, body }));
  },
};

/** A server with the routes above. Any other path answers "ok". */
export async function startOrigin() {
  const seen: IncomingMessage[] = [];
  const server = createServer((req, res) => {
    seen.push(req);
    const { pathname, searchParams } = new URL(req.url as string, 'http://origin');
    const route = routes[pathname] ?? (() => res.end('ok'));
    void route(req, res, searchParams.get('to') as string);
  });
  return Object.assign(await listen(server), { seen, paths: () => seen.map((req) => req.url) });
}

export function agent(options?: Agent.Options) {
  const dispatcher = new Agent(options);
  onTestFinished(() => dispatcher.destroy());
  return dispatcher;
}

export function cancellable(parent: Context = background) {
  const ctx = withCancel(parent);
  onTestFinished(() => ctx.cancel());
  return ctx;
}

type Send = (
  ctx: Context,
  url: string,
  options?: object,
  client?: Client,
) => Promise<{ status: number; text(): Promise<string> }>;

const plain = createClient();

/** Both functions, behind one shape. */
export const senders: [string, Send][] = [
  ['fetch', (ctx, url, init, client = plain) => client.fetch(ctx, url, init)],
  [
    'request',
    async (ctx, url, options, client = plain) => {
      const { statusCode, body } = await client.request(ctx, url, options);
      return { status: statusCode, text: () => body.text() };
    },
  ],
];
