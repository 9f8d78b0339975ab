import type { Canceller } from '../cancel/canceller.ts';
import { HeadStart } from '../cancel/head-start.ts';
import type { Connection } from '../connection/connection.ts';

interface Plan {
  readonly reason: Error;
  readonly cancel: boolean;
  /** When the statement was sent, on the monotonic clock. */
  readonly sentAt: number;
  readonly cleanupTimeout: number;
  onGraceOver(): void;
}

/**
 * The time after a running statement was told to stop. It is cancelled; after `grace` its caller
 * stops waiting; after `cleanupTimeout` more its connection is destroyed.
 */
export class Overtime {
  readonly reason: Error;
  readonly canceller: Canceller | undefined;
  readonly #headStart: HeadStart;
  readonly #sentAt: number;
  readonly #age: number;
  #timer: NodeJS.Timeout;

  constructor(connection: Connection, plan: Plan) {
    const { grace } = connection.settings;
    this.reason = plan.reason;
    this.#headStart = HeadStart.of(connection.pool ?? connection.client);
    this.#sentAt = plan.sentAt;
    const now = performance.now();
    this.#age = now - plan.sentAt;
    const delay = Math.min(this.#headStart.at(now) - this.#age, grace / 2);
    this.canceller = plan.cancel ? connection.cancel(delay) : undefined;
    const discard = (): void =>
      connection.discard('the server did not finish in time', plan.reason);
    this.#timer = setTimeout(() => {
      this.#timer = setTimeout(discard, plan.cleanupTimeout);
      plan.onGraceOver();
    }, grace);
  }

  end(): void {
    clearTimeout(this.#timer);
    if (!this.canceller) return;
    const now = performance.now();
    this.#headStart.learn(now, this.#age, now - this.#sentAt, this.canceller.tried);
  }
}
