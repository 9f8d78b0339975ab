/** A value's place in a queue. */
export interface Place<T> {
  readonly value: T;
  previous: Place<T> | undefined;
  next: Place<T> | undefined;
}

/** First in, first out. Every operation takes constant time, which `Array#shift` does not. */
export class Queue<T> {
  #first: Place<T> | undefined;
  #last: Place<T> | undefined;

  push(value: T): Place<T> {
    const place: Place<T> = { value, previous: this.#last, next: undefined };
    if (this.#last) this.#last.next = place;
    else this.#first = place;
    this.#last = place;
    return place;
  }

  peek(): T | undefined {
    return this.#first?.value;
  }

  shift(): T | undefined {
    const place = this.#first;
    if (place) this.remove(place);
    return place?.value;
  }

  /** Does nothing if `place` has already left. */
  remove(place: Place<T>): void {
    const { previous, next } = place;
    if (!previous && place !== this.#first) return;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    place.previous = place.next = undefined;
  }
}
