import type { Connection } from '../connection/connection.ts';
import type { Inquiry } from './activity-query.ts';
import { LEAST_CLEANUP } from '../settings.ts';
import { type Shown, shownAs } from './text-matcher.ts';
import { Wait } from '../server-timeout.ts';
import { Sightings } from './probe-history.ts';

const FIRST_PAUSE = LEAST_CLEANUP / 2;
const LONGEST_PAUSE = 30_000;
/** A login and a query take several times as many round trips as a cancel request. */
const LOGIN_COSTS = 4;

export interface Watched {
  readonly text: string | undefined;
  /** Whether pg's `query_timeout` has passed. */
  timedOut(): boolean;
}

/**
 * Watches over a statement that its caller has given up on. Closing its connection would not stop
 * it, but would let the pool start another beside it. So that is done only if the link is dead,
 * which looks the same from here and takes a second connection to find out.
 */
export class Vigil {
  readonly #connection: Connection;
  readonly #statement: Watched;
  readonly #onFound: (runsOn: boolean) => void;
  readonly #isShownAs: (shown: Shown) => boolean;
  readonly #sightings = new Sightings();
  #wait: Wait | undefined;
  #inquiry: Inquiry | undefined;

  /** `onFound` hears that the statement seems to run on, and at last perhaps that it is given up. */
  constructor(connection: Connection, statement: Watched, onFound: (runsOn: boolean) => void) {
    this.#connection = connection;
    this.#statement = statement;
    this.#onFound = onFound;
    this.#isShownAs = shownAs(statement.text);
    this.#checkAfter(FIRST_PAUSE);
  }

  end(): void {
    this.#wait?.end();
    this.#inquiry?.leave();
    this.#inquiry = undefined;
  }

  #checkAfter(pause: number): void {
    const { client, pace } = this.#connection;
    const { acknowledged } = pace;
    const limit = (): number => LEAST_CLEANUP / 2 + LOGIN_COSTS * pace.allowance;
    this.#wait = new Wait(pause, () => {
      const inquiry = (this.#inquiry = this.#connection.inquire());
      this.#wait = new Wait({ limit }, () => {
        const sought = { client, isShownAs: this.#isShownAs, since: this.#sightings.firstSeenAt };
        const finding = inquiry?.about(sought) ?? 'hidden';
        const runsOn = this.#sightings.mayRunOn({
          finding,
          at: performance.now(),
          cancelsGetThrough: pace.acknowledged > acknowledged,
          timedOut: this.#statement.timedOut(),
        });
        this.end();
        const next = finding === 'working' ? Math.min(2 * pause, LONGEST_PAUSE) : FIRST_PAUSE;
        if (runsOn) this.#checkAfter(next);
        if (!runsOn || finding !== 'not found') this.#onFound(runsOn);
      });
    });
  }
}
