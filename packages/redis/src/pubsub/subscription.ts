import { type Context, onDone } from '@ctx/core';
import { type CutReporter, captureAsyncContext } from '@ctx/internals';
import type { Connection } from '../connections/connection.ts';
import type { SideConnections } from '../connections/side-connections.ts';
import { connectionClosed } from '../driver/errors.ts';
import type { Subscription } from '../types.ts';
import { MessageBuffer } from './message-buffer.ts';
import type { SubscriptionSettings } from './options.ts';
import { Subscriber, type SubscriptionKind, type TopicListener } from './subscriber.ts';

const subscribers = new WeakMap<SideConnections, Subscriber>();

interface SubscriptionRequest {
  readonly kind: SubscriptionKind;
  readonly names: ReadonlySet<string>;
  readonly settings: SubscriptionSettings;
  /** Rejects if the subscription must not begin on the connection that has confirmed it. */
  readonly approve: (connection: Connection) => Promise<void>;
  readonly reporter: CutReporter;
}

/**
 * Resolves once the server has confirmed every name.
 *
 *   subscribing ── every name is confirmed, and `approve` resolves ──▶ listening
 *        └──▶ closed ◀── the loop or the context ends, or a failure ──────┘
 *
 * A lost connection does not change the state. It makes the names unconfirmed again, and the
 * `onGap` callbacks run when all are confirmed once more.
 */
export function openSubscription(
  ctx: Context,
  side: SideConnections,
  { kind, names, settings, approve, reporter }: SubscriptionRequest,
): Promise<Subscription<string | Buffer>> {
  const subscriber = subscribers.get(side) ?? new Subscriber(side);
  subscribers.set(side, subscriber);
  const gapCallbacks = new Set<() => void>();
  let unconfirmed = new Set(names);
  let state: 'subscribing' | 'listening' | 'closed' = 'subscribing';

  return new Promise((resolve, reject) => {
    const abortIfEnded = (): void => {
      const { err } = ctx;
      if (!err) return;
      if (state === 'listening') reporter.reportIfCut('listening', 'stopped');
      reject(err);
      buffer.abort(err);
    };
    const buffer = new MessageBuffer(settings, {
      // The loop's own body may have cancelled the context, and `onDone` would tell us only later.
      onRead: abortIfEnded,
      onClose() {
        state = 'closed';
        for (const stop of stops) stop();
        for (const name of names) subscriber.removeListener(kind, name, listener);
        // No confirmation will come now, so a caller that still waits gets the subscription as it
        // is. If the buffer has overflowed meanwhile, the loop reports that.
        resolve(subscription);
      },
    });
    const subscription = Object.assign(buffer, {
      onGap(callback: () => void): () => void {
        if (typeof callback !== 'function') throw new TypeError('expected a function to call');
        const caller = captureAsyncContext();
        // With `nextTick`, what a callback throws is uncaught, and does not stop the others.
        const notify = (): void => caller.runInAsyncScope(() => process.nextTick(callback));
        gapCallbacks.add(notify);
        return () => void gapCallbacks.delete(notify);
      },
    });
    const fail = (error: unknown): void => {
      reject(error);
      buffer.fail(error);
    };
    const listener: TopicListener = {
      onMessage: (message) => buffer.push(message),
      onConfirmed(name, connection) {
        if (!unconfirmed.delete(name) || unconfirmed.size > 0) return;
        if (state === 'listening') for (const notify of gapCallbacks) notify();
        if (state !== 'subscribing') return;
        approve(connection).then(
          () => {
            if (state === 'subscribing') state = 'listening';
            resolve(subscription);
          },
          (error: unknown) => state === 'subscribing' && fail(error),
        );
      },
      onDisconnected() {
        if (unconfirmed.size < names.size) unconfirmed = new Set(names);
      },
      onRejected: fail,
      onUnreachable: (error) => state === 'subscribing' && fail(error),
    };
    const stops = [
      onDone(side.lifetime, () => fail(connectionClosed())),
      onDone(ctx, abortIfEnded),
    ];
    for (const name of names) subscriber.addListener(kind, name, listener);
  });
}
