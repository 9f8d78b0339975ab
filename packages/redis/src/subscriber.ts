import { type CancelContext, onDone, throwIfDone, withCancel } from '@ctx/core';
import type { Annex } from './annex.ts';
import { isCluster } from './driver.ts';
import { ignore, isReplyError } from './errors.ts';
import type { Link } from './link.ts';
import { targetFor } from './topology.ts';
import type { Message } from './types.ts';
import { pause } from './waiting.ts';

export type Kind = 'subscribe' | 'psubscribe';

/** One subscription, as the shared connection sees it. */
export interface Member {
  deliver(message: Message): void;
  /** The server has confirmed this channel or pattern. */
  confirm(name: string): void;
  /** The server has refused it. */
  refuse(error: unknown): void;
  /** There is no connection, though attempts go on. */
  unreachable(error: unknown): void;
}

interface Topic {
  readonly members: Set<Member>;
  state: 'requested' | 'confirmed';
}

const PATIENT_ATTEMPTS = 5;

/**
 * The one connection that serves all subscriptions of a client.
 *
 * Invariant: it is subscribed to, or has asked for, exactly the topics that have members, and it
 * exists only while there are any.
 */
export class Subscriber {
  readonly #annex: Annex;
  readonly #topics = { subscribe: new Map<string, Topic>(), psubscribe: new Map<string, Topic>() };
  #session: CancelContext | undefined;
  #link: Link | undefined;

  constructor(annex: Annex) {
    this.#annex = annex;
  }

  join(kind: Kind, name: string, member: Member): void {
    let topic = this.#topics[kind].get(name);
    if (!topic) {
      topic = { members: new Set(), state: 'requested' };
      this.#topics[kind].set(name, topic);
      this.#request(kind, name, topic);
    }
    topic.members.add(member);
    if (topic.state === 'confirmed') member.confirm(name);
    if (this.#session) return;
    this.#session = withCancel(this.#annex.lifetime);
    // It rejects when the session ends.
    this.#stayConnected(this.#session).catch(ignore);
  }

  leave(kind: Kind, name: string, member: Member): void {
    const { subscribe: channels, psubscribe: patterns } = this.#topics;
    const members = this.#topics[kind].get(name)?.members;
    if (!members?.delete(member) || members.size > 0) return;
    this.#topics[kind].delete(name);
    if (channels.size + patterns.size > 0) {
      this.#link?.redis[kind === 'subscribe' ? 'unsubscribe' : 'punsubscribe'](name).catch(ignore);
    } else {
      this.#session?.cancel();
      this.#session = this.#link = undefined;
    }
  }

  async #stayConnected(session: CancelContext): Promise<never> {
    const annex = this.#annex;
    const { client } = annex;
    for (let failures = 0; ; await pause(session, Math.min(50 * 2 ** failures, 1000))) {
      // Not by queueing a command on the client, which would make its `quit()` wait.
      if (client.status !== 'ready') continue;
      try {
        await this.#serve(session, annex.open(targetFor(client, null)));
        failures = 0;
      } catch (error) {
        throwIfDone(session);
        if (isCluster(client) && client.status === 'ready') client.refreshSlotsCache();
        if (++failures < PATIENT_ATTEMPTS) continue;
        for (const [, , { members }] of this.#all()) {
          for (const member of members) member.unreachable(error);
        }
      }
    }
  }

  /** Resolves when the connection is lost. */
  async #serve(session: CancelContext, link: Link): Promise<void> {
    const stop = onDone(session, () => link.destroy());
    await link.opened.catch((error: unknown) => {
      stop();
      throw error;
    });
    throwIfDone(session);
    const deliver = (topic: Topic | undefined, message: Message): void => {
      if (this.#link === link) for (const member of topic?.members ?? []) member.deliver(message);
    };
    link.redis.on('message', (channel: string, message: string) => {
      deliver(this.#topics.subscribe.get(channel), { channel, message });
    });
    link.redis.on('pmessage', (pattern: string, channel: string, message: string) => {
      deliver(this.#topics.psubscribe.get(pattern), { channel, message, pattern });
    });
    this.#link = link;
    for (const [kind, name, topic] of this.#all()) this.#request(kind, name, topic);
    await link.closed;
    stop();
    throwIfDone(session);
    this.#link = undefined;
    for (const [, , topic] of this.#all()) topic.state = 'requested';
  }

  #request(kind: Kind, name: string, topic: Topic): void {
    this.#link?.redis[kind](name).then(
      () => {
        topic.state = 'confirmed';
        for (const member of topic.members) member.confirm(name);
      },
      (error: unknown) => {
        // After any other error the next connection asks again.
        if (isReplyError(error)) for (const member of topic.members) member.refuse(error);
      },
    );
  }

  *#all(): Generator<[Kind, string, Topic]> {
    for (const kind of ['subscribe', 'psubscribe'] as const) {
      for (const [name, topic] of this.#topics[kind]) yield [kind, name, topic];
    }
  }
}
