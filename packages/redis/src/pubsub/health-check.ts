import type { Connection } from '../connections/connection.ts';
import { serverId } from '../connections/server-info.ts';
import { LIVENESS_TIMEOUT_MS } from '../connections/timeouts.ts';
import { type Client, isCluster } from '../driver/ioredis.ts';
import { afterLastRead } from '../support/waiting.ts';

const MAX_PING_INTERVAL_MS = 30_000;

/**
 * Closes a subscriber's connection when it is half open, or leads to a server that the client has
 * left. A subscriber only reads, so it would never find out by itself. Call before subscribing.
 */
export function startHealthCheck(client: Client, connection: Connection): void {
  const ping = (limit: number): void => {
    const stop = afterLastRead(limit, () => connection.destroy());
    // A refusal is an answer too.
    connection.send('ping').then(stop, stop);
  };
  const interval = Math.min(connection.replyTimeout, MAX_PING_INTERVAL_MS);
  const timer = setInterval(ping, interval, interval).unref();
  void connection.closed.then(() => clearInterval(timer));

  const ownServer = isCluster(client) ? undefined : serverId(connection.redis);
  connection.onClientReconnect = () => {
    ping(Math.min(interval, LIVENESS_TIMEOUT_MS));
    // Sentinel spreads the readers of replicas over several servers.
    if (isCluster(client) || client.options.sentinels) return;
    void Promise.all([ownServer, serverId(client)]).then(([own, other]) => {
      if (own && other && own !== other) connection.destroy();
    });
  };
}
