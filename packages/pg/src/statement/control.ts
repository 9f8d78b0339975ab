import { background, type Context } from '@ctx/core';
import { ignore } from '@ctx/internals';
import type { ClientBase } from 'pg';
import type { Connection } from '../connection/connection.ts';
import { type ServerTimeout, setServerTimeout } from '../server-timeout.ts';
import { cleanupLimitOf } from '../settings.ts';
import { Sql } from '../sql/sql.ts';
import type { RoundTrip } from './round-trip.ts';
import { Statement } from './statement.ts';

/** A statement of our own, such as BEGIN or COMMIT. No cancel request is ever sent for it. */
export class Control extends Statement {
  constructor(ctx: Context, text: string) {
    super(ctx, Sql.of(text));
  }

  override get isFromUser(): boolean {
    return false;
  }

  protected send(_client: ClientBase, trip: RoundTrip): void {
    trip.send(this.sql.text as string);
  }
}

/**
 * A statement that makes a connection fit for reuse, such as ROLLBACK. It must run although the
 * caller's context has ended, so it has a time limit instead, after which the connection is destroyed.
 */
export class Cleanup extends Control {
  #timeout: ServerTimeout | undefined;

  constructor(connection: Connection, text: string) {
    super(background, text);
    this.promise.catch(ignore);
    this.#startTimeout(connection);
  }

  override get isUnattended(): boolean {
    return true;
  }

  protected override onSettled(): void {
    this.#timeout?.clear();
  }

  #startTimeout(connection: Connection): void {
    const { settings, running: runningAtStart } = connection;
    const limitMs = (): number => cleanupLimitOf(settings) + connection.latencyEstimate.allowanceMs;
    const limit = settings.cleanupTimeout === undefined ? { limitMs } : cleanupLimitOf(settings);
    this.#timeout = setServerTimeout(limit, () => {
      // Time spent behind another statement does not count, since that one has limits of its own.
      const wasQueued = [runningAtStart, connection.running].some((each) => each && each !== this);
      if (wasQueued) return this.#startTimeout(connection);
      const cause = new Error(`no answer to ${this.sql.text}`);
      connection.discard('the server did not finish in time', cause);
    });
  }
}
