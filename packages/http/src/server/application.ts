import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { Server } from 'node:net';
import { shadow } from '../patch.ts';

export type Address = { port: number; host?: string } | { path: string };

/** An application that has hooks around its server's start and end, as Fastify's has. */
export interface Application {
  readonly server: Server;
  listen(address: { port?: number; host?: string; path?: string }): PromiseLike<unknown>;
  close(): PromiseLike<unknown>;
}

/** How to start and stop what `serve` was given. */
export interface Service {
  readonly server: Server;
  listen(address: Address): Promise<unknown>;
  /** Calls `drain` where the server is to close. */
  close(drain: () => Promise<void>): Promise<void>;
}

const CLOSERS = ['closeIdleConnections', 'closeAllConnections', 'closeHttp2Sessions'];

export function serviceOf(target: Server | Application): Service {
  if (target instanceof Server) {
    return {
      server: target,
      listen: (address) => once(target.listen(address), 'listening'),
      close: (drain) => drain(),
    };
  }
  const hasHooks = typeof target?.listen === 'function' && typeof target.close === 'function';
  if (!hasHooks || !(target.server instanceof Server)) {
    throw new TypeError('expected a server such as createServer(app) from node:http');
  }
  return {
    server: target.server,
    listen: async (address) => target.listen(await asNodeReadsIt(address)),
    close: (drain) => closeApplication(target, drain),
  };
}

/** Fastify takes no host for `localhost`, and for that it starts a second server, out of our sight. */
async function asNodeReadsIt(address: Address): Promise<Address> {
  if ('path' in address) return address;
  const { port, host = '' } = address;
  return { port, host: host === 'localhost' ? (await lookup(host)).address : host };
}

/** Runs the application's own `close`, with `drain` in the place of its way of closing the server. */
async function closeApplication(app: Application, drain: () => Promise<void>): Promise<void> {
  let draining: Promise<void> | undefined;
  const close = (callback?: () => void): void => void (draining ??= drain()).then(callback);
  const restores = CLOSERS.filter((name) => name in app.server).map((name) =>
    shadow(app.server, name),
  );
  restores.push(shadow(app.server, 'close', close));
  try {
    await app.close();
  } finally {
    await (draining ?? drain());
    for (const restore of restores) restore();
  }
}
