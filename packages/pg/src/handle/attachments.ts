import type { EventEmitter } from 'node:events';
import type { ClientBase } from 'pg';
import type { Connection } from '../connection/connection.ts';

export type Listener = ((...args: unknown[]) => void) & { listener?: unknown };

/** A lease, or the queue of a client that never goes back to a pool. */
interface Source {
  readonly client: ClientBase | undefined;
  readonly connection: Connection | undefined;
  onReleased?(fn: () => void): void;
}

/** Puts something on a client, and returns how to take it off. */
type Attach = (client: ClientBase) => () => void;

interface Attachment {
  readonly attach: Attach;
  readonly event?: string | symbol;
  readonly listener?: Listener;
  /** The type and format that it parses. */
  readonly type?: string;
  detach?: (() => void) | undefined;
}

/**
 * The listeners and type parsers that a user has put on a view of a client.
 *
 * Invariant: when the connection goes back before its user has released it, they come off first, or
 * they would hear and change its next borrower's work.
 */
export class Attachments {
  #list: Attachment[] = [];
  #client: ClientBase | undefined;
  #released = false;

  constructor(source: Source) {
    this.follow(source);
  }

  /** Keeps them on the client of `source`, which has had its turn, for as long as it has that. */
  follow(source: Source): void {
    const { client } = source;
    this.#moveTo(client);
    source.onReleased?.(() => {
      if (this.#released || this.#client !== client) return;
      // A closed connection has no next borrower, and its user is yet to hear its `end`.
      if (!source.connection?.lost) this.#moveTo(undefined);
    });
  }

  /** Its user has released it. As in pg, what is still attached stays. */
  release(): void {
    this.#released = true;
  }

  listen(how: 'on' | 'prependListener', event: string | symbol, listener: Listener): void {
    const attach = (client: EventEmitter) => {
      client[how](event, listener);
      return () => void client.removeListener(event, listener);
    };
    this.#add({ attach, event, listener });
  }

  unlisten(event: string | symbol, listener: Listener): void {
    // `once` adds a wrapper, and is undone by naming what it wraps.
    const index = this.#list.findLastIndex(
      (each) => each.event === event && [each.listener, each.listener?.listener].includes(listener),
    );
    if (index >= 0) this.#list.splice(index, 1);
    (this.#client as EventEmitter | undefined)?.removeListener(event, listener);
  }

  unlistenAll(...events: [event?: string | symbol]): void {
    const goes = ({ event }: Attachment) => event !== undefined && (events[0] ?? event) === event;
    this.#list = this.#list.filter((each) => !goes(each));
    this.#client?.removeAllListeners(...events);
  }

  setTypeParser(oid: number, format: unknown, parser: unknown): void {
    const given = (typeof format === 'function' ? 'text' : format) as 'text';
    const type = `${oid} ${given}`;
    const index = this.#list.findIndex((each) => each.type === type);
    if (index >= 0) this.#list.splice(index, 1)[0]?.detach?.();
    this.#add({
      type,
      attach(client) {
        const earlier = client.getTypeParser(oid, given) as () => unknown;
        client.setTypeParser(oid, format as 'text', parser as () => unknown);
        return () => client.setTypeParser(oid, given, earlier);
      },
    });
  }

  #add(attachment: Attachment): void {
    attachment.detach = this.#client && attachment.attach(this.#client);
    this.#list.push(attachment);
  }

  #moveTo(client: ClientBase | undefined): void {
    this.#client = client;
    if (this.#list.length === 0) return;
    for (const { detach } of this.#list) detach?.();
    for (const each of this.#list) each.detach = client && each.attach(client);
  }
}
