import { List } from '@ctx/internals';
import type { Message } from '../types.ts';
import { overflowError, type SubscriptionSettings } from './options.ts';

type Delivered = Message<string | Buffer>;
type Step = IteratorResult<Delivered, undefined>;
const DONE: Step = { done: true, value: undefined };

/** The unread messages of one subscription. */
export class MessageBuffer implements AsyncIterableIterator<Delivered, undefined> {
  readonly #settings: SubscriptionSettings;
  readonly #poll: () => void;
  readonly #onClose: () => void;
  readonly #readers = new List<(step: Step | Promise<Step>) => void>();
  #messages = new List<{ message: Delivered; size: number }>();
  #bytes = 0;
  /** While `failing`, the reader gets what is left and then the error. */
  #state: 'open' | 'failing' | 'done' = 'open';
  #error: unknown;

  /** `poll` is called before each read, and `onClose` once, when it stops taking messages. */
  constructor(settings: SubscriptionSettings, poll: () => void, onClose: () => void) {
    this.#settings = settings;
    this.#poll = poll;
    this.#onClose = onClose;
  }

  deliver(received: Message<Buffer>): void {
    if (this.#state !== 'open') return;
    const { binary, maxMessages, maxBytes } = this.#settings;
    const bytes = received.message;
    // A copy, since other subscriptions get the same bytes, and they are a view of a whole packet.
    const message = { ...received, message: binary ? Buffer.from(bytes) : bytes.toString() };
    const reader = this.#readers.shift();
    if (reader) return reader({ done: false, value: message });
    if (this.#messages.size >= maxMessages || this.#bytes >= maxBytes) {
      return this.fail(overflowError(this.#settings));
    }
    const size = received.channel.length + bytes.length;
    this.#messages.push({ message, size });
    this.#bytes += size;
  }

  /** The reader gets `error` after the messages that have arrived. */
  fail(error: unknown): void {
    if (this.#state !== 'open') return;
    this.#error = error;
    this.#close('failing');
  }

  /** The reader gets `error` next. */
  abort(error: unknown): void {
    this.#messages = new List();
    this.fail(error);
  }

  next(): Promise<Step> {
    if (this.#state === 'open') this.#poll();
    const unread = this.#messages.shift();
    if (unread) {
      this.#bytes -= unread.size;
      return Promise.resolve({ done: false, value: unread.message });
    }
    if (this.#state === 'open') return new Promise((resolve) => this.#readers.push(resolve));
    if (this.#state === 'done') return Promise.resolve(DONE);
    this.#state = 'done';
    return Promise.reject(this.#error);
  }

  return(): Promise<Step> {
    this.#messages = new List();
    this.#close('done');
    return Promise.resolve(DONE);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #close(state: 'failing' | 'done'): void {
    const wasOpen = this.#state === 'open';
    this.#state = state;
    if (wasOpen) this.#onClose();
    while (this.#readers.size > 0) this.#readers.shift()?.(this.next());
  }
}
