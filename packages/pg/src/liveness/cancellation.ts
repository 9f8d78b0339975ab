import type { Canceller } from '../cancel/canceller.ts';
import { HeadStart } from '../cancel/head-start.ts';
import type { Connection } from '../connection/connection.ts';
import { Wait } from '../server-timeout.ts';
import { Vigil, type Watched } from './liveness-check.ts';

interface Plan extends Watched {
  readonly reason: Error;
  readonly cancel: boolean;
  /** When it was sent, on the monotonic clock. */
  readonly sentAt: number;
  onGraceOver(): void;
}

/**
 * The time after a running statement was told to stop. It is cancelled, and after `grace` its caller
 * stops waiting. Its connection is destroyed after `cleanupTimeout` more, if the user has set that,
 * and otherwise only if the link is dead.
 */
export class Overtime {
  readonly reason: Error;
  readonly canceller: Canceller | undefined;
  readonly #connection: Connection;
  readonly #headStart: HeadStart;
  readonly #age: number;
  #stage: Wait | Vigil;

  constructor(connection: Connection, plan: Plan) {
    const { grace = Infinity, cleanupTimeout } = connection.settings;
    this.reason = plan.reason;
    this.#connection = connection;
    this.#headStart = HeadStart.of(connection.pool ?? connection.client);
    const now = performance.now();
    this.#age = now - plan.sentAt;
    const delay = Math.min(this.#headStart.at(now) - this.#age, grace / 2);
    this.canceller = plan.cancel ? connection.cancel(delay) : undefined;
    this.#stage = connection.afterGrace(() => {
      this.#stage =
        cleanupTimeout === undefined
          ? new Vigil(connection, plan, (runsOn) => (runsOn ? this.#warn() : this.#discard()))
          : new Wait(cleanupTimeout, () => this.#onCleanupTimeout());
      plan.onGraceOver();
    }, this.canceller);
  }

  end(): void {
    this.#stage.end();
    if (this.canceller?.tried) this.#headStart.spend(performance.now(), this.#age);
  }

  #warn(): void {
    if (this.canceller) this.#connection.warn('ignored');
  }

  #onCleanupTimeout(): void {
    if ((this.canceller?.acknowledged ?? 0) > 1) this.#warn();
    this.#discard();
  }

  #discard(): void {
    const discard = (): void =>
      this.#connection.discard('the server did not finish in time', this.reason);
    if (this.canceller) this.canceller.beforeClosing(discard);
    else discard();
  }
}
