import { background, type Context } from '@ctx/core';
import type { ClientBase } from 'pg';
import type { Connection } from '../connection/connection.ts';
import { overtimeOf } from '../settings.ts';
import { Sql } from '../sql/sql.ts';
import { Wait } from '../server-timeout.ts';
import type { RoundTrip } from './round-trip.ts';
import { Statement } from './statement.ts';

/** A statement of our own, such as BEGIN or COMMIT. It is never cancelled. */
export class Control extends Statement {
  constructor(ctx: Context, text: string) {
    super(ctx, Sql.of(text));
  }

  override get fromUser(): boolean {
    return false;
  }

  protected send(_client: ClientBase, trip: RoundTrip): void {
    trip.send(this.sql.text as string);
  }
}

/** Puts a connection in order. No context stops it. If it takes too long, the connection is destroyed. */
export class Cleanup extends Control {
  #wait: Wait | undefined;

  constructor(connection: Connection, text: string) {
    super(background, text);
    this.promise.catch(() => {});
    this.#limit(connection);
  }

  override get unattended(): boolean {
    return true;
  }

  protected override onSettled(): void {
    this.#wait?.end();
  }

  #limit(connection: Connection): void {
    const { settings, running } = connection;
    const limit = (): number => overtimeOf(settings) + connection.pace.allowance;
    const time = settings.cleanupTimeout === undefined ? { limit } : overtimeOf(settings);
    this.#wait = new Wait(time, () => {
      // A statement ahead of it has limits of its own.
      const waited = [running, connection.running].some((each) => each && each !== this);
      if (waited) return this.#limit(connection);
      const cause = new Error(`no answer to ${this.sql.text}`);
      connection.discard('the server did not finish in time', cause);
    });
  }
}
