import type { Canceller } from '../cancel/canceller.ts';
import type { Connection } from '../connection/connection.ts';

/** A cancel request costs the server a process, which is more than most queries this young need. */
const HEAD_START = 3;

interface Plan {
  readonly reason: Error;
  readonly cancel: boolean;
  /** For how many milliseconds the statement has run. */
  readonly age: number;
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
  #timer: NodeJS.Timeout;

  constructor(connection: Connection, plan: Plan) {
    const { grace } = connection.settings;
    this.reason = plan.reason;
    const delay = Math.min(HEAD_START - plan.age, grace / 2);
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
  }
}
