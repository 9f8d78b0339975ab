import { current } from '@ctx/core/node';
import { bind } from '@ctx/pg';
import { useDatabase, WAIT } from '@ctx/testing/postgres/database';
import { eventually } from '@ctx/testing';
import { expect } from 'vitest';

/** One Postgres server for the file, with what the recipes' handlers need of it. */
export function useBoundDatabase() {
  const db = useDatabase();
  const bound = () => bind(current, db.pool());
  return {
    db,
    bound,
    /** An insert that waits for a lock, so that it is still running when its handler has returned. */
    async blockedWrite(this: void) {
      const pool = bound();
      const table = await db.table();
      const unlock = await db.lock();
      return {
        start() {
          // A failure shows as a missing row.
          pool.query(`INSERT INTO ${table.name} SELECT 1 FROM ${WAIT}`).catch(() => {});
        },
        async expectToFinish() {
          await unlock();
          await eventually(async () => expect(await table.ids()).toEqual([1]));
        },
      };
    },
  };
}

/** Long enough for a wrongly sent cancel to reach Postgres. */
export const CANCEL_TIME = 300;
