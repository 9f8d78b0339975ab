// This folder handles a statement that has been told to stop and may not do so. Without it, such a
// statement would hold its caller and its pool slot for ever.
//
//   told to stop ──▶ cancel requests are sent, and go on being sent in every later stage
//        │ `grace` passes, and the caller's promise is rejected
//        ├─ `cleanupTimeout` is set ──it passes──▶ the connection is destroyed
//        └─ otherwise ──▶ liveness check ──connection is dead──▶ the connection is destroyed
//                            ▲       │ still running: warn once, keep the slot
//                            └───────┘
//
// The statement calls `end` as soon as it is done, whatever the stage.
import { CancelDelay } from '../cancel/cancel-delay.ts';
import type { Canceller } from '../cancel/canceller.ts';
import type { Connection } from '../connection/connection.ts';
import { type ServerTimeout, setServerTimeout } from '../server-timeout.ts';
import { type CheckedStatement, LivenessCheck } from './liveness-check.ts';

export interface InterruptedStatement extends CheckedStatement {
  /** Why the statement was told to stop. This is usually `ctx.err`. */
  readonly reason: Error;
  /** False for a statement such as COMMIT, which is waited for but gets no cancel request. */
  readonly isCancellable: boolean;
  /** When the statement was sent, on the monotonic clock. */
  readonly sentAt: number;
  onGraceOver(): void;
}

/** Takes one interrupted statement through the stages above. */
export class Cancellation {
  readonly reason: Error;
  /** Missing if the statement is not cancellable, or if no cancel socket can be opened. */
  readonly canceller: Canceller | undefined;
  readonly #connection: Connection;
  readonly #cancelDelay: CancelDelay;
  /** How long the statement had been running when it was told to stop. */
  readonly #ageMs: number;
  /** The timeout for `grace` or `cleanupTimeout`, whichever is running. */
  #timeout: ServerTimeout;
  #livenessCheck: LivenessCheck | undefined;

  constructor(connection: Connection, statement: InterruptedStatement) {
    const { grace = Infinity, cleanupTimeout } = connection.settings;
    this.reason = statement.reason;
    this.#connection = connection;
    this.#cancelDelay = CancelDelay.of(connection.pool ?? connection.client);
    const now = performance.now();
    this.#ageMs = now - statement.sentAt;
    // At least half of the grace is left for the request itself.
    const delayMs = Math.min(this.#cancelDelay.minAgeAt(now) - this.#ageMs, grace / 2);
    this.canceller = statement.isCancellable ? connection.startCancelling({ delayMs }) : undefined;
    this.#timeout = connection.setGraceTimeout(() => {
      if (cleanupTimeout === undefined) this.#startLivenessCheck(statement);
      else this.#timeout = setServerTimeout(cleanupTimeout, () => this.#onCleanupTimeout());
      statement.onGraceOver();
    }, this.canceller);
  }

  end(): void {
    this.#timeout.clear();
    this.#livenessCheck?.stop();
    if (this.canceller?.hasStarted) this.#cancelDelay.spend(performance.now(), this.#ageMs);
  }

  #startLivenessCheck(statement: CheckedStatement): void {
    this.#livenessCheck = new LivenessCheck(this.#connection, statement, {
      onStillRunning: () => this.#warnCancelIgnored(),
      onConnectionDead: () => this.#destroyConnection(),
    });
  }

  #onCleanupTimeout(): void {
    // A lone request can simply have come too early. Several without effect are being ignored.
    if ((this.canceller?.acknowledged ?? 0) > 1) this.#warnCancelIgnored();
    this.#destroyConnection();
  }

  #warnCancelIgnored(): void {
    if (this.canceller) this.#connection.warnCannotCancel('ignored');
  }

  #destroyConnection(): void {
    const discard = (): void =>
      this.#connection.discard('the server did not finish in time', this.reason);
    if (this.canceller) this.canceller.sendLastRequest(discard);
    else discard();
  }
}
