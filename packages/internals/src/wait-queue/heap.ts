/** A binary min-heap, ordered by `rank`. An item's rank must not change while it is in the heap. */
export class Heap<T extends { readonly rank: number }> {
  readonly #items: T[] = [];

  get first(): T | undefined {
    return this.#items[0];
  }

  push(item: T): void {
    const items = this.#items;
    let index = items.length;
    while (index > 0) {
      const parentIndex = (index - 1) >> 1;
      const parent = items[parentIndex] as T;
      if (parent.rank <= item.rank) break;
      items[index] = parent;
      index = parentIndex;
    }
    items[index] = item;
  }

  shift(): T | undefined {
    const items = this.#items;
    const first = items[0];
    const last = items.pop();
    if (!last || items.length === 0) return first;
    let index = 0;
    for (let childIndex = 1; childIndex < items.length; childIndex = 2 * index + 1) {
      if ((items[childIndex + 1]?.rank ?? Infinity) < (items[childIndex] as T).rank) childIndex++;
      const child = items[childIndex] as T;
      if (child.rank >= last.rank) break;
      items[index] = child;
      index = childIndex;
    }
    items[index] = last;
    return first;
  }
}
