import { expect, test } from 'vitest';
import type { Finding } from './activity-query.ts';
import { type Look, Sightings } from './probe-history.ts';

/** The findings by second, and whether the statement keeps its slot after the last. */
const cases: [Record<number, Finding>, Partial<Look>, boolean][] = [
  [{ 2: 'working', 600: 'working' }, { timedOut: true }, true],
  [{ 2: 'not working' }, {}, false],
  [{ 2: 'unreachable' }, { cancelsGetThrough: true }, false],
  [{ 2: 'no answer yet' }, {}, false],
  [{ 2: 'no answer yet' }, { cancelsGetThrough: true }, true],
  [{ 2: 'hidden', 31: 'hidden' }, {}, true],
  [{ 2: 'hidden', 32: 'hidden' }, {}, false],
  [{ 2: 'hidden' }, { timedOut: true }, false],
  [{ 2: 'hidden', 4: 'working', 70: 'hidden' }, {}, true],
  [{ 2: 'hidden', 4: 'not found' }, {}, true],
  [{ 2: 'not found', 4: 'not found' }, {}, false],
  [{ 2: 'working', 5: 'not found' }, {}, false],
];

test.each(cases)('after %j, given %j, a statement may run on: %s', (findings, facts, expected) => {
  const sightings = new Sightings();
  const look = { cancelsGetThrough: false, timedOut: false, ...facts };
  const verdicts = Object.entries(findings).map(([second, finding]) =>
    sightings.mayRunOn({ ...look, finding, at: 1000 * Number(second) }),
  );
  expect(verdicts.pop()).toBe(expected);
  expect(verdicts).not.toContain(false);
});
