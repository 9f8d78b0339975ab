// A connection that only listens sends nothing, so a dead network link looks just like a quiet
// channel, and `listen` would wait for ever. Regular pings tell the two apart.
import { background } from '@ctx/core';
import { ignore } from '@ctx/internals';
import type { ClientBase } from 'pg';
import { sendPing } from '../driver/query.ts';
import { Control } from '../statement/control.ts';
import type { RoundTrip } from '../statement/round-trip.ts';
import type { Lease } from './lease.ts';

class Ping extends Control {
  constructor() {
    super(background, ';');
    this.promise.catch(ignore);
  }

  protected override send(client: ClientBase, trip: RoundTrip): void {
    sendPing(client, trip.callback);
  }
}

/**
 * Pings the server every `interval` milliseconds until `lease` is released. If a ping has no response
 * by the time of the next, the connection is destroyed.
 */
export function startHeartbeat(lease: Lease, interval: number): void {
  let ping: Ping | undefined;
  let isReleased = false;
  const check = (): void => {
    if (isReleased) return;
    if (ping?.isPending) {
      return lease.connection?.discard(`the server did not answer a heartbeat in ${interval} ms`);
    }
    if (lease.isOpen) lease.submit((ping = new Ping()));
    timer.refresh();
  };
  // After this process stalls, timers run before sockets are read, and the response may be waiting
  // in the socket. `setImmediate` lets it be read first.
  const timer = setTimeout(() => setImmediate(check), interval).unref();
  lease.onReleased(() => {
    isReleased = true;
    clearTimeout(timer);
  });
}
