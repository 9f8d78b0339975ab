const SHORT = 3;
const LONG = 25;
/** A slow query takes back what four quick ones gave, so credit builds once over 80% are quick. */
const SLOW_COSTS = 4;
const ENOUGH = 10;
const MOST = 100;

const owners = new WeakMap<object, HeadStart>();

/**
 * How long a query may run before it is worth a cancel request, which costs the server a process.
 *
 * Where cancelled queries have mostly been quick, one that is a little late was more likely held up
 * than slow. Cancelling it would hold up the next ones too, so there the head start is longer.
 */
export class HeadStart {
  #credit = 0;

  /** The one for a pool, or for a client that has none. */
  static of(owner: object): HeadStart {
    let headStart = owners.get(owner);
    if (!headStart) owners.set(owner, (headStart = new HeadStart()));
    return headStart;
  }

  get ms(): number {
    return this.#credit >= ENOUGH ? LONG : SHORT;
  }

  /** A query was told to stop after `age` milliseconds, and was over after `total`. */
  learn(age: number, total: number): void {
    if (age >= LONG) return;
    const change = total <= SHORT ? 1 : -SLOW_COSTS;
    this.#credit = Math.min(Math.max(this.#credit + change, 0), MOST);
  }
}
