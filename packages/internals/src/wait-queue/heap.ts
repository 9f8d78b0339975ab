/** A binary heap, which gives out the item of lowest rank first. A rank must not change. */
export class Heap<T extends { readonly rank: number }> {
  readonly #items: T[] = [];

  get first(): T | undefined {
    return this.#items[0];
  }

  push(item: T): void {
    const items = this.#items;
    let index = items.length;
    while (index > 0) {
      const up = (index - 1) >> 1;
      const above = items[up] as T;
      if (above.rank <= item.rank) break;
      items[index] = above;
      index = up;
    }
    items[index] = item;
  }

  shift(): T | undefined {
    const items = this.#items;
    const first = items[0];
    const last = items.pop();
    if (!last || items.length === 0) return first;
    let index = 0;
    for (let down = 1; down < items.length; down = 2 * index + 1) {
      if ((items[down + 1]?.rank ?? Infinity) < (items[down] as T).rank) down++;
      const below = items[down] as T;
      if (below.rank >= last.rank) break;
      items[index] = below;
      index = down;
    }
    items[index] = last;
    return first;
  }
}
