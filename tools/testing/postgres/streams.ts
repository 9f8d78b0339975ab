import { createRequire } from 'node:module';
import type { Duplex } from 'node:stream';
import type { Submittable } from 'pg';

export { default as Cursor } from 'pg-cursor';

/** pg-copy-streams, which has no types of its own. */
export const copy: Record<
  'from' | 'to',
  (text: string) => Duplex & Submittable & { rowCount: number }
> = createRequire(import.meta.url)('pg-copy-streams');
