// These tests are mostly idle: each waits for a real probe, about two seconds after `grace`.
import { useDatabase } from '@ctx/testing/postgres/database';
import { test } from 'vitest';
import {
  expectSlotFreed,
  expectSlotsKept,
  ignoreCancels,
  networkFaults,
} from './liveness-scenarios.ts';

const db = useDatabase();

test('statements whose cancels are ignored keep their slots until they end', () =>
  expectSlotsKept(db, ignoreCancels));

test.each(Object.entries(networkFaults))(
  'a dead connection frees its slot without a warning, %s',
  (_, fault) => expectSlotFreed(db, fault),
);
