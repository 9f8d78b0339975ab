// A connection can go back to the pool before its user has released it, when a context ends. The
// user's listeners and type parsers would then hear, and change, the next borrower's work. So we
// keep a list of them, take them off in time, and put them on the user's next connection, if any.
import type { EventEmitter } from 'node:events';
import type { ClientBase } from 'pg';
import type { Connection } from '../connection/connection.ts';

export type Listener = ((...args: unknown[]) => void) & { listener?: unknown };

/** A lease, or the queue of a client that never goes back to a pool. */
interface ClientHolder {
  readonly client: ClientBase | undefined;
  readonly connection: Connection | undefined;
  onReleased?(fn: () => void): void;
}

/** Puts something on a client, and returns a function that takes it off. */
type Attach = (client: ClientBase) => () => void;

interface Attachment {
  readonly attach: Attach;
  readonly event?: string | symbol;
  readonly listener?: Listener;
  /** For a type parser, the OID and format that it parses. */
  readonly type?: string;
  detach?: (() => void) | undefined;
}

/** The listeners and type parsers that a user has put on a view of a client. */
export class Attachments {
  #list: Attachment[] = [];
  #client: ClientBase | undefined;
  #isReleasedByUser = false;

  constructor(holder: ClientHolder) {
    this.follow(holder);
  }

  /** Moves the attachments to the client of `holder`, until `holder` hands that client back. */
  follow(holder: ClientHolder): void {
    const { client } = holder;
    this.#moveTo(client);
    holder.onReleased?.(() => {
      if (this.#isReleasedByUser || this.#client !== client) return;
      // A closed connection has no next borrower, and its user has yet to get the `end` event.
      if (!holder.connection?.lost) this.#moveTo(undefined);
    });
  }

  /** The user has called `release`. As in pg, whatever is still attached then stays on the client. */
  onUserRelease(): void {
    this.#isReleasedByUser = true;
  }

  addListener(method: 'on' | 'prependListener', event: string | symbol, listener: Listener): void {
    const attach = (client: EventEmitter) => {
      client[method](event, listener);
      return () => void client.removeListener(event, listener);
    };
    this.#add({ attach, event, listener });
  }

  removeListener(event: string | symbol, listener: Listener): void {
    // `once` adds a wrapper around the listener, but the user removes it by naming the listener.
    const index = this.#list.findLastIndex(
      (each) => each.event === event && [each.listener, each.listener?.listener].includes(listener),
    );
    if (index >= 0) this.#list.splice(index, 1);
    (this.#client as EventEmitter | undefined)?.removeListener(event, listener);
  }

  removeAllListeners(...events: [event?: string | symbol]): void {
    const isRemoved = ({ event }: Attachment) =>
      event !== undefined && (events[0] ?? event) === event;
    this.#list = this.#list.filter((each) => !isRemoved(each));
    this.#client?.removeAllListeners(...events);
  }

  setTypeParser(oid: number, format: unknown, parser: unknown): void {
    // The format is optional, so the second argument may be the parser.
    const actualFormat = (typeof format === 'function' ? 'text' : format) as 'text';
    const type = `${oid} ${actualFormat}`;
    const index = this.#list.findIndex((each) => each.type === type);
    if (index >= 0) this.#list.splice(index, 1)[0]?.detach?.();
    this.#add({
      type,
      attach(client) {
        const previous = client.getTypeParser(oid, actualFormat) as () => unknown;
        client.setTypeParser(oid, format as 'text', parser as () => unknown);
        return () => client.setTypeParser(oid, actualFormat, previous);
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
