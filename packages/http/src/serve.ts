import type { Server } from 'node:net';
import {
  background,
  type Context,
  type Duration,
  done,
  onDone,
  parseDuration,
  throwIfDone,
  withCancel,
  withTimeout,
} from '@ctx/core';
import { ignore } from '@ctx/internals';
import { warnUnknownOptions } from './request/warnings.ts';
import { type Address, type Application, serviceOf } from './server/application.ts';
import { OpenConnections } from './server/open-connections.ts';
import { Shutdown } from './server/shutdown.ts';

export interface ServeOptions {
  /** Default: 0, a free port, which `server.address()` gives after the `listening` event. */
  port?: number | undefined;
  /** Default: every interface, as in `server.listen`. */
  host?: string | undefined;
  /** A Unix socket or Windows pipe to listen on, in place of `port` and `host`. */
  path?: string | undefined;
  /**
   * How long to go on accepting once the context has ended, while a load balancer catches up. Each
   * response then tells its client not to reuse the connection. Default: 0.
   */
  delay?: Duration | undefined;
  /** How long running requests may go on after that. Default: 10 seconds. */
  grace?: Duration | undefined;
  /**
   * Called once, when `delay` is over. Close event streams and WebSockets here, or they wait out
   * `grace` and are reset. The shutdown does not wait for it, and logs its error if it fails.
   */
  onDrain?: (() => unknown) | undefined;
}

const OPTION_NAMES = [
  'port',
  'host',
  'path',
  'delay',
  'grace',
  'onDrain',
] satisfies (keyof ServeOptions)[];

interface ServeSettings {
  readonly address: Address;
  readonly delay: number;
  readonly grace: number;
  readonly onDrain: () => unknown;
}

/**
 * Listens until `ctx` ends, then stops accepting, lets running requests finish for `grace`, cancels
 * the rest, and resolves when every connection is closed. Rejects if the server cannot listen.
 * Takes a server from node:http, node:https or node:http2, or a Fastify application. Fastify's
 * `preClose` hooks run before the last request has finished, and its `onClose` hooks after.
 *
 * @example
 * using ctx = withShutdown(background);
 * await serve(ctx, createServer(handle(handler)), { port: 8080, grace: '10s' });
 */
export async function serve(
  ctx: Context,
  server: Server | Application,
  options: ServeOptions = {},
): Promise<void> {
  throwIfDone(ctx);
  const service = serviceOf(server);
  const { address, delay, grace, onDrain } = readOptions(options);
  if (service.server.listening) {
    throw new Error('the server is already listening: let serve start it');
  }
  const connections = new OpenConnections(service.server);
  const running = withCancel(background);
  // `running` ends when the server closes, even if someone else closes it.
  const onClose = (): void => running.cancel();
  service.server.on('close', onClose);
  try {
    await service.listen(address);
    await firstToEnd(ctx, running);
    if (delay > 0) connections.endKeepAlive();
    await done(withTimeout(running, delay));
    if (running.err) return;
    const shutdown = new Shutdown(service.server, connections, running, grace);
    void callOnDrain(onDrain);
    await service.close(() => shutdown.drain());
  } finally {
    service.server.off('close', onClose);
    connections.detach();
  }
}

function readOptions(options: ServeOptions): ServeSettings {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('options must be an object such as { port: 8080 }');
  }
  warnUnknownOptions(options, OPTION_NAMES);
  const { onDrain = ignore } = options;
  const [delay, grace] = [parseDuration(options.delay ?? 0), parseDuration(options.grace ?? '10s')];
  if (delay === Infinity) throw new RangeError('delay must be finite, or the server never stops');
  if (typeof onDrain !== 'function') {
    throw new TypeError('onDrain must be a function such as () => closeWebSockets()');
  }
  return { address: readAddress(options), delay, grace, onDrain };
}

function readAddress({ port, host, path }: ServeOptions): Address {
  if (path === undefined) return { port: port ?? 0, host };
  if (typeof path !== 'string' || path === '') {
    throw new TypeError('path must be a string such as "/run/app.sock"');
  }
  if (port !== undefined || host !== undefined) {
    throw new TypeError('give either path, or port and host');
  }
  return { path };
}

/** A failure here must not end the process, which still has requests to finish. */
async function callOnDrain(onDrain: () => unknown): Promise<void> {
  try {
    await onDrain();
  } catch (error) {
    console.error(error);
  }
}

async function firstToEnd(ctx: Context, running: Context): Promise<void> {
  const either = withCancel(running);
  const stop = onDone(ctx, () => either.cancel());
  await done(either);
  stop();
}
