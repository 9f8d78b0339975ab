import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Server, Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { background, type Context, type CutMessage, withCancel } from '@ctx/core';
import { Agent } from 'undici';
import { onTestFinished } from 'vitest';
import { bind, type Client, createClient } from '../src/index.ts';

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

type RouteHandler = (
  req: IncomingMessage,
  res: ServerResponse,
  to: string,
  status: number,
) => unknown;

const routes: Record<string, RouteHandler> = {
  '/hang': (req) => req.resume(),
  '/drip': (_, res) => res.write('first'),
  '/flood': (_, res) => res.write(Buffer.alloc(4 * 2 ** 20)),
  '/redirect': (req, res, to, status) =>
    req.resume().on('end', () => res.writeHead(status || 307, { location: to }).end()),
  '/loop': (_, res) => res.writeHead(302, { location: '/loop' }).end('again'),
  '/status': (_, res, _to, status) =>
    res.writeHead(status, { 'set-cookie': ['a=1', 'b=2'] }).end('why'),
  '/gzip': (_, res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('packed')),
  '/torn': (_, res) => res.write('half', () => res.destroy()),
  '/reset': (req) => req.socket.destroy(),
  '/stall': () => {},
  '/echo': async (req, res) => {
    const body = (await buffer(req)).toString();
    res.end(JSON.stringify({ method: req.method, headers: req.headers, body }));
  },
};

/** A server with the routes above. Any other path responds with "ok". */
export async function startOrigin() {
  const seen: IncomingMessage[] = [];
  const server = createServer((req, res) => {
    seen.push(req);
    const { pathname, searchParams } = new URL(req.url as string, 'http://origin');
    const route = routes[`/${pathname.split('/')[1]}`] ?? (() => res.end('ok'));
    void route(req, res, searchParams.get('to') as string, Number(searchParams.get('status')));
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

const bound: [string, Send] = ['bind', (ctx, url, init) => bind(ctx)(url, init)];

/** The same with `bind`, which does not use undici and so runs beside one version only. */
export const allSenders = process.env.DRIVER === 'undici' ? [...senders, bound] : senders;

/** What is published on `ctx.cut` for the rest of the test. */
export function recordCuts(onCut?: () => void) {
  const cuts: string[] = [];
  const listener = (message: unknown) => {
    const { adapter, operation, phase, outcome } = message as CutMessage;
    cuts.push(`${adapter} ${operation}, ${phase}: ${outcome}`);
    onCut?.();
  };
  subscribe('ctx.cut', listener);
  onTestFinished(() => void unsubscribe('ctx.cut', listener));
  return cuts;
}
