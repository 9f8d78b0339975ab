import { type CancelContext, onDone, throwIfDone, withCancel } from '@ctx/core';
import { ignore } from '@ctx/internals';
import type { Connection } from '../connections/connection.ts';
import { OtherUserError } from '../connections/login.ts';
import type { SideConnections } from '../connections/side-connections.ts';
import { targetFor } from '../connections/target.ts';
import { isReplyError } from '../driver/errors.ts';
import { isCluster, selectedDb } from '../driver/ioredis.ts';
import { runDetached } from '../support/detached.ts';
import { sleep } from '../support/waiting.ts';
import type { Message } from '../types.ts';
import { startHealthCheck } from './health-check.ts';

export type SubscriptionKind = 'subscribe' | 'psubscribe';

/** The events that the shared connection sends to one subscription. */
export interface TopicListener {
  onMessage(message: Message<Buffer>): void;
  /** The server has confirmed this channel or pattern. */
  onConfirmed(name: string, connection: Connection): void;
  /** The connection is lost, and so are messages until each name is confirmed again. */
  onDisconnected(): void;
  /** The server has replied to the subscribe command with an error. */
  onRejected(error: unknown): void;
  /** There is no connection, though attempts go on. */
  onUnreachable(error: unknown): void;
}

/** A channel or pattern that at least one subscription listens to. */
interface Topic {
  readonly listeners: Set<TopicListener>;
  state: 'requested' | 'confirmed';
}

/** Listeners are told that the server is unreachable after this many failures in a row. */
const FAILURES_BEFORE_REPORTING = 5;

const reconnectDelay = (failures: number): number => Math.min(50 * 2 ** failures, 1000);

/**
 * Keeps the one connection that serves all subscriptions of a client, and subscribes again when it
 * is lost. The connection is subscribed to, or has asked for, exactly the topics that have
 * listeners. It exists only while there are any.
 */
export class Subscriber {
  readonly #side: SideConnections;
  readonly #topics = { subscribe: new Map<string, Topic>(), psubscribe: new Map<string, Topic>() };
  /** Runs the reconnect loop, from the first listener until the last is removed. */
  #session: CancelContext | undefined;
  #connection: Connection | undefined;

  constructor(side: SideConnections) {
    this.#side = side;
  }

  addListener(kind: SubscriptionKind, name: string, listener: TopicListener): void {
    // If the client's options now name another user, a new subscription must not get the rights of
    // the old one.
    const { redis, target } = this.#connection ?? {};
    if (redis?.options.username !== target?.template.options.username) this.#disconnect();
    let topic = this.#topics[kind].get(name);
    if (!topic) {
      topic = { listeners: new Set(), state: 'requested' };
      this.#topics[kind].set(name, topic);
      this.#request(kind, name, topic);
    }
    topic.listeners.add(listener);
    if (topic.state === 'confirmed') listener.onConfirmed(name, this.#connection as Connection);
    if (this.#session) return;
    const session = withCancel(this.#side.lifetime);
    this.#session = session;
    // The loop ends by rejecting, when the session is cancelled.
    runDetached(() => this.#stayConnected(session)).catch(ignore);
  }

  removeListener(kind: SubscriptionKind, name: string, listener: TopicListener): void {
    const { subscribe: channels, psubscribe: patterns } = this.#topics;
    const listeners = this.#topics[kind].get(name)?.listeners;
    if (!listeners?.delete(listener) || listeners.size > 0) return;
    this.#topics[kind].delete(name);
    if (channels.size + patterns.size > 0) {
      this.#connection
        ?.send(kind === 'subscribe' ? 'unsubscribe' : 'punsubscribe', name)
        .catch(ignore);
    } else {
      this.#session?.cancel();
      this.#session = this.#connection = undefined;
    }
  }

  async #stayConnected(session: CancelContext): Promise<never> {
    const side = this.#side;
    const { client } = side;
    for (let failures = 0; ; await sleep(session, reconnectDelay(failures))) {
      // We poll the status, because a command queued on the client would make its `quit()` wait.
      if (client.status !== 'ready') continue;
      try {
        await this.#serve(session, side.open(targetFor(client, null, selectedDb(client))));
        failures = 0;
      } catch (error) {
        throwIfDone(session);
        if (isCluster(client) && client.status === 'ready') client.refreshSlotsCache();
        if (++failures < FAILURES_BEFORE_REPORTING && !(error instanceof OtherUserError)) continue;
        for (const [, , { listeners }] of this.#allTopics()) {
          for (const listener of listeners) listener.onUnreachable(error);
        }
      }
    }
  }

  /** Subscribes to every topic on `connection`, and resolves when the connection is lost. */
  async #serve(session: CancelContext, connection: Connection): Promise<void> {
    const stop = onDone(session, () => connection.destroy());
    await connection.opened.catch((error: unknown) => {
      stop();
      throw error;
    });
    throwIfDone(session);
    const deliver = (topic: Topic | undefined, message: Message<Buffer>): void => {
      if (this.#connection === connection)
        for (const listener of topic?.listeners ?? []) listener.onMessage(message);
    };
    connection.redis.on('messageBuffer', (name: Buffer, message: Buffer) => {
      const channel = name.toString();
      deliver(this.#topics.subscribe.get(channel), { channel, message });
    });
    connection.redis.on(
      'pmessageBuffer',
      (glob: string | Buffer, name: Buffer, message: Buffer) => {
        const [pattern, channel] = [glob.toString(), name.toString()];
        deliver(this.#topics.psubscribe.get(pattern), { channel, message, pattern });
      },
    );
    this.#connection = connection;
    startHealthCheck(this.#side.client, connection);
    for (const [kind, name, topic] of this.#allTopics()) this.#request(kind, name, topic);
    await connection.closed;
    stop();
    throwIfDone(session);
    this.#disconnect();
  }

  #disconnect(): void {
    this.#connection?.destroy();
    this.#connection = undefined;
    for (const [, , topic] of this.#allTopics()) {
      topic.state = 'requested';
      for (const listener of topic.listeners) listener.onDisconnected();
    }
  }

  #request(kind: SubscriptionKind, name: string, topic: Topic): void {
    const connection = this.#connection;
    connection?.send(kind, name).then(
      () => {
        if (this.#connection !== connection) return;
        topic.state = 'confirmed';
        for (const listener of topic.listeners) listener.onConfirmed(name, connection);
      },
      (error: unknown) => {
        // After any other error the next connection asks again.
        if (isReplyError(error)) for (const listener of topic.listeners) listener.onRejected(error);
      },
    );
  }

  *#allTopics(): Generator<[SubscriptionKind, string, Topic]> {
    for (const kind of ['subscribe', 'psubscribe'] as const) {
      for (const [name, topic] of this.#topics[kind]) yield [kind, name, topic];
    }
  }
}
