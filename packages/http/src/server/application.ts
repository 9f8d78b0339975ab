/**
 * Lets `serve` start and stop a plain server and a Fastify application alike. Closing only
 * Fastify's server would skip the application's hooks, and leaving it all to Fastify would skip our
 * drain.
 */
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { Server } from 'node:net';
import { ignore } from '@ctx/internals';
import { patch } from '../patch.ts';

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
  /** Closes the service, and calls `drain` at the point where its server is to close. */
  close(drain: () => Promise<void>): Promise<void>;
}

/** Fastify calls these as it closes, and they would drop requests that the drain waits for. */
const FORCE_CLOSE_METHODS = ['closeIdleConnections', 'closeAllConnections', 'closeHttp2Sessions'];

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
    listen: async (address) => target.listen(await toSingleAddress(address)),
    close: (drain) => closeApplication(target, drain),
  };
}

/**
 * Makes Fastify listen where Node would. Fastify reads a missing host as `localhost`, and for
 * `localhost` it starts a second server, whose connections `serve` could not see.
 */
async function toSingleAddress(address: Address): Promise<Address> {
  if ('path' in address) return address;
  const { port, host = '' } = address;
  return { port, host: host === 'localhost' ? (await lookup(host)).address : host };
}

/** Runs the application's own `close`, with `drain` in the place of its way of closing the server. */
async function closeApplication(app: Application, drain: () => Promise<void>): Promise<void> {
  let draining: Promise<void> | undefined;
  const close = (callback?: () => void): void => void (draining ??= drain()).then(callback);
  const restores = FORCE_CLOSE_METHODS.filter((name) => name in app.server).map((name) =>
    patch(app.server, name, ignore),
  );
  restores.push(patch(app.server, 'close', close));
  try {
    await app.close();
  } finally {
    await (draining ?? drain());
    for (const restore of restores) restore();
  }
}
