import type { Context } from '@ctx/core';
import type { ClientBase } from 'pg';
import { type PortalStep, sendPortalStep } from '../driver/query.ts';
import type { Sql } from '../sql/sql.ts';
import type { RoundTrip } from './round-trip.ts';
import { Statement } from './statement.ts';

/** A step of `rows`: opening its portal, fetching from it or closing it. */
export class PortalStatement extends Statement {
  readonly #step: PortalStep;

  constructor(ctx: Context, sql: Sql, step: PortalStep) {
    super(ctx, sql);
    this.#step = step;
  }

  protected send(client: ClientBase, trip: RoundTrip): void {
    sendPortalStep(client, this.#step, trip.callback);
  }
}
