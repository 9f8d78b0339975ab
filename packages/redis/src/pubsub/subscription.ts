import { type Context, onDone, reportCut } from '@ctx/core';
import { captureAsyncContext } from '@ctx/internals';
import type { Connection } from '../connections/connection.ts';
import type { SideConnections } from '../connections/side-connections.ts';
import { connectionClosed } from '../driver/errors.ts';
import type { Subscription } from '../types.ts';
import { MessageBuffer } from './message-buffer.ts';
import type { SubscriptionSettings } from './options.ts';
import { type SubscriptionKind, type TopicListener, Subscriber } from './subscriber.ts';

const subscribers = new WeakMap<SideConnections, Subscriber>();

interface Request {
  readonly kind: SubscriptionKind;
  readonly names: ReadonlySet<string>;
  readonly settings: SubscriptionSettings;
  /** Rejects if the subscription must not begin on the connection that has confirmed it. */
  readonly approve: (connection: Connection) => Promise<void>;
  readonly startedAt: number;
}

/** Resolves once the server has confirmed every name. */
export function openSubscription(
  ctx: Context,
  side: SideConnections,
  { kind, names, settings, approve, startedAt }: Request,
): Promise<Subscription<string | Buffer>> {
  const subscriber = subscribers.get(side) ?? new Subscriber(side);
  subscribers.set(side, subscriber);
  const gapCallbacks = new Set<() => void>();
  let unconfirmed = new Set(names);
  let state: 'subscribing' | 'listening' | 'closed' = 'subscribing';

  return new Promise((resolve, reject) => {
    const cutIfEnded = (): void => {
      const { err } = ctx;
      if (!err) return;
      if (state === 'listening') {
        const cut = { operation: kind, phase: 'listening', outcome: 'stopped', startedAt } as const;
        reportCut(ctx, { adapter: 'redis', ...cut });
      }
      reject(err);
      buffer.abort(err);
    };
    // The loop's own body may have cancelled it, so the context is read before each message.
    const buffer = new MessageBuffer(settings, cutIfEnded, () => {
      state = 'closed';
      for (const stop of stops) stop();
      for (const name of names) subscriber.leave(kind, name, listener);
      // Too late to be confirmed. If its buffer overflowed meanwhile, the loop reports that.
      resolve(subscription);
    });
    const subscription = Object.assign(buffer, {
      onGap(callback: () => void): () => void {
        if (typeof callback !== 'function') throw new TypeError('expected a function to call');
        const caller = captureAsyncContext();
        // What it throws is uncaught, and does not stop the others.
        const notify = (): void => caller.runInAsyncScope(() => process.nextTick(callback));
        gapCallbacks.add(notify);
        return () => void gapCallbacks.delete(notify);
      },
    });
    const refuse = (error: unknown): void => {
      reject(error);
      buffer.fail(error);
    };
    const listener: TopicListener = {
      deliver: (message) => buffer.deliver(message),
      confirm(name, connection) {
        if (!unconfirmed.delete(name) || unconfirmed.size > 0) return;
        if (state === 'listening') for (const notify of gapCallbacks) notify();
        if (state !== 'subscribing') return;
        approve(connection).then(
          () => {
            if (state === 'subscribing') state = 'listening';
            resolve(subscription);
          },
          (error: unknown) => state === 'subscribing' && refuse(error),
        );
      },
      interrupt() {
        if (unconfirmed.size < names.size) unconfirmed = new Set(names);
      },
      refuse,
      unreachable: (error) => state === 'subscribing' && refuse(error),
    };
    const stops = [
      onDone(side.lifetime, () => refuse(connectionClosed())),
      onDone(ctx, cutIfEnded),
    ];
    for (const name of names) subscriber.join(kind, name, listener);
  });
}
