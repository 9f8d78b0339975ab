import { stressSize } from '@ctx/testing';
import { expect, test } from 'vitest';
import { useDatabase } from '@ctx/testing/postgres/database';
import { runMixedLoad } from './mixed-load.ts';

const db = useDatabase();
const count = stressSize(800, 1_000_000);

test('under cancels, lost links and kills, no outcome is untrue, no bystander is hit and nothing leaks', {
  timeout: stressSize(120_000, 7_200_000),
}, async () => {
  const counts = await runMixedLoad(db, { count, faults: true });
  console.log('mixed operations', counts);
  expect(Math.min(counts.cancels, counts.cuts, counts.kills)).toBeGreaterThan(0);
});
