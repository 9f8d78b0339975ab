import { List } from './list.ts';

type Step<T> = IteratorResult<T, undefined>;
const DONE = { done: true, value: undefined } as const;

/**
 * Holds what a server has pushed, such as Redis messages or Postgres notifications, until a
 * `for await` loop reads it. The owner bounds it, by looking at `size` and `bytes` before `push`.
 *
 *   open ──fail, abort──▶ failing ──the reader gets the error──▶ done
 *     └───────────────────close─────────────────────────────────▶ done
 */
export class AsyncQueue<T> {
  readonly #readers = new List<(step: Step<T> | Promise<Step<T>>) => void>();
  readonly #onClose: () => void;
  #unread = new List<{ value: T; bytes: number }>();
  #bytes = 0;
  #state: 'open' | 'failing' | 'done' = 'open';
  #error: unknown;

  /** `onClose` is called once, when the queue stops taking values. */
  constructor(onClose: () => void) {
    this.#onClose = onClose;
  }

  get isOpen(): boolean {
    return this.#state === 'open';
  }

  /** How many values are unread. */
  get size(): number {
    return this.#unread.size;
  }

  /** The sum of the sizes that the unread values were pushed with. */
  get bytes(): number {
    return this.#bytes;
  }

  /** Hands `value` to a waiting reader, or keeps it. Does nothing unless the queue is open. */
  push(value: T, bytes = 0): void {
    if (this.#state !== 'open') return;
    const reader = this.#readers.shift();
    if (reader) return reader({ done: false, value });
    this.#unread.push({ value, bytes });
    this.#bytes += bytes;
  }

  /** The reader gets the unread values and then `error`. The first error wins. */
  fail(error: unknown): void {
    if (this.#state !== 'open') return;
    this.#error = error;
    this.#stop('failing');
  }

  /** As `fail`, but drops the unread values. */
  abort(error: unknown): void {
    this.#dropUnread();
    this.fail(error);
  }

  /** Ends the iteration with no error, and drops the unread values. */
  close(): void {
    this.#dropUnread();
    this.#stop('done');
  }

  next(): Promise<Step<T>> {
    const unread = this.#unread.shift();
    if (unread) {
      this.#bytes -= unread.bytes;
      return Promise.resolve({ done: false, value: unread.value });
    }
    if (this.#state === 'open') return new Promise((resolve) => this.#readers.push(resolve));
    if (this.#state === 'done') return Promise.resolve(DONE);
    this.#state = 'done';
    return Promise.reject(this.#error);
  }

  #dropUnread(): void {
    this.#unread = new List();
    this.#bytes = 0;
  }

  #stop(state: 'failing' | 'done'): void {
    const wasOpen = this.#state === 'open';
    this.#state = state;
    if (wasOpen) this.#onClose();
    while (this.#readers.size > 0) this.#readers.shift()?.(this.next());
  }
}
