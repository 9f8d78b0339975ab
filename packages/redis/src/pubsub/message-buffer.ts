import { AsyncQueue } from '@ctx/internals';
import type { Message } from '../types.ts';
import { overflowError, type SubscriptionSettings } from './options.ts';

type DecodedMessage = Message<string | Buffer>;

interface BufferHooks {
  /** Called before each read, while the buffer is open. */
  readonly onRead: () => void;
  /** Called once, when the buffer stops taking messages. */
  readonly onClose: () => void;
}

/**
 * The unread messages of one subscription. Subscriptions share a connection, so a slow reader must
 * not pause it. Instead its subscription fails when the buffer reaches its limits.
 */
export class MessageBuffer implements AsyncIterableIterator<DecodedMessage, undefined> {
  readonly #settings: SubscriptionSettings;
  readonly #onRead: () => void;
  readonly #queue: AsyncQueue<DecodedMessage>;

  constructor(settings: SubscriptionSettings, { onRead, onClose }: BufferHooks) {
    this.#settings = settings;
    this.#onRead = onRead;
    this.#queue = new AsyncQueue(onClose);
  }

  push(received: Message<Buffer>): void {
    const queue = this.#queue;
    if (!queue.isOpen) return;
    const { binary, maxMessages, maxBytes } = this.#settings;
    if (queue.size >= maxMessages || queue.bytes >= maxBytes) {
      return queue.fail(overflowError(this.#settings));
    }
    const bytes = received.message;
    // The bytes are copied, because other subscriptions get them too, and because they are a view
    // that would keep a whole packet in memory.
    const message = binary ? Buffer.from(bytes) : bytes.toString();
    queue.push({ ...received, message }, received.channel.length + bytes.length);
  }

  /** The reader gets the unread messages, and then `error`. */
  fail(error: unknown): void {
    this.#queue.fail(error);
  }

  /** The reader gets `error` next, and the unread messages are dropped. */
  abort(error: unknown): void {
    this.#queue.abort(error);
  }

  next(): Promise<IteratorResult<DecodedMessage, undefined>> {
    if (this.#queue.isOpen) this.#onRead();
    return this.#queue.next();
  }

  return(): Promise<IteratorResult<DecodedMessage, undefined>> {
    this.#queue.close();
    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
