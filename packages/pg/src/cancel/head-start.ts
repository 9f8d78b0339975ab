const SHORT = 2;
const LONG = 25;
/** A query that is over within this time counts as quick. */
const QUICK = 3;
/** A slow query takes back what four quick ones gave, so credit builds once over 80% are quick. */
const SLOW_COSTS = 4;
const ENOUGH = 10;
const MOST = 100;
/** How many requests a second may go to queries that the long head start would have spared. */
const PER_SECOND = 100;

const owners = new WeakMap<object, HeadStart>();

/**
 * How long a query may run before it is worth a cancel request, which costs the server a process.
 *
 * Where cancelled queries have mostly been quick, one that is a little late was more likely held up
 * than slow. Cancelling it would hold up the next ones too, so there the head start is longer. It
 * is also longer once a second's share of requests is spent, which lets the server catch up.
 */
export class HeadStart {
  #credit = 0;
  #secondEnds = -Infinity;
  #spent = 0;

  /** The one for a pool, or for a client that has none. */
  static of(owner: object): HeadStart {
    let headStart = owners.get(owner);
    if (!headStart) owners.set(owner, (headStart = new HeadStart()));
    return headStart;
  }

  /** In milliseconds. */
  at(now: number): number {
    const isSpent = now < this.#secondEnds && this.#spent >= PER_SECOND;
    return isSpent || this.#credit >= ENOUGH ? LONG : SHORT;
  }

  /** A query was told to stop after `age` milliseconds, and is over `now`, after `total`. */
  learn(now: number, age: number, total: number, requested: boolean): void {
    if (age >= LONG) return;
    const change = total <= QUICK ? 1 : -SLOW_COSTS;
    this.#credit = Math.min(Math.max(this.#credit + change, 0), MOST);
    if (!requested) return;
    if (now >= this.#secondEnds) [this.#secondEnds, this.#spent] = [now + 1000, 0];
    this.#spent++;
  }
}
