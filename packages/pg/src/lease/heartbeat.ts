import { background } from '@ctx/core';
import type { ClientBase } from 'pg';
import { sendPing } from '../driver/query.ts';
import { Control } from '../statement/control.ts';
import type { RoundTrip } from '../statement/round-trip.ts';
import type { Lease } from './lease.ts';

class Ping extends Control {
  constructor() {
    super(background, ';');
    this.promise.catch(() => {});
  }

  protected override send(client: ClientBase, trip: RoundTrip): void {
    sendPing(client, trip.reply);
  }
}

/**
 * Pings the server every `interval` milliseconds until `lease` is released, and destroys the
 * connection if a ping is still unanswered at the next. A link that has died says nothing by itself.
 */
export function keepChecking(lease: Lease, interval: number): void {
  let ping: Ping | undefined;
  let released = false;
  const check = (): void => {
    if (released) return;
    if (ping?.pending) {
      return lease.connection?.discard(`the server did not answer a heartbeat in ${interval} ms`);
    }
    if (lease.open) lease.submit((ping = new Ping()));
    timer.refresh();
  };
  // After a stall of this process, the answer may be waiting in the socket, which is read first.
  const timer = setTimeout(() => setImmediate(check), interval).unref();
  lease.onReleased(() => {
    released = true;
    clearTimeout(timer);
  });
}
