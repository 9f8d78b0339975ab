import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { background, withCancel } from '@ctx/core';
import { serve } from '@ctx/http';

const GRACE = '5s';

/** A running HTTP server. Disposing it lets its requests finish, for five seconds at most. */
export interface Listening extends AsyncDisposable {
  readonly url: string;
}

export async function listen(
  listener: RequestListener,
  host: string,
  port: number,
): Promise<Listening> {
  // Not a child of the shutdown context: backends have to outlive the searches that are draining.
  const ctx = withCancel(background);
  const server = createServer(listener);
  const served = serve(ctx, server, { host, port, grace: GRACE });
  try {
    await Promise.race([once(server, 'listening'), served]);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') {
      throw new Error(`cannot listen on ${host}:${port}`, { cause });
    }
    throw new Error(`port ${port} is in use on ${host}; set PORT to another`);
  }
  const address = server.address() as AddressInfo;
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${address.port}`,
    [Symbol.asyncDispose]() {
      ctx.cancel('shutting down');
      return served;
    },
  };
}
