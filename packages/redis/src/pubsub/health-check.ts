// Prevents a subscription from waiting for ever on a dead connection. A subscriber only reads, so
// it would never notice that its connection is half open, or that the client has moved to another
// server.
import { setTimeoutAfterIo } from '@ctx/internals';
import type { Connection } from '../connections/connection.ts';
import { serverId } from '../connections/server-info.ts';
import { LIVENESS_TIMEOUT_MS } from '../connections/timeouts.ts';
import { type Client, isCluster } from '../driver/ioredis.ts';

const MAX_PING_INTERVAL_MS = 30_000;

/**
 * Checks `connection` from now on, and closes it if a check fails. Call this before subscribing,
 * while the connection may still send INFO.
 */
export function startHealthCheck(client: Client, connection: Connection): void {
  const ping = (limit: number): void => {
    const timeout = setTimeoutAfterIo(limit, () => connection.destroy());
    const stop = (): void => timeout.clear();
    // An error reply proves the connection as well as PONG does.
    connection.send('ping').then(stop, stop);
  };
  const interval = Math.min(connection.replyTimeout, MAX_PING_INTERVAL_MS);
  const timer = setInterval(ping, interval, interval).unref();
  void connection.closed.then(() => clearInterval(timer));

  const ownServer = isCluster(client) ? undefined : serverId(connection.redis);
  connection.onClientReconnect = () => {
    ping(Math.min(interval, LIVENESS_TIMEOUT_MS));
    // A different server is normal in a Cluster, and under Sentinel, which spreads the readers of
    // replicas over several servers.
    if (isCluster(client) || client.options.sentinels) return;
    void Promise.all([ownServer, serverId(client)]).then(([own, other]) => {
      if (own && other && own !== other) connection.destroy();
    });
  };
}
