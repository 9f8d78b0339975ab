import { once } from 'node:events';
import { Server } from 'node:net';
import {
  background,
  type Context,
  type Duration,
  onDone,
  parseDuration,
  throwIfDone,
  withTimeout,
} from '@ctx/core';
import { OpenConnections } from './server/open-connections.ts';

export interface ServeOptions {
  /** Default: 0, a free port, which `server.address()` gives after the `listening` event. */
  port?: number | undefined;
  /** Default: every interface, as in `server.listen`. */
  host?: string | undefined;
  /** How long running requests may go on once the context has ended. Default: 10 seconds. */
  grace?: Duration | undefined;
}

/** How long an idle connection stays open, for a request that is already on its way. */
const LULL_MS = 50;
/** How long cancelled requests have to get their answers out. */
const LAST_WORDS_MS = 500;

/**
 * Listens until `ctx` ends, then stops accepting, lets running requests finish for `grace`, cancels
 * the rest, and resolves when every connection is closed. Rejects if the server cannot listen.
 * Takes a server from node:http, node:https or node:http2.
 *
 * @example
 * using ctx = withShutdown(background);
 * await serve(ctx, createServer(handle(handler)), { port: 8080, grace: '10s' });
 */
export async function serve(
  ctx: Context,
  server: Server,
  options: ServeOptions = {},
): Promise<void> {
  throwIfDone(ctx);
  if (!(server instanceof Server)) {
    throw new TypeError('expected a server such as createServer(app) from node:http');
  }
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('options must be an object such as { port: 8080 }');
  }
  if (server.listening) throw new Error('the server is already listening: let serve start it');
  const { port = 0, host } = options;
  const grace = parseDuration(options.grace ?? '10s');
  const connections = new OpenConnections(server);
  try {
    await once(server.listen({ port, host }), 'listening');
    await new Promise<void>((resolve) => {
      let state: 'open' | 'closed' = 'open';
      let stop: () => void = onDone(ctx, () => {
        if (state === 'open') stop = drain(server, connections, grace);
      });
      // Also when someone else closes the server.
      server.once('close', () => {
        state = 'closed';
        stop();
        resolve();
      });
    });
  } finally {
    connections.detach();
  }
}

/** Starts the shutdown. Returns a function that clears its timers. */
function drain(server: Server, connections: OpenConnections, grace: number): () => void {
  connections.warn();
  if (server.listening) stopAccepting(server);
  const stops = [
    after(LULL_MS, () => connections.closeIdle()),
    after(grace, () => connections.cancel()),
    after(Math.max(grace, 0) + LAST_WORDS_MS, () => connections.closeAll()),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

function after(ms: number, step: () => void): () => boolean {
  return onDone(withTimeout(background, ms), step);
}

/**
 * `server.close()`, without the `closeIdleConnections()` that it calls: Node counts a response as
 * idle once `end` was called, and would cut one that a slow client is still reading.
 */
function stopAccepting(server: Server): void {
  const name = 'closeIdleConnections';
  const own = Object.getOwnPropertyDescriptor(server, name);
  Object.defineProperty(server, name, { value() {}, configurable: true });
  try {
    server.close();
  } finally {
    if (own) Object.defineProperty(server, name, own);
    else Reflect.deleteProperty(server, name);
  }
}
