import { background, type Context } from '@ctx/core';
import type { ClientBase } from 'pg';
import type { Connection } from '../connection/connection.ts';
import { Sql } from '../sql/sql.ts';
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
  readonly #timer: NodeJS.Timeout;

  constructor(connection: Connection, text: string) {
    super(background, text);
    this.promise.catch(() => {});
    const { grace, cleanupTimeout } = connection.settings;
    this.#timer = setTimeout(() => {
      connection.discard('the server did not finish in time', new Error(`no answer to ${text}`));
    }, grace + cleanupTimeout);
  }

  override get unattended(): boolean {
    return true;
  }

  protected override onSettled(): void {
    clearTimeout(this.#timer);
  }
}
