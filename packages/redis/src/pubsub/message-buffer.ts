import { List } from '@ctx/internals';
import type { Message } from '../types.ts';

const MAX_MESSAGES = 10_000;
const MAX_CHARACTERS = 32 * 2 ** 20;

type Step = IteratorResult<Message, undefined>;
const DONE: Step = { done: true, value: undefined };
const sizeOf = ({ channel, message }: Message): number => channel.length + message.length;

/** The unread messages of one subscription. */
export class MessageBuffer implements AsyncIterableIterator<Message, undefined> {
  readonly #poll: () => void;
  readonly #onClose: () => void;
  readonly #readers = new List<(step: Step | Promise<Step>) => void>();
  #messages = new List<Message>();
  #characters = 0;
  /** While `failing`, the reader gets what is left and then the error. */
  #state: 'open' | 'failing' | 'done' = 'open';
  #error: unknown;

  /** `poll` is called before each read, and `onClose` once, when it stops taking messages. */
  constructor(poll: () => void, onClose: () => void) {
    this.#poll = poll;
    this.#onClose = onClose;
  }

  deliver(message: Message): void {
    if (this.#state !== 'open') return;
    const reader = this.#readers.shift();
    if (reader) return reader({ done: false, value: message });
    if (this.#messages.size >= MAX_MESSAGES || this.#characters >= MAX_CHARACTERS) {
      const problem = 'the subscriber is too slow: its buffer of 10,000 messages or 32 MiB is full';
      return this.fail(new RangeError(`${problem}, so it was unsubscribed`));
    }
    this.#messages.push(message);
    this.#characters += sizeOf(message);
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
    const message = this.#messages.shift();
    if (message) {
      this.#characters -= sizeOf(message);
      return Promise.resolve({ done: false, value: message });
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
