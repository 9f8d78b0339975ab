/** A value's node in a `List`, by which it can be removed. */
export interface ListEntry<T> {
  readonly value: T;
  readonly next: ListEntry<T> | undefined;
  readonly previous: ListEntry<T> | undefined;
}

interface Link<T> extends ListEntry<T> {
  next: Link<T> | undefined;
  previous: Link<T> | undefined;
  list: List<T> | undefined;
}

/** A doubly linked list: a queue that a cancelled caller can leave in constant time. */
export class List<T> {
  #size = 0;
  #first: Link<T> | undefined;
  #last: Link<T> | undefined;

  get size(): number {
    return this.#size;
  }

  get first(): ListEntry<T> | undefined {
    return this.#first;
  }

  get last(): ListEntry<T> | undefined {
    return this.#last;
  }

  push(value: T): ListEntry<T> {
    return this.#insert(value, this.#last, undefined);
  }

  unshift(value: T): ListEntry<T> {
    return this.#insert(value, undefined, this.#first);
  }

  shift(): T | undefined {
    return this.#take(this.#first);
  }

  pop(): T | undefined {
    return this.#take(this.#last);
  }

  /** Returns false if the entry is not in this list, as when it has been removed before. */
  remove(entry: ListEntry<T>): boolean {
    const link = entry as Link<T>;
    if (link.list !== this) return false;
    const { previous, next } = link;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    link.list = link.previous = link.next = undefined;
    this.#size--;
    return true;
  }

  /** Iterates over a snapshot of the values, so the list may change during the loop. */
  [Symbol.iterator](): Iterator<T> {
    const values: T[] = [];
    for (let link = this.#first; link; link = link.next) values.push(link.value);
    return values.values();
  }

  #insert(value: T, previous: Link<T> | undefined, next: Link<T> | undefined): Link<T> {
    const link: Link<T> = { value, previous, next, list: this };
    if (previous) previous.next = link;
    else this.#first = link;
    if (next) next.previous = link;
    else this.#last = link;
    this.#size++;
    return link;
  }

  #take(link: Link<T> | undefined): T | undefined {
    if (link) this.remove(link);
    return link?.value;
  }
}
