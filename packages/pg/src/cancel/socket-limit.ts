import { captureAsyncContext, List } from '@ctx/internals';

/** Postgres starts a process for each cancel socket, as it does for any connection. */
export const MOST_SOCKETS = 16;

interface Server {
  open: number;
  readonly waiting: List<() => void>;
}

const servers = new Map<string, Server>();

/**
 * Calls `open` when a cancel socket to `address` may be opened: at once, or in its turn. Call the
 * returned function once, when the socket has closed or is not needed after all.
 */
export function whenSocketAllowed(address: string, open: () => void): () => void {
  const server = servers.get(address) ?? { open: 0, waiting: new List() };
  servers.set(address, server);
  const free = (): void => {
    const next = server.waiting.shift();
    if (next) next();
    else if (--server.open === 0) servers.delete(address);
  };
  if (server.open < MOST_SOCKETS) {
    server.open++;
    open();
    return free;
  }
  const caller = captureAsyncContext();
  const entry = server.waiting.push(() => caller.runInAsyncScope(open));
  return () => {
    if (!server.waiting.remove(entry)) free();
  };
}
