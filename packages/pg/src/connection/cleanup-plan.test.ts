import { expect, test } from 'vitest';
import { type CleanupFacts, planCleanup } from './cleanup-plan.ts';

const UNEVENTFUL: CleanupFacts = {
  wasInterrupted: false,
  hadFailure: false,
  suspectError: undefined,
  handlesErrors: false,
  releaseError: undefined,
  mayHoldHiddenLocks: false,
  committedEffect: 'none',
  rolledBackEffect: 'none',
};
const error = new Error('cannot execute INSERT in a read-only transaction');
const ENDINGS = {
  finished: {},
  'had a failure': { hadFailure: true },
  'was interrupted': { wasInterrupted: true },
  'had a failure and was interrupted': { hadFailure: true, wasInterrupted: true },
};

// biome-ignore format: a table
test.each([
  // The borrower, what it committed, what was rolled back, whether to unlock, why to close
  ['finished', 'none', 'none', false, undefined],
  ['finished', 'lasting', 'lasting', false, undefined],
  ['was interrupted', 'none', 'none', false, undefined],
  ['was interrupted', 'none', 'settings', true, undefined],
  ['was interrupted', 'none', 'lasting', true, 'session state'],
  ['was interrupted', 'settings', 'none', true, 'session state'],
  ['was interrupted', 'lasting', 'none', true, 'session state'],
  ['had a failure', 'none', 'none', false, undefined],
  ['had a failure', 'none', 'settings', true, undefined],
  ['had a failure', 'none', 'lasting', true, 'session state'],
  ['had a failure', 'settings', 'none', true, undefined],
  ['had a failure', 'lasting', 'none', true, undefined],
  ['had a failure and was interrupted', 'settings', 'none', true, 'session state'],
] as const)(
  'a borrower that %s, with %s committed and %s rolled back: unlock %s, close for %s',
  (ending, committedEffect, rolledBackEffect, unlock, closeFor) => {
    const facts = { ...UNEVENTFUL, ...ENDINGS[ending], committedEffect, rolledBackEffect };
    expect(planCleanup(facts)).toEqual({ unlock, closeFor });
  },
);

// biome-ignore format: a table
test.each([
  // The case, its facts, whether to unlock, why to close
  ['an error that may be the connection\'s fault', { suspectError: error }, false, 'error'],
  ['such an error, which the borrower handles', { suspectError: error, handlesErrors: true }, false, undefined],
  ['release(error)', { releaseError: error, handlesErrors: true }, false, 'error'],
  ['an error and a committed setting', { suspectError: error, wasInterrupted: true, committedEffect: 'settings' }, true, 'error'],
  ['hidden locks, interrupted', { mayHoldHiddenLocks: true, wasInterrupted: true }, true, undefined],
  ['hidden locks, after a failure', { mayHoldHiddenLocks: true, hadFailure: true }, false, undefined],
  ['hidden locks, finished', { mayHoldHiddenLocks: true }, false, undefined],
] as const)('%s', (_, facts, unlock, closeFor) => {
  expect(planCleanup({ ...UNEVENTFUL, ...facts })).toEqual({ unlock, closeFor });
});

test('the SQL of a borrower that finished is never parsed', () => {
  const parse = (): never => {
    throw new Error('an effect was read');
  };
  const effects = { committedEffect: { get: parse }, rolledBackEffect: { get: parse } };
  expect(() => planCleanup(Object.defineProperties({ ...UNEVENTFUL }, effects))).not.toThrow();
});
