import { type CancelContext, onDone, throwIfDone, withCancel } from '@ctx/core';
import type { Connection } from '../connections/connection.ts';
import type { SideConnections } from '../connections/side-connections.ts';
import { targetFor } from '../connections/target.ts';
import { ignore, isReplyError } from '../driver/errors.ts';
import { isCluster } from '../driver/ioredis.ts';
import { pause } from '../support/waiting.ts';
import type { Message } from '../types.ts';

export type Kind = 'subscribe' | 'psubscribe';

/** One subscription, as the shared connection sees it. */
export interface Listener {
  deliver(message: Message): void;
  /** The server has confirmed this channel or pattern. */
  confirm(name: string): void;
  /** The server has refused it. */
  refuse(error: unknown): void;
  /** There is no connection, though attempts go on. */
  unreachable(error: unknown): void;
}

interface Topic {
  readonly listeners: Set<Listener>;
  state: 'requested' | 'confirmed';
}

const PATIENT_ATTEMPTS = 5;

/**
 * The one connection that serves all subscriptions of a client.
 *
 * Invariant: it is subscribed to, or has asked for, exactly the topics that have listeners, and it
 * exists only while there are any.
 */
export class Subscriber {
  readonly #side: SideConnections;
  readonly #topics = { subscribe: new Map<string, Topic>(), psubscribe: new Map<string, Topic>() };
  #session: CancelContext | undefined;
  #connection: Connection | undefined;

  constructor(side: SideConnections) {
    this.#side = side;
  }

  join(kind: Kind, name: string, listener: Listener): void {
    let topic = this.#topics[kind].get(name);
    if (!topic) {
      topic = { listeners: new Set(), state: 'requested' };
      this.#topics[kind].set(name, topic);
      this.#request(kind, name, topic);
    }
    topic.listeners.add(listener);
    if (topic.state === 'confirmed') listener.confirm(name);
    if (this.#session) return;
    this.#session = withCancel(this.#side.lifetime);
    // It rejects when the session ends.
    this.#stayConnected(this.#session).catch(ignore);
  }

  leave(kind: Kind, name: string, listener: Listener): void {
    const { subscribe: channels, psubscribe: patterns } = this.#topics;
    const listeners = this.#topics[kind].get(name)?.listeners;
    if (!listeners?.delete(listener) || listeners.size > 0) return;
    this.#topics[kind].delete(name);
    if (channels.size + patterns.size > 0) {
      this.#connection?.redis[kind === 'subscribe' ? 'unsubscribe' : 'punsubscribe'](name).catch(
        ignore,
      );
    } else {
      this.#session?.cancel();
      this.#session = this.#connection = undefined;
    }
  }

  async #stayConnected(session: CancelContext): Promise<never> {
    const side = this.#side;
    const { client } = side;
    for (let failures = 0; ; await pause(session, Math.min(50 * 2 ** failures, 1000))) {
      // Not by queueing a command on the client, which would make its `quit()` wait.
      if (client.status !== 'ready') continue;
      try {
        await this.#serve(session, side.open(targetFor(client, null)));
        failures = 0;
      } catch (error) {
        throwIfDone(session);
        if (isCluster(client) && client.status === 'ready') client.refreshSlotsCache();
        if (++failures < PATIENT_ATTEMPTS) continue;
        for (const [, , { listeners }] of this.#all()) {
          for (const listener of listeners) listener.unreachable(error);
        }
      }
    }
  }

  /** Resolves when the connection is lost. */
  async #serve(session: CancelContext, connection: Connection): Promise<void> {
    const stop = onDone(session, () => connection.destroy());
    await connection.opened.catch((error: unknown) => {
      stop();
      throw error;
    });
    throwIfDone(session);
    const deliver = (topic: Topic | undefined, message: Message): void => {
      if (this.#connection === connection)
        for (const listener of topic?.listeners ?? []) listener.deliver(message);
    };
    connection.redis.on('message', (channel: string, message: string) => {
      deliver(this.#topics.subscribe.get(channel), { channel, message });
    });
    connection.redis.on('pmessage', (pattern: string, channel: string, message: string) => {
      deliver(this.#topics.psubscribe.get(pattern), { channel, message, pattern });
    });
    this.#connection = connection;
    for (const [kind, name, topic] of this.#all()) this.#request(kind, name, topic);
    await connection.closed;
    stop();
    throwIfDone(session);
    this.#connection = undefined;
    for (const [, , topic] of this.#all()) topic.state = 'requested';
  }

  #request(kind: Kind, name: string, topic: Topic): void {
    this.#connection?.redis[kind](name).then(
      () => {
        topic.state = 'confirmed';
        for (const listener of topic.listeners) listener.confirm(name);
      },
      (error: unknown) => {
        // After any other error the next connection asks again.
        if (isReplyError(error)) for (const listener of topic.listeners) listener.refuse(error);
      },
    );
  }

  *#all(): Generator<[Kind, string, Topic]> {
    for (const kind of ['subscribe', 'psubscribe'] as const) {
      for (const [name, topic] of this.#topics[kind]) yield [kind, name, topic];
    }
  }
}
